import {
  cached,
  looksSecret,
  nearestSpelling,
  possibleParts,
  type Redact,
  type Shape,
  weakMemo,
} from "@expounder/core";

const MOST_SHAPES = 20_000;
const ANY = "*";

/** The keys, at any depth, that a schema marks as sensitive or names like secrets. */
const secretKeysOf = weakMemo((top: Shape): ReadonlySet<string> => {
  const keys = new Set<string>();
  const isMarked = (shape: Shape): boolean => possibleParts(shape).some((part) => part.sensitive);
  const queue: [Shape, string][] = [[top, ANY]];
  const seen = new Set<Shape>();
  for (const [shape, key] of queue) {
    if (isMarked(shape) || looksSecret(key)) keys.add(key);
    for (const part of possibleParts(shape)) {
      if (seen.has(part)) continue;
      // A schema that makes new shapes without end cannot be searched, so nothing is safe.
      if (seen.add(part).size > MOST_SHAPES) return keys.add(ANY);
      for (const [name, field] of part.fields ?? []) queue.push([field(), String(name)]);
      const patterned = part.patternFields?.map(([, field]) => field) ?? [];
      for (const member of [part.rest, part.items, ...(part.prefix ?? []), ...patterned]) {
        if (member) queue.push([member(), key]);
      }
    }
  }
  return keys;
});

function lastKeyOf(entry: string | readonly unknown[]): string {
  const steps = typeof entry === "string" ? entry.split(/[./[\]]/) : entry.map(String);
  return steps.findLast((step) => !/^(\d*|\*)$/.test(step)) ?? ANY;
}

/** Whether a word may be the key of a secret, for a text whose paths are not known. It errs towards yes. */
export function secretWordTest(shape: Shape | undefined, redact: Redact | undefined): (word: string) => boolean {
  const asked = typeof redact === "object" ? redact : [];
  const patterns = asked.filter((entry) => entry instanceof RegExp);
  const keys = [
    ...(shape ? secretKeysOf(shape) : []),
    ...asked.flatMap((entry) =>
      entry instanceof RegExp ? [] : [typeof entry === "function" ? ANY : lastKeyOf(entry)],
    ),
  ];
  if (typeof redact === "function" || keys.includes(ANY)) return () => true;
  // A key may be several words, and then its last one stands right before the value.
  const words = keys.map((key) => key.toLowerCase().match(/([\p{L}_-][\p{L}\p{N}_-]*)[^\p{L}_-]*$/u)?.[1] ?? key);
  const verdicts = new Map<string, boolean>();
  return (word) =>
    cached(verdicts, word, () => {
      if (looksSecret(word) || patterns.some((pattern) => word.search(pattern) >= 0)) return true;
      return words.includes(word.toLowerCase()) || nearestSpelling(word, words) !== undefined;
    });
}
