import { lineEnd, lineStart } from "../../text/lines.js";
import { replace } from "../../text/splices.js";
import { endOfValue, quotesAround } from "../quoting.js";
import { type Rule, type Slip, saying } from "../slip.js";

const BEFORE_VALUE = /^[ \t]*(?:[\w. -]|"[^"]*"|'[^']*')+=[ \t]*(?=[^\s#])/;
/** A word among the items of a list, or the values of an inline table. */
const INNER_WORD = /"(?:[^"\\]|\\.)*"|'[^']*'|#.*|(?<=^\s*|[[,=]\s*)(\p{L}[\p{L}\p{N}_./-]*)(?=\s*(?:[,\]}#]|$))/gu;

function bare(text: string, start: number, end: number): Slip {
  const [range, value] = [{ start, end }, text.slice(start, end)];
  const word = value.toLowerCase();
  if (word === "true" || word === "false")
    return { range, splices: [replace(range, word)], word: saying("word", { word }), isCertain: true };
  // It may be a number that was mistyped, or another language's word for nothing.
  const isUnclear = /^[-+.\d]|^(null|none|nil)$/.test(word) && !/^\d+(\.\d+){2}/.test(word);
  return {
    range,
    splices: quotesAround(text, range),
    word: (messages) => messages.syntaxFault("needs-double-quotes"),
    doubt: /^(null|none|nil)$|,$/.test(word) ? "always" : isUnclear ? "untyped" : undefined,
  };
}

/** Text without its quotes, and `True`. */
export const bareText: Rule = (text, { flaw, range }) => {
  if (flaw?.kind !== "syntax") return [];
  const from = lineStart(text, range.start);
  const line = text.slice(from, lineEnd(text, from));
  const start = from + (BEFORE_VALUE.exec(line)?.[0].length ?? 0);
  if (start > from && !/["'“‘[{]/.test(text.charAt(start))) {
    const end = endOfValue(text, start, from + line.length);
    return text.slice(start, end).includes("=") && /\s/.test(text.slice(start, end)) ? [] : [bare(text, start, end)];
  }
  const found = [...line.matchAll(INNER_WORD)].find(({ 1: word }) => word && !/^(true|false|inf|nan)$/.test(word));
  return found && !/^\s*\[/.test(line) ? [bare(text, from + found.index, from + found.index + found[0].length)] : [];
};
