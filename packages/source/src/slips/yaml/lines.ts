import { nodeAt, type Range } from "../../syntax/tree.js";
import type { Fault, Slip } from "../slip.js";

/** A line that holds more than a comment. `start` and `end` are those of all but its indentation. */
export interface Line extends Range {
  readonly index: number;
  /** Its indentation as it is written. */
  readonly lead: string;
  readonly body: string;
  /** How much of the body is the dashes of list items. */
  readonly dashes: number;
}

/** A text as its lines, which is all that there is to go by where it does not parse. */
export interface Page {
  readonly text: string;
  readonly lines: readonly Line[];
  /** The usual number of spaces for one level. */
  readonly step: number;
  readonly fault: Fault;
}

export type LineRule = (line: Line, page: Page) => Slip[];

export const KEY = /^(?:"[^"]*"|'[^']*'|[^\s"'#[{](?:[^:#]|:(?=\S)|(?<=\S)#)*?)[ \t]*:(?=\s|$)/;
const LINE = /^([ \t\u00a0\u2000-\u200b\u202f\u205f\u2060\u3000\ufeff]*)([^\s#].*)/gm;

/** The first word of a line, for the carets. */
export function firstWord({ start, body, dashes }: Line): Range {
  return { start, end: start + dashes + (/^[^\s:]*/.exec(body.slice(dashes))?.[0].length ?? 0) };
}

export function pageOf(text: string, fault: Fault): Page {
  const lines = [...text.matchAll(LINE)].map(({ 0: all, 1: lead = "", 2: body = "", index: offset }, index) => {
    const dashes = /^(?:-(?: +|$))*/.exec(body)?.[0].length ?? 0;
    return { index, start: offset + lead.length, end: offset + all.length, lead, body, dashes };
  });
  const counts = new Map<number, number>([[2, 0.5]]);
  for (const { index, lead, dashes, body } of lines) {
    const step = (lines[index + 1]?.lead.length ?? 0) - lead.length - dashes;
    if (step > 1 && body.endsWith(":")) counts.set(step, (counts.get(step) ?? 0) + 1);
  }
  const [[step]] = [...counts].sort((a, b) => b[1] - a[1]) as [[number, number]];
  return { text, lines, step, fault };
}

/** The lines above one that may be its parent or its sibling, nearest first. */
export function linesAbove({ index }: Line, { lines }: Page): Line[] {
  const found: Line[] = [];
  for (let at = index - 1, least = Number.POSITIVE_INFINITY; at >= 0 && least > 0; at--) {
    const line = lines[at] as Line;
    if (line.lead.length < least) found.push(line);
    least = Math.min(least, line.lead.length);
  }
  return found;
}

const MOST_SUSPECTS = 16;

/** The lines that may have caused a fault, the likeliest first. A parser often stops some lines after the slip. */
export function suspectsOf(page: Page): Line[] {
  const { lines, fault } = page;
  const indexAt = (offset: number): number => {
    const index = lines.findIndex(({ end }) => end >= offset);
    return index < 0 ? lines.length - 1 : index;
  };
  const at = indexAt(fault.range.start);
  const from = (first: number, count: number): number[] => Array.from({ length: count }, (_, step) => first + step);
  const indexes = [at, at - 1, at + 1, at - 2];
  const { problem, document, flaw } = fault;
  if (flaw?.first) indexes.push(indexAt(flaw.first.start), ...from(indexAt(flaw.first.start), 8).filter((i) => i < at));
  const node = problem && document && nodeAt(document.root, problem.path);
  if (node) {
    const names = "keys" in problem ? problem.keys.map((each) => `${(each as { key?: unknown })?.key ?? each}`) : [];
    const named = lines.filter(({ body, dashes }) => names.some((name) => body.startsWith(name, dashes)));
    const last = indexAt(node.end);
    const nearest = named.map(({ index }) => index).sort((a, b) => Math.abs(a - at) - Math.abs(b - at));
    indexes.push(...nearest.slice(0, 3), last, last + 1, ...from(at, 8).filter((index) => index < last));
  }
  // A block that starts wrongly may be noticed only where it ends.
  const above = [lines[at], lines[at - 1]].flatMap((line) => (line ? linesAbove(line, page) : []));
  indexes.push(...above.flatMap(({ index }) => [index, index + 1]), 0);
  // So may a text in quotes that one of its lines leaves.
  const inner = lines[at + 1]?.lead ?? "";
  if (flaw) indexes.push(lines.findIndex(({ index, lead }) => index > at && !lead.startsWith(inner)));
  const suspects = [...new Set(indexes)].flatMap((index) => lines[index] ?? []);
  return suspects.filter(({ body }) => !/^(---|\.\.\.)(\s|$)|^%/.test(body)).slice(0, MOST_SUSPECTS);
}
