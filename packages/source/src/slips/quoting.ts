import type { Range } from "../syntax/tree.js";
import { insert, type Splice } from "../text/splices.js";

/** Where the text after `start` on a line ends: before its comment, unless that would leave a quote open. */
export function endOfValue(text: string, start: number, lineEnd: number): number {
  const rest = text.slice(start, lineEnd);
  const isClosed = (part: string): boolean => !/"|(?<!\w)'/.test(part.replace(/"[^"]*"|(?<!\w)'[^']*'/g, ""));
  const comment = [...rest.matchAll(/\s#/g)].slice(0, 10).find(({ index }) => isClosed(rest.slice(0, index)));
  return start + rest.slice(0, comment?.index).trimEnd().length;
}

/** Puts a text in double quotes, or where it would need escapes there, in single ones with each `'` doubled. */
export function quotesAround(text: string, { start, end }: Range): Splice[] {
  const value = text.slice(start, end);
  if (!/["\\]/.test(value)) return [insert(start, '"'), insert(end, '"')];
  const inner = [...value.matchAll(/'/g)].map(({ index }) => start + index);
  return [start, ...inner, end].map((offset) => insert(offset, "'"));
}
