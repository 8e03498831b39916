import type {
  Branches,
  Conformed,
  Flat,
  Infer,
  Input,
  Sequence,
  SpecFor,
  SpecLike,
  SpecRecord,
} from "../model/types.js";
import { make, toNode, toOrderedParts } from "./make.js";

type Element<S> = S extends Sequence<infer Item, unknown, unknown> ? Item : Infer<S>;
type InElement<S> = S extends Sequence<unknown, unknown, infer Item> ? Item : Input<S>;
type Over<S, Tagged> = Sequence<Element<S>, Tagged, InElement<S>>;

type MayBeAbsent<R> = {
  [K in keyof R]: R[K] extends Sequence<unknown, infer Tagged, unknown>
    ? undefined extends Tagged
      ? K
      : never
    : never;
}[keyof R];

type Named<R> = Flat<
  { -readonly [K in keyof R as Exclude<K, MayBeAbsent<R>>]: Conformed<R[K]> } & {
    [K in MayBeAbsent<R>]?: Conformed<R[K]>;
  }
>;

/**
 * Parts that follow each other in an array. It conforms to an object of them.
 *
 * @example
 * const Ingredient = s.cat({ quantity: s.number, unit: s.string });
 */
export function cat<R extends SpecRecord>(parts: R): Sequence<Element<R[keyof R]>, Named<R>, InElement<R[keyof R]>> {
  return make({ op: "cat", parts: toOrderedParts(parts, "s.cat") });
}

/**
 * The first of some parts that lets the whole sequence match. It conforms to `{ tag, value }`.
 *
 * @example
 * const Option = s.alt({ flag: s.set("-v"), named: s.cat({ key: s.set("-o"), file: s.string }) });
 */
export function alt<R extends SpecRecord>(
  branches: R,
): Sequence<Element<R[keyof R]>, Branches<R>, InElement<R[keyof R]>> {
  const parts = toOrderedParts(branches, "s.alt");
  if (parts.length === 0) throw new TypeError("s.alt() needs at least one branch.");
  return make({ op: "alt", parts });
}

/** A part any number of times, as in `s.star(s.int)`. It conforms to an array. */
export function star<S extends SpecLike>(part: S): Over<S, Conformed<S>[]> {
  return make({ op: "star", node: toNode(part, "s.star") });
}

/** A part at least once, as in `s.plus(s.int)`. It conforms to an array. */
export function plus<S extends SpecLike>(part: S): Over<S, Conformed<S>[]> {
  return make({ op: "plus", node: toNode(part, "s.plus") });
}

/** A part of a sequence that may be left out, as in `s.optional(s.int)`. For a key of an object, use `opt`. */
export function optional<S extends SpecLike>(part: S): Over<S, Conformed<S> | undefined> {
  return make({ op: "optional", node: toNode(part, "s.optional") });
}

/**
 * A part whose conformed run must also pass some checks.
 *
 * @example
 * s.constrain(s.cat({ low: s.int, high: s.int }), ({ low, high }) => low <= high);
 */
export function constrain<S extends SpecLike>(
  part: S,
  ...checks: readonly SpecLike<Conformed<S>>[]
): Over<S, Conformed<S>> {
  const node = toNode(part, "s.constrain");
  return make({ op: "constrain", node, checks: checks.map((check) => toNode(check, "s.constrain")) });
}

/**
 * A sequence as one element of another: an array inside the array.
 *
 * @example
 * s.cat({ name: s.string, scores: s.nested(s.star(s.int)) }); // ["Ann", [1, 2]]
 */
export function nested<S extends SpecLike>(sequence: S): SpecFor<Infer<S>, Conformed<S>, Input<S>> {
  return make({ op: "nested", node: toNode(sequence, "s.nested") });
}
