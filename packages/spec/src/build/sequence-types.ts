import type { Conformed, Flat, Input, Sequence, Side, TypeOf, Unchecked } from "../model/types.js";

export type AnySequence = Sequence<unknown, unknown, unknown>;

type ElementOf<S, Of extends Side> = S extends AnySequence ? Extract<TypeOf<S, Of>, unknown[]>[number] : TypeOf<S, Of>;

export type Element<S, Of extends Side> = [S] extends [unknown] ? ElementOf<S, Of> : never;

type MayBeAbsent<R> = {
  [K in keyof R]: R[K] extends Sequence<unknown, infer Tagged, unknown>
    ? undefined extends Tagged
      ? K
      : never
    : never;
}[keyof R];

export type Named<R> = Flat<
  { -readonly [K in keyof R as Exclude<K, MayBeAbsent<R>>]: Conformed<R[K]> } & {
    [K in MayBeAbsent<R>]?: Conformed<R[K]>;
  }
>;

/**
 * A union of keys has no order. Inference visits properties as they were written, though, and intersects what it
 * finds into overloads, of which the last can be had. The keys of a spread are not always visited in their place.
 */
type LastKey<R> = { [K in keyof R]: (key: () => K) => void } extends { [K in keyof R]: (key: infer All) => void }
  ? All extends () => infer Last
    ? Last
    : never
  : never;

type InOrder<R, Later extends unknown[] = []> = [keyof R] extends [never]
  ? Later
  : LastKey<R> extends infer Last extends keyof R
    ? InOrder<{ [K in keyof R as K extends Last ? never : K]: R[K] }, [R[Last], ...Later]>
    : never;

export type PartsOf<R> = string extends keyof R ? [AnySequence] : R extends Required<R> ? InOrder<R> : [AnySequence];

type RunOf<S, Of extends Side> = [S] extends [AnySequence] ? Extract<TypeOf<S, Of>, unknown[]> : [TypeOf<S, Of>];

type Joined<Parts, Of extends Side, Done extends unknown[] = []> = Parts extends [infer S, ...infer Rest]
  ? Joined<Rest, Of, [...Done, ...RunOf<S, Of>]>
  : Done;

type TupleOr<Items extends unknown[], Otherwise> = number extends Items["length"] ? Otherwise : Items;

/** The array that a `cat` matches. */
export type ItemsOf<R, Of extends Side> = TupleOr<Joined<PartsOf<R>, Of>, Element<R[keyof R], Of>[]>;

/** The parameters that a part stands for. They are `any` from where the grammar leaves their positions open. */
type ArgsOf<S> = [S] extends [AnySequence]
  ? [S] extends [{ readonly "~args"?: infer Args extends unknown[] }]
    ? Args
    : Unchecked[]
  : [Input<S>];

export type JoinedArgs<Parts, Done extends unknown[] = []> = Parts extends readonly [infer S, ...infer Rest]
  ? Rest extends []
    ? [...Done, ...ArgsOf<S>]
    : number extends ArgsOf<S>["length"]
      ? [...Done, ...Unchecked[]]
      : ArgsOf<S> extends Required<ArgsOf<S>>
        ? JoinedArgs<Rest, [...Done, ...ArgsOf<S>]>
        : [] extends JoinedArgs<Rest>
          ? [...Done, ...ArgsOf<S>, ...JoinedArgs<Rest>]
          : [...Done, ...Unchecked[]]
  : Parts extends readonly []
    ? Done
    : [...Done, ...Unchecked[]];
