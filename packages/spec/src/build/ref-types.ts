import type { Conformed, FitOf, Infer, Input, Same, Sequence, SpecFor } from "../model/types.js";
import type { HoldsUnion, MembersOf, Opaque } from "../model/union-types.js";
import type { Multi } from "./multi.js";

/** A union may come from an `or`, so a reference to one conforms to something unknown, until `def` closes the circle. */
export type Referred<Out> =
  true extends HoldsUnion<Out> ? { readonly "~ref": Out } | NonNullable<unknown> | Extract<Out, null | undefined> : Out;

type Refers<T, Depth extends unknown[] = []> = Depth["length"] extends 12
  ? false
  : 0 extends 1 & T
    ? false
    : T extends { readonly "~ref": unknown }
      ? true
      : Refers<MembersOf<T>, [...Depth, 0]>;

/** `T`, with the conformed form of `S` for each reference that has the type of `S`. */
type Tied<T, S> =
  true extends Refers<T>
    ? Extract<T, { readonly "~ref": unknown }> extends { readonly "~ref": infer Out }
      ? [Extract<T, { readonly "~ref": unknown }>] extends [never]
        ? Within<T, S>
        : Same<Out, Infer<S>> extends true
          ? Within<Conformed<S>, S> | Extract<T, null | undefined>
          : unknown
      : never
    : T;

type Within<T, S> = T extends Opaque
  ? T
  : T extends readonly (infer Item)[]
    ? Item[] extends T
      ? Tied<Item, S>[]
      : { [K in keyof T]: Tied<T[K], S> }
    : T extends ReadonlySet<infer Item>
      ? Set<Tied<Item, S>>
      : T extends ReadonlyMap<infer Key, infer Item>
        ? Map<Key, Tied<Item, S>>
        : { [K in keyof T]: Tied<T[K], S> };

/** A named spec. The references in it that state its own type are taken to lead back to it. */
export type Defined<S, Otherwise> =
  true extends Refers<Conformed<S>>
    ? S extends Multi<infer Out, unknown, infer In, infer By>
      ? Multi<Out, Tied<Conformed<S>, S>, In, By>
      : S extends Sequence<infer Item, unknown, infer InItem, infer Out, infer In, infer Args>
        ? Sequence<Item, Tied<Conformed<S>, S>, InItem, Out, In, Args>
        : SpecFor<Infer<S>, Tied<Conformed<S>, S>, Input<S>, FitOf<S>>
    : Otherwise;
