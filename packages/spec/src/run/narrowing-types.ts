import type { FitOf, Input } from "../model/types.js";
import type { IsConstant } from "../model/union-types.js";

/** Anything but `any`. A value that already has the spec's type is not narrowed: an invalid number is still a number. */
export type Typed<V> = V & (0 extends 1 & V ? never : unknown);

/** A constant with a mark could no longer index an object, so constants are narrowed as by any guard. */
type Markable<V> = V extends unknown ? (IsConstant<V> extends true ? never : V) : never;

/** `unknown` if the spec may refuse a value of its own type, and `V` could be one. Otherwise `never`. */
export type MayRefuse<S, V> = [FitOf<S>] extends ["all"]
  ? never
  : 0 extends 1 & V
    ? never
    : [Extract<Markable<V>, Input<S>>] extends [never]
      ? never
      : unknown;

type Tuples<V> = V extends readonly (infer Item)[] ? (Item[] extends V ? never : V) : never;

/**
 * TypeScript takes the members of a union that a guard names out of its failing branch, unless they lack one of its
 * keys. An optional key leaves the type as usable as it was, but a tuple is taken to have it.
 */
export type Checked<T, V> = T extends null | undefined
  ? T
  : T & ([Tuples<V>] extends [never] ? { readonly "~valid"?: never } : { readonly "~valid": unknown });
