/** The layout of one line a problem. It needs no colours, tables or widths, so a bundle can have it alone. */
import type { FunctionCall } from "@expounder/model";
import { inOneLine, type Path, shorten, uniqueBy, visible } from "@expounder/values";
import type { Context } from "./context.js";
import { groupRepeats, type Repeat, repeatNotes } from "./repeats.js";
import { type Line, line } from "./text.js";

type Words = Pick<Context, "explanation" | "wording" | "label">;

export const MOST_SHOWN = 20;

export function labelOf({ label }: Words): string | undefined {
  return label && visible(shorten(label, 200));
}

export function callLines({ part, name, site }: FunctionCall, { wording: { messages } }: Words): Line[] {
  return [
    line(messages.functionPart(part), "location"),
    line(messages.calledFrom(visible(name), site && visible(site)), "hint"),
  ];
}

/** What a report says of the problems that it leaves out. */
export function restLines(hidden: number, { explanation, wording: { messages } }: Words): Line[] {
  const rest = hidden > 0 ? [line(messages.notShown(hidden), "hint")] : [];
  return explanation.incomplete ? [...rest, line(messages.mayBeMore, "hint")] : rest;
}

function compactLine(repeat: Repeat, context: Words): Line {
  const { wording } = context;
  const { call } = context.explanation;
  const origin = call ? callLines(call, context).map(textOf) : [];
  const place = [...origin, labelOf(context), wording.place(repeat.first)].filter(Boolean).join(": ");
  const text = inOneLine([wording.line(repeat.first), ...repeatNotes(repeat, wording).slice(0, 1)]);
  return [...(place ? line(`${place}: `, "location") : []), ...line(text, "message")];
}

function textOf(spans: Line): string {
  return spans.map(({ text }) => text).join("");
}

/** By name and by number, so that a log line does not depend on the order of a value's keys. */
function comparePaths(a: Path, b: Path): number {
  const index = a.findIndex((step, position) => step !== b[position]);
  if (index < 0 || index >= b.length) return a.length - b.length;
  const [first, second] = [a[index], b[index]];
  const isComparable = typeof first === typeof second && (typeof first === "number" || typeof first === "string");
  return isComparable ? ((first as string) < (second as string) ? -1 : 1) : 0;
}

export function compactLines(context: Words, most: number = MOST_SHOWN): Line[] {
  const { problems } = context.explanation;
  const shown = groupRepeats(problems, context.wording)
    .sort((a, b) => comparePaths(a.first.path, b.first.path))
    .slice(0, most);
  const hidden = shown.reduce((left, { others }) => left - 1 - others.length, problems.length);
  const lines = shown.map((repeat) => compactLine(repeat, context));
  return [...uniqueBy(lines, textOf), ...restLines(hidden, context)];
}

/** The compact report as plain text, with no newline at its end. */
export function compactText(context: Words, most?: number): string {
  return compactLines(context, most).map(textOf).join("\n");
}
