import { concatMap, weakMemo } from "@expounder/values";
import { testIfQuick } from "./patterns.js";
import type { LazyShape, Shape } from "./shape.js";

function closure(top: Shape, next: (shape: Shape) => readonly LazyShape[]): readonly Shape[] {
  const found = new Set([top]);
  for (const shape of found) for (const part of next(shape)) found.add(part());
  return [...found];
}

/** A shape and all that must hold with it, outermost first. */
export const certainParts: (shape: Shape) => readonly Shape[] = weakMemo((top: Shape) =>
  closure(top, (shape) => shape.allOf ?? []),
);

/** A shape and all that may apply at the same place, through any branch or condition. */
export const possibleParts: (shape: Shape) => readonly Shape[] = weakMemo((top: Shape) =>
  closure(top, (shape) => [...(shape.allOf ?? []), ...(shape.unions ?? []).flat(), ...(shape.sometimes ?? [])]),
);

/** The keys that a shape names, in any branch. */
export const declaredKeys: (shape: Shape) => ReadonlySet<unknown> = weakMemo(
  (shape: Shape) =>
    new Set(possibleParts(shape).flatMap((part) => [...(part.fields?.keys() ?? []), ...(part.required ?? [])])),
);

function patternFields(shape: Shape, key: unknown): Shape[] {
  if (typeof key !== "string" || !shape.patternFields) return [];
  return shape.patternFields.filter(([pattern]) => testIfQuick(pattern, key) !== false).map(([, field]) => field());
}

/** Whether a shape has a key in mind, by name or by pattern. */
export function knowsKey(shape: Shape, key: unknown): boolean {
  return declaredKeys(shape).has(key) || possibleParts(shape).some((part) => patternFields(part, key).length > 0);
}

/** What one shape, without its parts, says about the value one step down. */
export function childShapes(shape: Shape, step: unknown): Shape[] {
  const item = typeof step === "number" ? (shape.prefix?.[step] ?? shape.items) : undefined;
  if (item) return [item()];
  const field = shape.fields?.get(step);
  const found = [...(field ? [field()] : []), ...patternFields(shape, step)];
  return found.length === 0 && shape.rest ? [shape.rest()] : found;
}

/** What a shape surely asks of one key. */
export function fieldShape(shape: Shape, key: unknown): Shape | undefined {
  const found = concatMap(certainParts(shape), (part) => childShapes(part, key));
  return found.length > 1 ? { allOf: found.map((field) => () => field) } : found[0];
}

/** The patterns by which some shapes take keys. */
export function keyPatterns(shapes: readonly Shape[]): RegExp[] {
  return concatMap(concatMap(shapes, possibleParts), (part) => part.patternFields?.map(([pattern]) => pattern) ?? []);
}

/** The fixed set of values that a shape allows, if it has one. */
export function constantsOf(shape: Shape, depth = 0): readonly unknown[] | undefined {
  const parts = certainParts(shape);
  const sets = parts.flatMap((part) => (part.values ? [part.values] : []));
  if (sets.length > 0) return sets.reduce((a, b) => (b.length < a.length ? b : a));
  if (parts.some((part) => part.types?.length === 1 && part.types[0] === "null")) return [null];
  for (const union of depth < 8 ? parts.flatMap((part) => part.unions ?? []) : []) {
    const branches = union.map((branch) => constantsOf(branch(), depth + 1));
    if (branches.every((values) => values !== undefined)) return [...new Set(branches.flat())];
  }
  return undefined;
}

const aliasChain = weakMemo((top: Shape) =>
  closure(top, (part) => (part.allOf?.length === 1 && !part.fields ? part.allOf : [])),
);

/** The nearest name or description, looking through aliases and wrappers. */
export function annotation(shape: Shape, field: "name" | "description"): string | undefined {
  return aliasChain(shape).find((part) => part[field] !== undefined)?.[field];
}

/** The shapes with these names among `starts` and their parts. */
export function findNamed(starts: readonly Shape[], names: readonly string[]): Map<string, Shape> {
  const found = new Map<string, Shape>();
  for (const part of starts.flatMap(possibleParts)) {
    if (part.name !== undefined && names.includes(part.name) && !found.has(part.name)) found.set(part.name, part);
  }
  return found;
}
