import type {
  Branches,
  Conformed,
  ConformingSpec,
  FitOf,
  Infer,
  Input,
  SpecFor,
  SpecLike,
  SpecRecord,
} from "../model/types.js";
import type { After, And, Next } from "./and-types.js";
import { make, toNode, toOrderedParts } from "./make.js";

/**
 * All of some specs, in order, stopping at the first that fails. Each sees the value as the
 * conformers before it left it, and never sees branch tags.
 *
 * @example
 * const Even = s.and(s.int, (n) => n % 2 === 0);
 */
export function and<A extends SpecLike, B extends After<[A]>>(a: A, b: B | Next<A>): And<[A, B]>;
export function and<A extends SpecLike, B extends After<[A]>, C extends After<[A, B]>>(
  a: A,
  b: B | Next<A>,
  c: C | Next<A, B>,
): And<[A, B, C]>;
export function and<A extends SpecLike, B extends After<[A]>, C extends After<[A, B]>, D extends After<[A, B, C]>>(
  a: A,
  b: B | Next<A>,
  c: C | Next<A, B>,
  d: D | Next<A, B, C>,
): And<[A, B, C, D]>;
export function and<
  A extends SpecLike,
  B extends After<[A]>,
  C extends After<[A, B]>,
  D extends After<[A, B, C]>,
  E extends After<[A, B, C, D]>,
>(a: A, b: B | Next<A>, c: C | Next<A, B>, d: D | Next<A, B, C>, e: E | Next<A, B, C, D>): And<[A, B, C, D, E]>;
export function and<
  A extends SpecLike,
  B extends After<[A]>,
  C extends After<[A, B]>,
  D extends After<[A, B, C]>,
  E extends After<[A, B, C, D]>,
  F extends After<[A, B, C, D, E]>,
>(
  a: A,
  b: B | Next<A>,
  c: C | Next<A, B>,
  d: D | Next<A, B, C>,
  e: E | Next<A, B, C, D>,
  f: F | Next<A, B, C, D, E>,
): And<[A, B, C, D, E, F]>;
export function and<T extends readonly SpecLike[]>(...specs: T): And<T>;
export function and(...specs: readonly SpecLike[]): ConformingSpec {
  return make({ op: "and", nodes: specs.map((spec) => toNode(spec, "s.and")) });
}

/**
 * The first branch that fits. It conforms to `{ tag, value }`.
 *
 * @example
 * const Id = s.or({ name: s.string, number: s.posInt });
 */
export function or<R extends SpecRecord>(
  branches: R,
): SpecFor<Infer<R[keyof R]>, Branches<R>, Input<R[keyof R]>, FitOf<R[keyof R]>> {
  const parts = toOrderedParts(branches, "s.or");
  if (parts.length === 0) throw new TypeError("s.or() needs at least one branch.");
  return make({ op: "or", parts });
}

/** A spec, or `null`, as in `s.nilable(s.string)`. For a key that may be absent, use `opt`. */
export function nilable<S extends SpecLike>(
  spec: S,
): SpecFor<Infer<S> | null, Conformed<S> | null, Input<S> | null, FitOf<S>> {
  return make({ op: "nilable", node: toNode(spec, "s.nilable") });
}
