import type { SlipKind } from "../../messages.js";
import { endOfValue, quotesAround } from "../quoting.js";
import { type Slip, saying } from "../slip.js";
import { KEY, type LineRule } from "./lines.js";

/** Values that YAML reads as something else than text, with the forms in which they may not be text either. */
const LOOKS: readonly (readonly [SlipKind, look: RegExp, always?: RegExp])[] = [
  ["hash", /^#\S+$/, /^(?!#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$)/i],
  ["template", /^\{[{%]/],
  ["reserved", /^(?:[*@`%]|[|>](?![+-]?\d?[+-]?$)|\[.*\] *[^\s\],])/, /^\*[\w-]+$/],
  ["inner-colon", /^[^"'[{!&|>].*:(?:\s|$)/, /:$|^\S+:\s+\S+$|\s\s\S+:\s/],
];

/** Text that needs quotes, since YAML gives a meaning to its first character, or to a colon in it. */
export const unquoted: LineRule = (line, { text, fault }) => {
  const item = line.start + line.dashes;
  const key = KEY.exec(line.body.slice(line.dashes))?.[0] ?? "";
  // What stands before the colon in `- echo "a: b"` was never meant as a key.
  const isCommand = line.dashes > 0 && /^[^"'].*[\s"'].*\S.*:$|^\{\{/.test(key.replace(/\s+:$/, ":"));
  if (key === "" && line.dashes === 0) return [];
  const after = isCommand ? item : item + key.length;
  const start = after + Math.max(0, text.slice(after, line.end).search(/\S/));
  const range = { start, end: endOfValue(text, start, line.end) };
  const value = text.slice(range.start, range.end);
  const splices = quotesAround(text, range);
  if (value.startsWith("!") && fault.flaw && fault.range.start === start)
    return [{ range, splices, word: (messages) => messages.negation, isCertain: true }];
  const [kind, , unsure] = LOOKS.find(([, look]) => look.test(value)) ?? [];
  // Where the parser has no quarrel with such a character, it is an alias or the like, and meant as one.
  const isRefused = fault.flaw?.kind === "syntax" && fault.range.start >= start && fault.range.start <= line.end;
  if (kind === "reserved" && !isRefused) return [];
  const doubt: Slip["doubt"] = unsure?.test(value) ? "always" : undefined;
  return kind ? [{ range, splices, word: saying(kind), doubt }] : [];
};
