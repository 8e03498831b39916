import { lineEnd, lineStart } from "../../text/lines.js";
import { insert } from "../../text/splices.js";
import { type Rule, saying } from "../slip.js";

const HEADER = /^[ \t]*(\[\[?)[ \t]*([\w."' -]*[\w"'-])[ \t]*\]\]?(?=[ \t]*(?:#.*)?$)/gm;

/** `[x]` for `[[x]]`: a table where a list of them is wanted, or one name for several tables. */
export const singleBrackets: Rule = (text, { range, flaw, problem }) => {
  if (problem && problem.target !== "value") return [];
  const lines = [range, flaw?.first ?? range].map(({ start }) =>
    text.slice(lineStart(text, start), lineEnd(text, start)),
  );
  const names = new Set(lines.flatMap((line) => [...line.matchAll(HEADER)].map(({ 2: name }) => name)));
  const headers = names.size > 0 ? [...text.matchAll(HEADER)] : [];
  return [...names].flatMap((name) => {
    const named = headers.filter((header) => header[2] === name);
    const singles = named.flatMap(({ 0: line, 1: opening, index }) =>
      opening === "[" ? { start: index + line.indexOf("["), end: index + line.length } : [],
    );
    if (!singles[0]) return [];
    const splices = singles.flatMap(({ start, end }) => [insert(start, "["), insert(end, "]")]);
    const word = saying("single-brackets", { word: name });
    return {
      range: singles[0],
      splices,
      word,
      doubt: singles.length === named.length ? ("untyped" as const) : undefined,
    };
  });
};
