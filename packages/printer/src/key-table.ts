import { type MissingKey, notation } from "@expounder/model";
import { keyName, shorten, visible } from "@expounder/values";
import type { Context } from "./context.js";
import { type Line, line, wrapWords } from "./text.js";
import { widthOf } from "./width.js";

const MOST_ROWS = 30;
const SPEC_LINES = 3;
const NARROWEST_COLUMN = 24;

/** Each missing key with its schema, so that one step fixes the value. Nothing, where no schema is known. */
export function keyTable(missing: readonly MissingKey[], { wording: { messages }, width }: Context): Line[] {
  const keys = missing.slice(0, MOST_ROWS);
  const hasDescriptions = keys.some(({ description }) => description);
  const head = [messages.keyColumn, messages.specColumn, ...(hasDescriptions ? [messages.descriptionColumn] : [])];
  const names = keys.map(({ key }) => keyName(key));
  const room = width - widest([messages.keyColumn, ...names]) - (3 * head.length + 1);
  const specRoom = Math.max(NARROWEST_COLUMN, Math.min(100, hasDescriptions ? Math.ceil(room * 0.55) : room));
  const specs = keys.map(({ shape, spec }) =>
    wrapWords(
      shape
        ? notation(shape, { width: SPEC_LINES * specRoom - 10, or: messages.or, isWhole: true })
        : visible(spec ?? ""),
      specRoom,
    ),
  );
  if (!hasDescriptions && specs.flat().every((spec) => spec === "" || spec === "any")) return [];
  const descriptionRoom = Math.max(NARROWEST_COLUMN, room - widest([messages.specColumn, ...specs.flat()]));

  const rows = keys.flatMap(({ description }, index) => {
    const cells = [[names[index] ?? ""], specs[index] ?? []];
    if (hasDescriptions) cells.push(wrapWords(summary(description ?? ""), descriptionRoom));
    const height = Math.max(...cells.map((cell) => cell.length));
    return Array.from({ length: height }, (_, row) => cells.map((cell) => cell[row] ?? ""));
  });
  return draw(head, rows);
}

function widest(texts: readonly string[]): number {
  return Math.max(...texts.map(widthOf));
}

/** A description's first sentence. */
function summary(description: string): string {
  const [paragraph = ""] = description
    .trim()
    .slice(0, 400)
    .split(/\n\s*\n|(?<=[a-z)`]{2}\.)\s+(?=[A-Z]|https?:)|\n(?=https?:)/);
  return visible(shorten(paragraph.replace(/\s+/g, " "), 140));
}

function draw(head: string[], rows: string[][]): Line[] {
  const widths = head.map((title, column) => widest([title, ...rows.map((row) => row[column] ?? "")]));
  const row = (cells: string[]): string =>
    `| ${cells.map((cell, column) => cell + " ".repeat((widths[column] ?? 0) - widthOf(cell))).join(" | ")} |`;
  const rule = `|${widths.map((width) => "-".repeat(width + 2)).join("|")}|`;
  return [row(head), rule, ...rows.map(row)].map((text) => line(text, "table"));
}
