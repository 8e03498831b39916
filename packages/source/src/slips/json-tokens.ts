import type { SyntaxFault } from "../messages.js";
import type { Syntax } from "../syntax/detect.js";
import type { Range } from "../syntax/tree.js";
import { erase, insert, replace, type Splice } from "../text/splices.js";
import { type Rule, type Slip, saying } from "./slip.js";

const TOKEN =
  /(?<blank>[ \t\n]+|\/\/.*|\/\*[\s\S]*?\*\/)|(?<odd>[\s\u200b\u2060]+)|"[^"\\\n]*(?:\\[\s\S][^"\\\n]*)*"|'[^'\\\n]*(?:\\[\s\S][^'\\\n]*)*'|[“”][^“”"\n]*[“”"]|[‘’][^‘’\n]*[‘’]|[\p{L}\p{N}_$@.+-]+|[\s\S]/gu;
const WORDS = new Map(Object.entries({ true: "true", false: "false", null: "null", none: "null" }));

interface Token extends Range {
  readonly text: string;
}

const slipOf = ({ start, end }: Range, word: Slip["word"], ...splices: Splice[]): Slip => ({
  range: { start, end },
  splices,
  word,
  isCertain: true,
});
const fault =
  (name: SyntaxFault): Slip["word"] =>
  (messages) =>
    messages.syntaxFault(name);

/** Other quotes become double ones, and only what the change of quotes calls for is escaped anew. */
function requoted(token: Token): Slip {
  const { start, end, text } = token;
  const inner = [...text.slice(1, -1).matchAll(/\\.|"/g)].flatMap(({ 0: found, index }) => {
    const at = start + 1 + index;
    return found === '"' ? insert(at, "\\") : found === "\\'" ? erase(at, at + 1) : [];
  });
  const quotes = [start, end - 1].map((at) => replace({ start: at, end: at + 1 }, '"'));
  return slipOf(token, fault("needs-double-quotes"), ...quotes.concat(inner));
}

function spelling(token: Token, isKey: boolean, syntax: Syntax): Slip | undefined {
  const { start, end, text } = token;
  const isLax = syntax === "json5";
  if (text.length > 1 && (isLax ? /^[“”‘’]/ : /^['“”‘’]/).test(text)) return requoted(token);
  if (!/^[\p{L}\p{N}_$@]/u.test(text)) return undefined;
  if (isKey) {
    const isFine = isLax && /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(text);
    return isFine ? undefined : slipOf(token, fault("needs-double-quotes"), insert(start, '"'), insert(end, '"'));
  }
  const word = WORDS.get(text.toLowerCase());
  return word && word !== text ? slipOf(token, saying("word", { word }), replace(token, word)) : undefined;
}

/** What is missing between two tokens, or too much. Without a blank between them, a quote is the likelier fault. */
function punctuation(last: Token, token: Token, afterKey: boolean, text: string, syntax: Syntax): Slip | undefined {
  const gap = text.slice(last.end, token.start);
  const isValue = !/^[\]},:=]$/.test(token.text);
  if (afterKey && token.text === "=") return slipOf(token, saying("equals-for-colon"), replace(token, ":"));
  if (afterKey)
    return isValue && gap === " " ? slipOf(token, fault("missing-colon"), insert(last.end, ":")) : undefined;
  if (last.text === "," && /^[\]}]$/.test(token.text) && (syntax === "json" || syntax === "jsonl"))
    return slipOf(last, fault("trailing-comma"), erase(last.start, last.end));
  if (!isValue || /^[[{,:=]$/.test(last.text)) return undefined;
  // `1 200` may be one number.
  const isApart = /^[\]}]$/.test(last.text) || gap.includes("\n") || (gap !== "" && !/^\d/.test(token.text));
  return isApart ? slipOf(token, fault("missing-comma"), insert(last.end, ",")) : undefined;
}

/** The slips of spelling and punctuation in a JSON text, all in one pass, since they are habits and come in hundreds. */
export const jsonTokens =
  (syntax: Syntax): Rule =>
  (text, { flaw }) => {
    if (flaw?.kind !== "syntax") return [];
    const slips: Slip[] = [];
    const open: string[] = [];
    let last: Token | undefined;
    let afterKey = false;
    for (const { 0: written, index, groups } of text.matchAll(TOKEN)) {
      const token = { start: index, end: index + written.length, text: written };
      if (groups?.odd && syntax !== "json5")
        slips.push(slipOf(token, fault("odd-space"), replace(token, written.replace(/[^ \t\n]/g, " "))));
      if (groups?.blank ?? groups?.odd) continue;
      // After a whole value a comma parts nothing, and between two commas of an object no member fits.
      if (written === "," && (open.length === 0 || (open.at(-1) === "{" && last?.text === ","))) {
        slips.push(slipOf(token, saying("extra-comma"), erase(token.start, token.end)));
        continue;
      }
      const isKey: boolean =
        open.at(-1) === "{" && !afterKey && !/^[:=]$/.test(last?.text ?? "") && !/^[[\]{},:]$/.test(written);
      const between = last && open.length > 0 ? punctuation(last, token, afterKey, text, syntax) : undefined;
      for (const slip of [between, spelling(token, isKey, syntax)]) if (slip) slips.push(slip);
      if (written === "{" || written === "[") open.push(written);
      else if (written === "}" || written === "]") open.pop();
      [last, afterKey] = [token, isKey];
    }
    const [first, ...along] = slips;
    return first ? [{ ...first, along }] : [];
  };
