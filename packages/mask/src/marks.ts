/** What a schema says is secret. */
import { constantsOf, type LazyShape, possibleParts, type Shape } from "@expounder/model";
import { type Place, weakMemo } from "@expounder/values";
import { looksSecret } from "./names.js";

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

const MOST_SHAPES = 20_000;
/** Among secret keys, stands for all. */
export const EVERY_KEY = "*";

/** The keys, at any depth, that a schema marks or names as secret, for what stands where the schema has no place. */
export const secretKeysOf: (top: Shape) => ReadonlySet<string> = weakMemo((top: Shape) => {
  const keys = new Set<string>();
  const queue: [Shape, string][] = [[top, EVERY_KEY]];
  const seen = new Set<Shape>();
  for (const [shape, key] of queue) {
    if (isMarked(shape) || looksSecret(key)) keys.add(key);
    for (const part of possibleParts(shape).filter((part) => !seen.has(part))) {
      // A schema that makes new shapes without end cannot be searched, so nothing is safe.
      if (seen.add(part).size > MOST_SHAPES) return keys.add(EVERY_KEY);
      for (const [name, field] of part.fields ?? []) queue.push([field(), String(name)]);
      const patterned = part.patternFields?.map(([, field]) => field) ?? [];
      for (const member of [part.rest, part.items, ...(part.prefix ?? []), ...patterned]) {
        if (member) queue.push([member(), key]);
      }
    }
  }
  return keys;
});

/**
 * Whether constants that stand where a secret belongs are really one credential, as in
 * `z.literal(process.env.API_KEY)`. A short word, such as "none", is not. `null` or `""` beside it makes no set of it.
 */
export function isCredential(values: readonly unknown[] | undefined): boolean {
  if (!values || values.length > 4) return false;
  const [only, other] = values.filter((value) => value !== null && value !== undefined && value !== "");
  return other === undefined && typeof only === "string" && !/^[A-Za-z]{0,8}$/.test(only);
}

const SOME_STRING: Shape = { types: ["string"] };
const shownOpen = weakMemo((shape: Shape) => copy(shape, false));
const shownSecret = weakMemo((shape: Shape) => copy(shape, true));

/** A shape as it may be described, which is without its credentials. `key` is the one that it stands under. */
export function shownShape(shape: Shape, key?: unknown, isSecret = false): Shape {
  return (isSecret || looksSecret(key) || isMarked(shape) ? shownSecret : shownOpen)(shape);
}

function copy(shape: Shape, isSecret: boolean): Shape {
  if (isSecret && isCredential(constantsOf(shape))) return SOME_STRING;
  // The branches of a fixed set are one constant each, and no credentials for that.
  if (constantsOf(shape)) return shape;
  const inner =
    (part: LazyShape): LazyShape =>
    () =>
      shownShape(part(), undefined, isSecret);
  const { fields, rest, items, prefix, allOf, unions, output, notation, checkName } = shape;
  return {
    ...shape,
    // A check's source may compare with the secret.
    checkName: isSecret && /=>|\{/.test(checkName ?? "") ? undefined : checkName,
    notation: notation && ((write, or) => notation((member) => write(shownShape(member, undefined, isSecret)), or)),
    output: output && inner(output),
    fields: fields && new Map([...fields].map(([key, field]) => [key, () => shownShape(field(), key)])),
    rest: rest && inner(rest),
    items: items && inner(items),
    prefix: prefix?.map(inner),
    allOf: allOf?.map(inner),
    unions: unions?.map((union) => union.map(inner)),
  };
}
