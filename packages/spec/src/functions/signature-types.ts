import type { JoinedArgs } from "../build/sequence-types.js";
import type { Input, Unchecked } from "../model/types.js";
import type { IsUnion, Opaque } from "../model/union-types.js";
import type { ArgsSpec } from "./contract.js";

/** What a spec says nothing of is left unchecked, as it is for a function with no spec. */
type Loose<T> = unknown extends T
  ? Unchecked
  : T extends object
    ? unknown extends (T extends readonly unknown[] ? T[number] : T[keyof T])
      ? { [K in keyof T]: unknown extends T[K] ? Unchecked : T[K] }
      : T
    : T;

type Listed<List> =
  true extends IsUnion<List>
    ? Unchecked[]
    : List extends unknown[]
      ? List[number][] extends List
        ? true extends IsUnion<List[number]>
          ? Unchecked[]
          : List
        : List
      : Unchecked[];

type Stated<A> = ArgsSpec extends A
  ? Unchecked[]
  : [A] extends [readonly unknown[]]
    ? JoinedArgs<A>
    : [A] extends [{ readonly "~sequence": true }]
      ? JoinedArgs<[A]>
      : Listed<Input<A>>;

/** The parameters that an `args` spec describes. Conformers only decide the verdict, so these are its inputs. */
export type ParametersOf<A> =
  Stated<A> extends infer List extends unknown[] ? { [K in keyof List]: Loose<List[K]> } : never;

export type ResultOf<R> = Input<R> | PromiseLike<Input<R>>;

/**
 * Has `true` among its members if some value could be both an `A` and a `B`. A spec may rightly say more than a type,
 * as `s.set` does of a `string`, or less, as an open `s.keys` does of an interface.
 */
type Meets<A, B, Depth extends unknown[] = []> = A extends B
  ? true
  : B extends A
    ? true
    : Depth["length"] extends 4
      ? true
      : MembersMeet<A, B, [...Depth, 0]>;

type MembersMeet<A, B, Depth extends unknown[]> = [A, B] extends
  | [readonly (infer X)[], readonly (infer Y)[]]
  | [ReadonlySet<infer X>, ReadonlySet<infer Y>]
  | [ReadonlyMap<unknown, infer X>, ReadonlyMap<unknown, infer Y>]
  ? Meets<X, Y, Depth>
  : [A, B] extends [(...args: never) => unknown, (...args: never) => unknown]
    ? true
    : [Extract<A | B, Opaque | readonly unknown[]>, A | B] extends [never, object]
      ? [keyof A & keyof B] extends [never]
        ? Partial<A> extends A
          ? true
          : Partial<B> extends B
            ? true
            : false
        : false extends { [K in keyof A & keyof B]-?: true extends Meets<A[K], B[K], Depth> ? true : false }[keyof A &
              keyof B]
          ? false
          : true
      : false;

/** The members of `Given` that a parameter could not hold. */
type Unfit<Given, Param> = Given extends unknown ? (true extends Meets<Given, Param> ? never : Given) : never;

type At<List extends unknown[], K> = K extends keyof List ? List[K] : number extends List["length"] ? never : undefined;

type WrongPlaces<P extends unknown[], List extends unknown[]> = {
  [K in keyof P]-?: number extends K ? never : [Unfit<At<List, K>, P[K]>] extends [never] ? never : K;
}[number];

type WrongRest<P extends unknown[], List extends unknown[]> = [Unfit<Required<List>[number], P[number]>] extends [never]
  ? never
  : "rest";

/** A spread can put the keys of a `cat` in another order than the type has, so there any order will do. */
type FitsSomehow<P extends unknown[], List extends unknown[]> = P["length"] extends List["length"]
  ? [Unfit<List[number], P[number]> | Unfit<P[number], List[number]>] extends [never]
    ? true
    : false
  : false;

type Needed<List extends unknown[]> = List extends [...infer Before, infer Last]
  ? undefined extends Last
    ? Needed<Before>
    : List
  : List;

type IsLonger<List, P extends unknown[]> = number extends P["length"]
  ? false
  : { [K in keyof List]: 0 } extends [...{ [K in keyof P]-?: 0 }, 0, ...(0 | undefined)[]]
    ? true
    : false;

/** Refuses a function with no parameter for an argument that every call must pass. */
export type TakesAll<P extends unknown[], A, List extends unknown[] = Stated<A>> = never[] extends List
  ? unknown
  : IsLonger<List, P> extends false
    ? unknown
    : IsLonger<Needed<List>, P> extends false
      ? unknown
      : { readonly "args lists more arguments than the function takes": never };

type ArgsVerdict<P extends unknown[], A, List extends unknown[] = Stated<A>> = [
  WrongPlaces<P, List> | (number extends P["length"] ? WrongRest<P, List> : never),
] extends [never]
  ? unknown
  : [A, FitsSomehow<P, List>] extends [{ readonly "~sequence": true }, true]
    ? unknown
    : never;

type Returned<T> = T extends void ? undefined : T;

type RetVerdict<T, R> = [T] extends [never] ? unknown : true extends Meets<Returned<T>, Input<R>> ? unknown : never;

/** `unknown` if a function could keep its spec. Of one with overloads, a type shows only the last, so it passes. */
export type Verdict<F, A, R> = F extends {
  (...args: infer First): unknown;
  (...args: infer P extends unknown[]): infer T;
}
  ? [First, P] extends [P, First]
    ? TakesAll<P, A> & ArgsVerdict<P, A> & RetVerdict<Awaited<T>, R>
    : unknown
  : unknown;
