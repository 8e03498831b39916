import type {
  Branches,
  Conformed,
  Given,
  Infer,
  Input,
  Sequence,
  SpecFor,
  SpecLike,
  SpecRecord,
  Unchecked,
} from "../model/types.js";
import { make, toNode, toOrderedParts } from "./make.js";
import type { AnySequence, Element, ItemsOf, JoinedArgs, Named, PartsOf } from "./sequence-types.js";

// These are not exported, so that a user's declarations write them out, and need not name them.
type Cat<R> = Sequence<
  Element<R[keyof R], "out">,
  Named<R>,
  Element<R[keyof R], "in">,
  ItemsOf<R, "out">,
  ItemsOf<R, "in">,
  JoinedArgs<PartsOf<R>>
>;

type IfSingle<S, Then, Otherwise> = [Extract<S, AnySequence>] extends [never] ? Then : Otherwise;

/** A run of the elements of `S`. `Args` holds where `S` is a single one. */
type Over<S, Tagged, Args> = Sequence<
  Element<S, "out">,
  Tagged,
  Element<S, "in">,
  Element<S, "out">[],
  Element<S, "in">[],
  IfSingle<S, Args, Unchecked[]>
>;

/** One of the parts in the union `S`. */
type Either<S, Tagged> = Sequence<
  Element<S, "out">,
  Tagged,
  Element<S, "in">,
  IfSingle<S, [Infer<S>], Element<S, "out">[]>,
  IfSingle<S, [Input<S>], Element<S, "in">[]>,
  IfSingle<S, [Input<S>], Unchecked[]>
>;

type Constrained<S> = [S] extends [AnySequence] ? S : Either<S, Conformed<S>>;

/**
 * Parts that follow each other in an array. It conforms to an object of them.
 *
 * @example
 * const Ingredient = s.cat({ quantity: s.number, unit: s.string });
 */
export function cat<R extends SpecRecord>(parts: R): Cat<R> {
  return make({ op: "cat", parts: toOrderedParts(parts, "s.cat") });
}

/**
 * The first of some parts that lets the whole sequence match. It conforms to `{ tag, value }`.
 *
 * @example
 * const Option = s.alt({ flag: s.set("-v"), named: s.cat({ key: s.set("-o"), file: s.string }) });
 */
export function alt<R extends SpecRecord>(branches: R): Either<R[keyof R], Branches<R>> {
  const parts = toOrderedParts(branches, "s.alt");
  if (parts.length === 0) throw new TypeError("s.alt() needs at least one branch.");
  return make({ op: "alt", parts });
}

/** A part any number of times, as in `s.star(s.int)`. It conforms to an array. */
export function star<S extends SpecLike>(part: S): Over<S, Conformed<S>[], Input<S>[]> {
  return make({ op: "star", node: toNode(part, "s.star") });
}

/** A part at least once, as in `s.plus(s.int)`. It conforms to an array. */
export function plus<S extends SpecLike>(part: S): Over<S, Conformed<S>[], [Input<S>, ...Input<S>[]]> {
  return make({ op: "plus", node: toNode(part, "s.plus") });
}

/** A part of a sequence that may be left out, as in `s.optional(s.int)`. For a key of an object, use `opt`. */
export function optional<S extends SpecLike>(part: S): Over<S, Conformed<S> | undefined, [Input<S>?]> {
  return make({ op: "optional", node: toNode(part, "s.optional") });
}

/**
 * A part whose conformed run must also pass some checks.
 *
 * @example
 * s.constrain(s.cat({ low: s.int, high: s.int }), ({ low, high }) => low <= high);
 */
export function constrain<S extends SpecLike, Check extends SpecLike<Conformed<S>> = SpecLike<Conformed<S>>>(
  part: S,
  // Behind a type parameter, `s.pred` does not infer its value from the other kinds of spec.
  ...checks: readonly (NoInfer<Check> | Given<Conformed<S>>)[]
): Constrained<S> {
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
