import type { AjvValidator, Class, InputOf, OutputOf, Predicate, Schema, StandardSchema } from "@expounder/runtime";
import type { HoldsUnion } from "./union-types.js";

/** Facts about a spec that do not change what it accepts. */
export interface Meta<T = unknown> {
  /** Any other key is yours, for `s.metaOf` and for transformers. */
  readonly [key: string]: Unchecked;
  /** A short name for people. Shown in JSON Schema, and in key tables where there is no description. */
  readonly title?: string;
  /** Shown in key tables and in JSON Schema. */
  readonly description?: string;
  readonly examples?: readonly T[];
  /** What the `defaults` transformer puts in place of `undefined`. */
  readonly default?: T;
  /** Masks the value in every report. */
  readonly sensitive?: boolean;
  /** Stands for this spec in JSON Schema, which cannot express a predicate. */
  readonly jsonSchema?: Readonly<Record<string, unknown>>;
}

interface StandardIssue {
  readonly message: string;
  readonly path?: readonly PropertyKey[];
}

type StandardResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

type JsonSchemaWriter = (options: {
  readonly target: string;
  readonly libraryOptions?: Record<string, unknown> | undefined;
}) => Record<string, unknown>;

/** Standard Schema and Standard JSON Schema. */
export interface StandardProps<Input, Output> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
  readonly jsonSchema: { readonly input: JsonSchemaWriter; readonly output: JsonSchemaWriter };
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
}

/**
 * A spec that accepts `In`, and gives `Out` from `ensure` and `Tagged` from `conform`. `_Fit` is the builders' note of
 * whether it takes every `In`. No member uses it, so it never decides what is assignable.
 */
export interface ConformingSpec<Out = unknown, Tagged = unknown, In = unknown, _Fit = unknown> {
  readonly "~standard": StandardProps<In, Out>;
  readonly "~spec": true;
  /** Only in the type. */
  readonly "~conformed"?: { readonly value: Tagged };
}

/** A spec that accepts a `T`, which `ensure` gives back as it is. */
export interface Spec<T = unknown, _Fit = unknown> extends ConformingSpec<T, Unchecked, T> {}

/**
 * A grammar for an array of `Element`s. Inside another, it matches a run of that one's elements. `Out` and `In` are
 * tuples where the length is fixed, and `Args` is what it makes of a function's parameters.
 */
export interface Sequence<
  Element = unknown,
  Tagged = unknown,
  InElement = Element,
  Out = Element[],
  In = InElement[],
  Args = Unchecked[],
> extends ConformingSpec<Out, Tagged, In> {
  /** Only in the type. */
  readonly "~sequence": true;
  /** Only in the type. */
  readonly "~args"?: Args;
}

// biome-ignore lint/suspicious/noExplicitAny: lets a predicate be written inline without an annotation
export type Unchecked = any;

/** What may stand where a spec can: a spec, a predicate, a class, or any schema that the library takes. */
export type SpecLike<T = Unchecked> =
  Exclude<Schema, Predicate | Class> | (((value: T) => unknown) & NoConverter) | (Class & NoConverter);

/** `String` and its like are functions too. Each is known by a static member, whose type here is the advice. */
interface NoConverter {
  readonly fromCharCode?: "String is not a spec: use s.string";
  readonly isSafeInteger?: "Number is not a spec: use s.number or s.int";
  readonly asIntN?: "BigInt is not a spec: use s.bigint";
  readonly keyFor?: "Symbol is not a spec: use s.symbol";
}

export type SpecRecord = Readonly<Record<string, SpecLike>>;

type Tested<S, Otherwise> = S extends StandardSchema<unknown, unknown> | Class
  ? Otherwise
  : S extends (value: Unchecked) => value is infer T
    ? T
    : S extends (value: infer T) => unknown
      ? unknown extends T
        ? unknown
        : T
      : Otherwise;

/**
 * The type that `ensure` gives for a spec.
 *
 * @example
 * type User = s.Infer<typeof User>;
 */
export type Infer<S> = Tested<S, OutputOf<S>>;

/** The type of the values that a spec accepts. It differs from {@link Infer} only through a conformer. */
export type Input<S> = Tested<S, InputOf<S>>;

/** The type that `conform` gives for a spec, with branch tags. */
export type Conformed<S> =
  S extends ConformingSpec<infer Out, infer Tagged, unknown>
    ? 0 extends 1 & Tagged
      ? unknown extends FitOf<S>
        ? Unstated<Out>
        : Out
      : Tagged
    : Infer<S>;

/** A spec that was only declared a `Spec<T>` may hold an `or` for a union in `T`, so nothing is claimed of its tags. */
type Unstated<T> = true extends HoldsUnion<T> ? Unchecked : T;

/**
 * `"all"` for a spec that takes every value of its type, as `s.string` does, and `"some"` for one such as `s.email`.
 * The parts of a spec make a union of theirs. It is `unknown` where the type was declared, and not built.
 */
export type FitOf<S> = [S] extends [unknown] ? EachFit<S> : never;

/** A union keeps the name of its alias, which a user's declarations could not reach were it exported. */
type EachFit<S> = S extends { readonly add: unknown } | { readonly "~converts": true } | { readonly "~sequence": true }
  ? "some"
  : S extends Spec<Unchecked, infer Fit> | ConformingSpec<Unchecked, Unchecked, Unchecked, infer Fit>
    ? Fit
    : S extends StandardSchema<unknown, unknown> | AjvValidator
      ? "some"
      : S extends (value: Unchecked) => value is Unchecked
        ? "all"
        : "some";

/** Infers which options were given. */
export type Naming<Options extends PropertyKey> = { readonly [Name in Options]?: unknown };

/** `"some"` if any option but the `Plain` ones was given. */
export type FitWith<Options, Plain> = [Options] extends [Plain] ? "all" : "some";

/** No spec is one. It tells `s.pred` and `s.conformer` what they will be given, where they are written in its place. */
export interface Given<T> {
  readonly "~given": unknown extends T ? Unchecked : T;
}

/** `unknown`, since `Never` always is. As part of a result, it lets `T` be inferred from a {@link Given}. */
export type Takes<T, Never> = [Never] extends [never] ? unknown : { readonly "~given": T };

export type Side = "out" | "tagged" | "in";

export type TypeOf<S, Of extends Side> = Of extends "out" ? Infer<S> : Of extends "in" ? Input<S> : Conformed<S>;

export type Same<A, B> = [A, B, unknown extends A ? 1 : 0] extends [B, A, unknown extends B ? 1 : 0] ? true : false;

/** The plain `Spec<T>` wherever it says all, so that an editor shows one type and not three. */
export type SpecFor<Out, Tagged, In, Fit = "some"> = [Same<Out, Tagged>, Same<Out, In>] extends [true, true]
  ? Spec<Out, Fit>
  : ConformingSpec<Out, Tagged, In, Fit>;

/** Anything that may stand for a spec, as a spec of the same types. */
export type AsSpec<S> =
  S extends Sequence<unknown, unknown, unknown> ? S : SpecFor<Infer<S>, Conformed<S>, Input<S>, FitOf<S>>;

/** Makes an editor show an intersection of objects as one object. */
export type Flat<T> = T extends readonly unknown[] | Date | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>
  ? T
  : T extends object
    ? { [K in keyof T]: T[K] }
    : T;

/** One `{ tag, value }` for each branch. */
export type Branches<R, Tag = keyof R> = Tag extends keyof R ? { tag: Tag; value: Conformed<R[Tag]> } : never;
