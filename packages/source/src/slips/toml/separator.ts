import { lineEnd, lineStart } from "../../text/lines.js";
import { replace } from "../../text/splices.js";
import { type Rule, saying } from "../slip.js";

const WITH_COLON = /^[ \t]*(?:[\w.-]|"[^"]*"|'[^']*')+([ \t]*:[ \t]*)\S/d;

/** `key: value`, as in YAML. */
export const colonForEquals: Rule = (text, { flaw, range }) => {
  const from = lineStart(text, range.start);
  const [start, end] = (flaw && WITH_COLON.exec(text.slice(from, lineEnd(text, from)))?.indices?.[1]) ?? [];
  if (start === undefined || end === undefined) return [];
  const colon = text.indexOf(":", from + start);
  const splices = [replace({ start: from + start, end: from + end }, " = ")];
  return [{ range: { start: colon, end: colon + 1 }, splices, word: saying("colon-for-equals"), isCertain: true }];
};
