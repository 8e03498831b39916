import { syntaxFlaw } from "./flaws.js";
import type { Flaw, Parsed } from "./tree.js";

/** Marks that come with merging and pasting. Each explains every other syntax error around it. */
const MARKS = [
  [/^<{7}(?= )/m, "merge-conflict"],
  [/(?<=^\s{0,20})```/, "code-fence"],
] as const;

/** Whether a text has a mark that no small repair may make a part of its data. */
export const isMarked = (text: string): boolean => MARKS.some(([pattern]) => pattern.test(text));

export const ODD_SPACE = /[\u00a0\u2000-\u200b\u202f\u205f\u2060\u3000\ufeff]/;

/** A parser that trips over an invisible character blames the visible one beside it. */
function withSpaceNamed(flaw: Flaw, text: string): Flaw {
  if (flaw.kind !== "syntax" || !flaw.range) return flaw;
  const { start, end } = flaw.range;
  const [token = ""] = text.slice(start, Math.min(Math.max(end, start + 1), start + 200)).match(/^[^"'\n]*/) ?? [];
  const index = token.search(ODD_SPACE);
  return index < 0 ? flaw : syntaxFlaw("odd-space", { start: start + index, end: start + index + 1 });
}

/** Syntax errors, with the cause in place of the symptom where the text shows it. */
export function withCausesNamed(parsed: Parsed, text: string): Parsed {
  if (!parsed.flaws.some(({ kind }) => kind === "syntax")) return parsed;
  for (const [pattern, fault] of MARKS) {
    const mark = pattern.exec(text);
    if (mark)
      return { documents: [], flaws: [syntaxFlaw(fault, { start: mark.index, end: mark.index + mark[0].length })] };
  }
  return { ...parsed, flaws: parsed.flaws.map((flaw) => withSpaceNamed(flaw, text)) };
}
