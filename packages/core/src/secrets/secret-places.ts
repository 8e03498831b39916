import { textMemo, weakMemo } from "../collections.js";
import { possibleParts } from "../shape/navigate.js";
import type { Shape } from "../shape/shape.js";
import { nearestSpelling } from "../text/spelling.js";
import { readKey } from "../value/containers.js";
import type { Place } from "../value/place.js";
import { looksSecret } from "./secret-keys.js";

const REPEATS = /^(confirm|repeat|retype|verify|again)/i;

const roleInPair = textMemo((key) => {
  const word = /(name|key|value)$/i.exec(key)?.[0].toLowerCase() ?? nearestSpelling(key, ["name", "value"])?.meant;
  return word === "value" ? "value" : word ? "name" : "none";
});

/** Whether a place's own key, or a neighbour, says that it holds a secret. */
export function isSecretByName({ parent, step }: Place): boolean {
  if (looksSecret(step)) return true;
  if (!parent) return false;
  // Variables and headers are often listed as { name: "DB_PASSWORD", value } or ["Authorization", value].
  if (typeof step === "string" && roleInPair(step) === "value") {
    const names = parent.keys.slice(0, 12).filter((key) => typeof key === "string" && roleInPair(key) === "name");
    if (["name", "key", ...names].some((key) => looksSecret(parent.child(key).value))) return true;
  }
  if (typeof step === "number" && step > 0 && parent.kind === "array") {
    const before = readKey(parent.value, step - 1);
    if (typeof before === "string" && /^--[\w-]+$/.test(before)) return looksSecret(before);
  }
  if (step === 1) return parent.kind === "array" && parent.size === 2 && looksSecret(parent.child(0).value);
  return typeof step === "string" && REPEATS.test(step) && parent.keys.slice(0, 100).some(looksSecret);
}

export function isMarked(shape: Shape): boolean {
  return possibleParts(shape).some((part) => part.sensitive);
}

/** Whether a shape asks for a list or a table of secrets, so that a lone value in its place is one too. */
export function holdsMarked({ items, rest }: Shape): boolean {
  const member = items ?? rest;
  return member !== undefined && isMarked(member());
}

/** Whether too few or too many elements may have moved a tuple's secret to this place. */
export function mayBeShifted({ step, parent }: Place, { prefix, items }: Shape): boolean {
  if (!prefix || !parent || typeof step !== "number") return false;
  const shift = items ? Math.min(0, parent.size - prefix.length) : parent.size - prefix.length;
  const [from, to] = [Math.max(0, step - Math.max(0, shift)), step - Math.min(0, shift)];
  return shift !== 0 && prefix.slice(from, to + 1).some((slot) => isMarked(slot()));
}

const MOST_SHAPES = 3000;

/** The keys that a schema marks as secret anywhere, for parts of a value that stand in the wrong place. */
const markedKeys: (root: Shape) => ReadonlySet<unknown> = weakMemo((root: Shape) => {
  const keys = new Set<unknown>();
  const seen = new Set([root]);
  for (const shape of seen) {
    if (seen.size > MOST_SHAPES) break;
    for (const { fields, items, rest, prefix = [] } of possibleParts(shape)) {
      for (const [key, field] of fields ?? []) if (isMarked(field())) keys.add(key);
      for (const inner of [...(fields?.values() ?? []), items, rest, ...prefix]) if (inner) seen.add(inner());
    }
  }
  return keys;
});

/** Whether a key that the schema has no place for is one of its marked keys, or a misspelling of one. */
export function resemblesMarkedKey(key: unknown, root: Shape): boolean {
  const marked = markedKeys(root);
  return marked.has(key) || (marked.size > 0 && nearestSpelling(key, marked) !== undefined);
}
