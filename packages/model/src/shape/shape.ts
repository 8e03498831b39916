import type { Rule } from "../facts.js";

/** Shapes refer to each other lazily, because schemas can be recursive and large. */
export type LazyShape = () => Shape;

/**
 * A schema as Expounder sees it, whichever validator it belongs to. Every field is optional, and
 * `{}` allows anything. Give the same object for the same schema each time.
 */
export interface Shape {
  readonly name?: string;
  readonly description?: string;
  /** It is on its way out. A text says what to use instead. */
  readonly deprecated?: boolean | string;
  /** Values here, and below here, are secrets. */
  readonly sensitive?: boolean;
  /** The objects and further names under which `defmsg` may hold a message for this schema. */
  readonly identities?: readonly (object | string)[];
  /** The types allowed. An empty list allows nothing. */
  readonly types?: readonly string[];
  /** The only values allowed. */
  readonly values?: readonly unknown[];
  readonly rules?: readonly Rule[];
  readonly fields?: ReadonlyMap<unknown, LazyShape>;
  readonly required?: readonly unknown[];
  readonly patternFields?: readonly (readonly [RegExp, LazyShape])[];
  /** The values of a record or Map, or under keys that `fields` does not list. */
  readonly rest?: LazyShape;
  /** The first items, as in a tuple. */
  readonly prefix?: readonly LazyShape[];
  /** The other items of an array, or a Set's members. */
  readonly items?: LazyShape;
  /** Schemas that all apply too. An alias or a wrapper has just one. */
  readonly allOf?: readonly LazyShape[];
  /** Unions, each a list of branches of which one must hold. */
  readonly unions?: readonly (readonly LazyShape[])[];
  /** Schemas that apply only under some condition, or after a transform. */
  readonly sometimes?: readonly LazyShape[];
  /** Those of `sometimes` that depend on whether the value fits `test`. */
  readonly condition?: { readonly test: LazyShape; readonly ifFits: LazyShape; readonly otherwise: LazyShape };
  /** Keys that `fields` does not list are refused. */
  readonly closed?: boolean;
  /** It has a check of the user's that this shape does not describe. */
  readonly refined?: boolean;
  /** The name of that check, where it has one. */
  readonly checkName?: string;
  /** The author's message for that check. */
  readonly checkMessage?: string;
  /** Writes a container that the fields above describe only roughly. `write` writes a member. */
  readonly notation?: (write: (member: Shape) => string, or: string) => string;
  /** A function of the user's sees the value before the shapes in `allOf` do. */
  readonly preprocessed?: boolean;
  /** What a valid value becomes, where a pipe or a transform changes it. */
  readonly output?: LazyShape;
  /** Gives the value that stands in for a missing one. */
  readonly default?: () => unknown;
}
