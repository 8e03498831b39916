import distanceBetween from "damerau-levenshtein";
import { textMemo } from "../collections.js";

const LONGEST_WORD = 100;

interface Word {
  /** Letter case and separators aside, `maxRetries` and `MAX_RETRIES` are the same word. */
  readonly folded: string;
  /** Which letters occur, as bits. Each edit changes at most two, which rules out most pairs cheaply. */
  readonly letters: number;
}

function wordOf(text: string): Word {
  const folded = text.toLowerCase().replace(/[-_ ]/g, "");
  let letters = 0;
  for (let index = 0; index < folded.length; index++) letters |= 1 << (folded.charCodeAt(index) & 31);
  return { folded, letters };
}

// Only for keys and for a schema's constants. A value is never kept.
const knownWord = textMemo(wordOf, 4000);

/** Whether two words differ only in two neighbouring letters being swapped, the commonest slip. */
function isSwap(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}

function bitCount(bits: number): number {
  let count = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) count++;
  return count;
}

function allowedEdits(shorter: number, longer: number): number {
  if (longer < 3) return 0;
  if (shorter < 6 || longer < 7) return 1;
  return shorter < 14 ? 2 : 3;
}

/** How far apart two spellings of one word are, or `undefined` if they are different words. */
function typoDistance(first: Word, second: Word): number | undefined {
  const a = first.folded;
  const b = second.folded;
  if (a === b) return a === "" ? undefined : 0.25;
  const shorter = Math.min(a.length, b.length);
  const longer = Math.max(a.length, b.length);
  const allowed = allowedEdits(shorter, longer);
  if (allowed === 0 || longer - shorter > allowed || bitCount(first.letters ^ second.letters) > 2 * allowed)
    return undefined;
  if (isSwap(a, b)) return 0.75;
  const sameCharacters = [...a].sort().join("") === [...b].sort().join("");
  // "es2021" is not a misspelling of "es2020", nor "max" of "tax".
  if (!sameCharacters && a.replace(/\d+/g, "0") === b.replace(/\d+/g, "0")) return undefined;
  if (!sameCharacters && shorter === 3 && longer === 3) return undefined;
  const { steps } = distanceBetween(a, b);
  if (steps > allowed) return undefined;
  // Two changes at the very start make another word, often the opposite: minLength, maxLength.
  if (steps > 1 && !sameCharacters && a.slice(0, 2) !== b.slice(0, 2)) return undefined;
  // So do two letters changed for others: us-east, us-west.
  if (steps > 1 && !sameCharacters && shorter === longer && steps === allowed) return undefined;
  return sameCharacters ? steps - 0.25 : steps;
}

/** The candidate that `written` is most likely a misspelling of. `"1"` also finds `1`. */
export function nearestSpelling(
  written: unknown,
  candidates: Iterable<unknown>,
): { meant: unknown; distance: number } | undefined {
  if (typeof written !== "string" && typeof written !== "number" && typeof written !== "boolean") return undefined;
  const word = typeof written === "string" && written.length <= LONGEST_WORD ? wordOf(written) : undefined;
  let best: { meant: unknown; distance: number } | undefined;
  for (const candidate of candidates) {
    const distance = distanceOf(written, word, candidate);
    if (distance === undefined) continue;
    // Between `a_b` and `a-b`, prefer the one that is closer as it was written.
    const asWritten = (meant: unknown): number => distanceBetween(String(written), String(meant)).steps;
    const isBetter =
      !best || distance < best.distance || (distance === best.distance && asWritten(candidate) < asWritten(best.meant));
    if (isBetter) best = { meant: candidate, distance };
  }
  return best;
}

function distanceOf(
  written: string | number | boolean,
  word: Word | undefined,
  candidate: unknown,
): number | undefined {
  if (typeof written === "string" && typeof candidate === "string") {
    return word && written !== candidate && candidate.length <= LONGEST_WORD
      ? typoDistance(word, knownWord(candidate))
      : undefined;
  }
  const isScalar = candidate === null || ["string", "number", "boolean"].includes(typeof candidate);
  return isScalar && written !== candidate && String(written) === String(candidate) ? 0 : undefined;
}

/** Up to `count` candidates that are like `written`: close numbers, or words that start like it or hold it. */
export function similarMembers(written: unknown, candidates: readonly unknown[], count: number): unknown[] {
  if (typeof written === "number") {
    const numbers = candidates.filter((candidate) => typeof candidate === "number");
    return numbers.sort((a, b) => Math.abs(a - written) - Math.abs(b - written)).slice(0, count);
  }
  const word = typeof written === "string" && written.length <= LONGEST_WORD ? wordOf(written).folded : "";
  const shared = (candidate: unknown): number => {
    const other = typeof candidate === "string" ? knownWord(candidate).folded : "";
    if (other.includes(word) || word.includes(other)) return Math.min(word.length, other.length);
    let length = 0;
    while (length < word.length && word[length] === other[length]) length++;
    return length;
  };
  return candidates
    .filter((candidate) => shared(candidate) >= Math.min(4, Math.max(3, word.length)))
    .sort((a, b) => shared(b) - shared(a))
    .slice(0, count);
}
