import type {
  Branches,
  Conformed,
  ConformingSpec,
  Flat,
  Infer,
  Input,
  Same,
  SpecFor,
  SpecLike,
  SpecRecord,
} from "../model/types.js";
import { make, toNode, toOrderedParts } from "./make.js";
import type { Converting } from "./predicates.js";

/** The types of an `and` so far. */
interface Flow {
  out: unknown;
  tagged: unknown;
  in: unknown;
}

type Both<A, B> = unknown extends B ? A : [A] extends [B] ? A : [B] extends [A] ? B : Flat<A & B>;

type Replaces<S> = S extends Converting ? true : Same<Infer<S>, Input<S>> extends true ? false : true;

type Narrowed<F extends Flow, S, Out> = {
  out: Out;
  tagged: Same<Infer<S>, Conformed<S>> extends false
    ? Conformed<S>
    : Same<F["out"], F["tagged"]> extends true
      ? Out
      : S extends ConformingSpec | ((value: never) => unknown)
        ? F["tagged"]
        : Out;
  in: Same<F["out"], F["in"]> extends true ? Out : F["in"];
};

type Step<F extends Flow, S> =
  Replaces<S> extends true
    ? {
        out: Infer<S>;
        tagged: Conformed<S>;
        in: Same<F["out"], F["in"]> extends true ? Both<F["in"], Input<S>> : F["in"];
      }
    : Narrowed<F, S, Both<F["out"], Infer<S>>>;

type Through<T, F extends Flow = Flow> = T extends readonly [infer S, ...infer Rest] ? Through<Rest, Step<F, S>> : F;

type After<T> = SpecLike<Through<T>["out"]>;

type And<T> = SpecFor<Through<T>["out"], Through<T>["tagged"], Through<T>["in"]>;

/**
 * All of some specs, in order, stopping at the first that fails. Each sees the value as the
 * conformers before it left it, and never sees branch tags.
 *
 * @example
 * const Even = s.and(s.int, (n) => n % 2 === 0);
 */
export function and<A extends SpecLike, B extends After<[A]>>(a: A, b: B): And<[A, B]>;
export function and<A extends SpecLike, B extends After<[A]>, C extends After<[A, B]>>(
  a: A,
  b: B,
  c: C,
): And<[A, B, C]>;
export function and<A extends SpecLike, B extends After<[A]>, C extends After<[A, B]>, D extends After<[A, B, C]>>(
  a: A,
  b: B,
  c: C,
  d: D,
): And<[A, B, C, D]>;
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
export function or<R extends SpecRecord>(branches: R): SpecFor<Infer<R[keyof R]>, Branches<R>, Input<R[keyof R]>> {
  const parts = toOrderedParts(branches, "s.or");
  if (parts.length === 0) throw new TypeError("s.or() needs at least one branch.");
  return make({ op: "or", parts });
}

/** A spec, or `null`, as in `s.nilable(s.string)`. For a key that may be absent, use `opt`. */
export function nilable<S extends SpecLike>(spec: S): SpecFor<Infer<S> | null, Conformed<S> | null, Input<S> | null> {
  return make({ op: "nilable", node: toNode(spec, "s.nilable") });
}
