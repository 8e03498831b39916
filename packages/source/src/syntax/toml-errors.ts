import type { ParseError } from "toml-eslint-parser";
import type { SyntaxFault } from "../messages.js";
import { syntaxFlaw } from "./flaws.js";
import type { Flaw } from "./tree.js";

const FAULTS: readonly (readonly [RegExp, SyntaxFault])[] = [
  [/^Unterminated string/, "unclosed-string"],
  [/^Expected equal/, "missing-equals"],
  [/^Expected comma/, "missing-comma"],
  [/^Unspecified values/, "missing-value"],
  [/^Empty bare keys/, "missing-key"],
  [/escape sequence|^Invalid code point \S+$/, "bad-escape"],
  [/^Unexpected (character|token)/, "unexpected"],
];

/**
 * Mistakes that the parser notices only further on, known by its message and by the text up to and
 * with the character that it stopped at. The group is what gets the carets.
 */
const LOOKS: readonly (readonly [message: RegExp, before: RegExp, SyntaxFault])[] = [
  [/^(Control|Unterminated string)/, /("[^"\n]*|'[^'\n]*)\n$/d, "unclosed-string"],
  [/./, /^[\w."' -]+(=)[ \t]*(?:#.*)?\n\s*\S[\w-]*$(?!\n)/dm, "missing-value"],
  [/same line|^Unterminated table/, /^[ \t]*(\[)\[?[\w."' -]+\n\s*\S?$(?!\n)/dm, "unclosed-bracket"],
  [/^Unexpected|same line/, /^[ \t]*([\w."'-]+)(?: *:|[ \t]*\n\s*\S)$(?!\n)/dm, "missing-equals"],
  [/^Unexpected/, /= *(\p{L}[\w-]*)$/du, "needs-double-quotes"],
];

/** A list that is still open where a later line starts with a key. */
const OPEN_LIST = /=[ \t]*(\[)[^[\]{]*\n[ \t]*[\w.-]+$/d;

export function tomlFlaw({ message, index }: ParseError, text: string): Flaw {
  const from = Math.max(0, index - 1000);
  const before = text.slice(from, index + 1);
  const list = /^[\w.-]*[ \t]*=/.test(text.slice(index, index + 200))
    ? OPEN_LIST.exec(before)?.indices?.[1]
    : undefined;
  if (list) return syntaxFlaw("unclosed-bracket", { start: from + list[0], end: from + list[1] });
  for (const [said, look, fault] of LOOKS) {
    const [start, end] = (said.test(message) && look.exec(before)?.indices?.[1]) || [];
    if (start !== undefined && end !== undefined) return syntaxFlaw(fault, { start: from + start, end: from + end });
  }
  const range = { start: index, end: index + 1 };
  const fault = FAULTS.find(([pattern]) => pattern.test(message))?.[1];
  if (fault) return syntaxFlaw(fault, range);
  // This parser's messages are fixed texts, which quote nothing.
  const words = message.charAt(0).toLowerCase() + message.slice(1);
  return { kind: "syntax", range, word: (messages) => messages.parserFault(words) };
}
