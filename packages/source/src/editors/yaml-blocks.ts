// Mappings in YAML's block style, whose members are lines.
import type { Entry } from "../syntax/tree.js";
import { leadOf, lineEnd, lineStart, reindented, startOfRun } from "../text/lines.js";
import { erase, insert, replace, type Splice } from "../text/splices.js";
import { type Cut, type Edited, indentStep, type Member, type Piece, rangeOf, type Slot, type Spot } from "./editor.js";

/** Comments that speak to a tool about the whole file. */
const MODELINE = /^#!|\$schema/;

/** Blanks as far as an offset's column. */
export const marginAt = (text: string, offset: number): string => " ".repeat(leadOf(text, offset).length);

/** The offset after the colon that follows a key. */
export const afterColon = (text: string, key: { end: number }): number => text.indexOf(":", key.end) + 1;

/** Where the comments right above a key start, unless a dash stands before it. */
function topOf(text: string, key: number): number | undefined {
  const lead = leadOf(text, key);
  if (lead.trim() !== "") return undefined;
  return startOfRun(text, key, (line) => line.startsWith(`${lead}#`) && !MODELINE.test(line));
}

/** The end of an entry's last line, with the comments that are indented under it. */
function bottomOf(text: string, entry: Entry): number {
  const { start, end } = rangeOf(entry);
  const inner = new RegExp(`(?:\\n {${marginAt(text, start).length + 1},}#.*)*`, "y");
  inner.lastIndex = lineEnd(text, end);
  inner.test(text);
  return inner.lastIndex;
}

/** `left` are the comment lines that are to stay behind. */
export function cutFromBlock({ text, entry, parent }: Member, left: (piece: Piece) => string[] = () => []): Cut {
  const { start, end } = rangeOf(entry);
  const [margin, top, bottom] = [marginAt(text, start), topOf(text, start), bottomOf(text, entry)];
  const above = text.slice(top ?? start, top === undefined ? start : lineStart(text, start));
  const piece = {
    above: above.split("\n").flatMap((line) => line.trimStart() || []),
    body: reindented(text.slice(start, end), margin, ""),
    beside: reindented(text.slice(end, bottom), margin, ""),
    hasOwnLine: true,
  };
  const comments = left(piece).map((comment) => `${comment}\n${margin}`);
  // A mapping with no lines left would be null.
  const isLast = parent.node.start === start && parent.node.end === end;
  const key = parent.entry?.key;
  const mark = key && afterColon(text, key);
  const isBare = mark !== undefined && /^\s*(#|$)/.test(text.slice(mark, lineEnd(text, mark)));
  if (isLast && !isBare) {
    const kept = top === undefined ? "" : margin;
    return { piece, splices: [replace({ start: top ?? start, end: bottom }, `${kept}${comments.join("")}{}`)] };
  }
  if (top === undefined) {
    const next = bottom + (/^\s*/.exec(text.slice(bottom, parent.node.end))?.[0].length ?? 0);
    return { piece, splices: [replace({ start, end: next }, comments.join(""))] };
  }
  const lines = left(piece).map((comment) => `\n${margin}${comment}`);
  const cut =
    top > 0
      ? replace({ start: top - 1, end: bottom }, lines.join(""))
      : replace({ start: 0, end: bottom + 1 }, lines.map((line) => `${line.slice(1)}\n`).join(""));
  return { piece, splices: isLast ? [insert(mark as number, " {}"), cut] : [cut] };
}

const linesOf = ({ above, body, beside }: Piece, margin: string): string =>
  reindented([...above, body + beside].join("\n"), "", margin);

export function putIntoBlock({ text, node }: Spot, piece: Piece, { before, after }: Slot): Edited {
  const margin = marginAt(text, node.start);
  const lines = linesOf(piece, margin);
  if (before?.key) {
    const top = topOf(text, before.key.start);
    return [insert(top === undefined ? before.key.start : top + margin.length, `${lines}\n${margin}`)];
  }
  const last = after ?? node.entries?.findLast(({ isMerged }) => !isMerged);
  return [insert(last ? bottomOf(text, last) : lineEnd(text, node.end), `\n${margin}${lines}`)];
}

/** Turns the `{}` under a key of a block into a block that holds the piece. */
export function openBlock({ text, node, entry: { key } }: Member, piece: Piece): Splice[] | undefined {
  const colon = afterColon(text, key);
  if (!/^ +\{ *\}$/.test(text.slice(colon, node.end))) return undefined;
  const margin = marginAt(text, key.start) + indentStep(text);
  return [erase(colon, node.end), insert(lineEnd(text, node.end), `\n${margin}${linesOf(piece, margin)}`)];
}
