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

/** Two words without the start and the end that they share. */
function differingParts(a: string, b: string): [string, string] {
  const shorter = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < shorter && a[start] === b[start]) start++;
  while (start + end < shorter && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
  return [a.slice(start, a.length - end), b.slice(start, b.length - end)];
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
  const [ownA, ownB] = differingParts(a, b);
  if (ownA.length === 2 && ownB === `${ownA[1]}${ownA[0]}`) return 0.75;
  // So are two that have changed places across a third, in a word that is long enough to tell: degub.
  if (ownA.length === 3 && shorter > 4 && a[0] === b[0] && ownB === `${ownA[2]}${ownA[1]}${ownA[0]}`) return 1.75;
  const sameCharacters = shorter === longer && [...ownA].sort().join("") === [...ownB].sort().join("");
  // "es2021" is not a misspelling of "es2020", nor "max" of "tax".
  if (!sameCharacters && /\d/.test(a) && a.replace(/\d+/g, "0") === b.replace(/\d+/g, "0")) return undefined;
  if (!sameCharacters && shorter === 3 && longer === 3) return undefined;
  if (ownA.length <= 1 && ownB.length <= 1) return 1;
  // Two changes at the very start make another word, often the opposite: minLength, maxLength.
  if (!sameCharacters && a.slice(0, 2) !== b.slice(0, 2)) return undefined;
  const { steps } = distanceBetween(ownA, ownB);
  if (steps > allowed) return undefined;
  // So do two letters changed for others: us-east, us-west.
  if (!sameCharacters && shorter === longer && steps === allowed) return undefined;
  return sameCharacters ? steps - 0.25 : steps;
}

export interface Spelling {
  readonly meant: unknown;
  readonly distance: number;
  /** Another candidate is as near. */
  readonly isTied: boolean;
}

/** The candidate that `written` is most likely a misspelling of. `"1"` also finds `1`. */
export function nearestSpelling(written: unknown, candidates: Iterable<unknown>): Spelling | undefined {
  if (typeof written !== "string" && typeof written !== "number" && typeof written !== "boolean") return undefined;
  let word: Word | undefined;
  let best: Spelling | undefined;
  for (const meant of candidates) {
    word ??= typeof written === "string" && written.length <= LONGEST_WORD ? wordOf(written) : undefined;
    const distance = distanceOf(written, word, meant);
    if (distance === undefined || (best && (distance > best.distance || meant === best.meant))) continue;
    if (!best || distance < best.distance) best = { meant, distance, isTied: false };
    else {
      // Between `a_b` and `a-b`, prefer the one that is closer as it was written.
      const asWritten = (each: unknown): number => distanceBetween(String(written), String(each)).steps;
      best = { meant: asWritten(meant) < asWritten(best.meant) ? meant : best.meant, distance, isTied: true };
    }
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
