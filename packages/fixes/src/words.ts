import { nearestSpelling } from "@expounder/values";

export interface Meant {
  readonly meant: unknown;
  readonly isGuess: boolean;
}

/** A name as its words, whatever its style. */
function wordsOf(name: string): string {
  return name.replace(/(?<=[a-z])(?=[A-Z\d])|[-_. ]+/g, " ").toLowerCase();
}

const stemOf = (words: string): string => words.replace(/ /g, "").replace(/(ies|y|e?s|e|ing|ed)$/, "");

/** What is left of a word without an ending of its own: "dep" of "deps", "mini" of "minify". */
const rootOf = (word: string): string => (word.length > 5 ? word.slice(0, -2) : word.replace(/(?<=...)s$/, ""));

/** 3 for another form of one word, 2 for its start, 1 for a looser likeness, 0 for none. */
function kinship(written: string, candidate: string): number {
  const [a, b] = [wordsOf(written), wordsOf(candidate)];
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  const isOpposite = long.replace(/^(no[tn]?|skip|disable|without) /, "") === short && long !== short;
  if (isOpposite || short.length < 3 || a.replace(/\d/g, "") === b.replace(/\d/g, "")) return 0;
  if (stemOf(a) === stemOf(b) || a === stemOf(b) || b === stemOf(a)) return 3;
  // "warn" is short for "warning". "read" is not for "read write".
  if (b.startsWith(a) && !b.slice(a.length).includes(" ")) return 2;
  const words = long.split(" ");
  const others = short.split(" ");
  // The words in another order, each of them cut short, or some of them left out.
  const isPart = others.every((word) => words.some((whole) => whole.startsWith(rootOf(word))));
  return short.length > 3 && (isPart || (long.endsWith(short) && long.length > short.length + 3)) ? 1 : 0;
}

/** A whole word after a name is no slip of the fingers, however short it is. */
function hasWordMore(written: unknown, meant: unknown): boolean {
  return (
    String(written).length > String(meant).length + 2 &&
    wordsOf(String(written)).startsWith(`${wordsOf(String(meant))} `)
  );
}

/** Whether two names of a number may differ in its unit, as `timeout` and `timeoutMs` or `sizeKB` and `sizeMB` do. */
export function mayDifferInUnit(first: unknown, second: unknown): boolean {
  const [a = "", b = ""] = [first, second].map((name) => wordsOf(String(name)));
  return a.replace(/ /g, "") !== b.replace(/ /g, "") && a.replace(/ ..?$/, "") === b.replace(/ ..?$/, "");
}

/** The one of some names that a text stands for: misspelled, in another style or number, shortened or lengthened. */
export function meantBy(
  written: unknown,
  candidates: readonly unknown[],
  suggestion?: unknown,
  fits: (candidate: unknown) => boolean = () => true,
): Meant | undefined {
  const nearest = nearestSpelling(written, candidates);
  if (nearest && (suggestion === undefined || suggestion === nearest.meant))
    return { meant: nearest.meant, isGuess: nearest.isTied || hasWordMore(written, nearest.meant) };
  // A suggestion may come from elsewhere, as from a pattern's words.
  if (suggestion !== undefined)
    return { meant: suggestion, isGuess: nearest !== undefined || !nearestSpelling(written, [suggestion]) };
  if (typeof written !== "string" || written.length > 100) return undefined;
  const kin = candidates.map((each) => {
    const likeness = typeof each === "string" ? kinship(written, each) : 0;
    return likeness === 1 && !fits(each) ? 0 : likeness;
  });
  const best = kin.reduce((a, b) => Math.max(a, b), 0);
  const rivals = kin.filter((each) => each > 0 && (best < 3 || each === 3)).length;
  // Of several that are equally like it, none is worth naming.
  if (best === 0 || kin.indexOf(best) !== kin.lastIndexOf(best)) return undefined;
  return { meant: candidates[kin.indexOf(best)], isGuess: best === 1 || rivals > 1 };
}
