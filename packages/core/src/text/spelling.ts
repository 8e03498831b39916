import distanceBetween from "damerau-levenshtein";

const LONGEST_WORD = 100;

/** Letter case and separators aside, `maxRetries` and `MAX_RETRIES` are the same word. */
function fold(word: string): string {
  return word.toLowerCase().replace(/[-_ ]/g, "");
}

/** Which letters occur, as bits. Each edit changes at most two, which rules out most pairs cheaply. */
function letterBits(word: string): number {
  let bits = 0;
  for (let index = 0; index < word.length; index++) bits |= 1 << (word.charCodeAt(index) & 31);
  return bits;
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
export function typoDistance(written: string, meant: string): number | undefined {
  if (written === meant || written.length > LONGEST_WORD || meant.length > LONGEST_WORD) return undefined;
  const [a, b] = [fold(written), fold(meant)];
  if (a === b) return a === "" ? undefined : 0.25;
  const [shorter, longer] = [Math.min(a.length, b.length), Math.max(a.length, b.length)];
  const allowed = allowedEdits(shorter, longer);
  const changedLetters = bitCount(letterBits(a) ^ letterBits(b));
  if (longer - shorter > allowed || changedLetters > 2 * allowed) return undefined;
  const sameCharacters = [...a].sort().join("") === [...b].sort().join("");
  // "es2021" is not a misspelling of "es2020", nor "max" of "tax".
  if (!sameCharacters && a.replace(/\d+/g, "0") === b.replace(/\d+/g, "0")) return undefined;
  if (!sameCharacters && shorter === 3 && longer === 3) return undefined;
  const { steps } = distanceBetween(a, b);
  if (steps > allowed) return undefined;
  // Two changes at the very start make another word, often the opposite: minLength, maxLength.
  if (steps > 1 && !sameCharacters && a.slice(0, 2) !== b.slice(0, 2)) return undefined;
  return sameCharacters ? steps - 0.25 : steps;
}

/** The candidate that `written` is most likely a misspelling of. `"1"` also finds `1`. */
export function nearestSpelling(written: unknown, candidates: Iterable<unknown>): { meant: unknown } | undefined {
  if (typeof written !== "string" && typeof written !== "number" && typeof written !== "boolean") return undefined;
  let best: { meant: unknown; distance: number } | undefined;
  for (const candidate of candidates) {
    const distance = distanceOf(written, candidate);
    if (distance !== undefined && (!best || distance < best.distance)) best = { meant: candidate, distance };
  }
  return best;
}

function distanceOf(written: string | number | boolean, candidate: unknown): number | undefined {
  if (typeof written === "string" && typeof candidate === "string") {
    const distance = typoDistance(written, candidate);
    // Between `a_b` and `a-b`, prefer the one that is closer as it was written.
    return distance === undefined ? undefined : distance + distanceBetween(written, candidate).steps / 1000;
  }
  const isScalar = candidate === null || ["string", "number", "boolean"].includes(typeof candidate);
  return isScalar && written !== candidate && String(written) === String(candidate) ? 0 : undefined;
}

/** The `count` candidates that look most like `written`, for showing a part of a long set. */
export function nearestMembers(written: unknown, candidates: readonly unknown[], count: number): unknown[] {
  const gap = (candidate: unknown): number => {
    if (typeof written === "number" && typeof candidate === "number") return Math.abs(written - candidate) || 0;
    if (typeof written !== "string" || typeof candidate !== "string") return Number.MAX_VALUE;
    return distanceBetween(fold(written.slice(0, 40)), fold(candidate.slice(0, 40))).relative;
  };
  return candidates
    .map((candidate) => ({ candidate, gap: gap(candidate) }))
    .sort((a, b) => a.gap - b.gap)
    .slice(0, count)
    .map(({ candidate }) => candidate);
}
