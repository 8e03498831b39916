import type { AjvValidator, InputOf, OutputOf, Schema, StandardSchema } from "@expounder/runtime";

/** Facts about a spec that do not change what it accepts. */
export interface Meta<T = unknown> {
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

/** A spec that accepts `In`, and gives `Out` from `ensure` and `Tagged` from `conform`. */
export interface ConformingSpec<Out = unknown, Tagged = unknown, In = unknown> {
  readonly "~standard": StandardProps<In, Out>;
  readonly "~spec": true;
  /** Only in the type. */
  readonly "~conformed"?: { readonly value: Tagged };
}

/** A spec that accepts a `T` and leaves it as it is. */
export interface Spec<T = unknown> extends ConformingSpec<T, T, T> {}

/** A grammar for an array of `Element`s. Inside another, it matches a run of that one's elements. */
export interface Sequence<Element = unknown, Tagged = unknown, InElement = Element>
  extends ConformingSpec<Element[], Tagged, InElement[]> {
  /** Only in the type. */
  readonly "~sequence": true;
}

// biome-ignore lint/suspicious/noExplicitAny: lets a predicate be written inline without an annotation
export type Unchecked = any;

/** What may stand where a spec can: a spec, a predicate, or any schema that the library takes. */
export type SpecLike<T = Unchecked> = Exclude<Schema, AjvValidator> | ((value: T) => unknown);

export type SpecRecord = Readonly<Record<string, SpecLike>>;

type Tested<S, Otherwise> =
  S extends StandardSchema<unknown, unknown>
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
export type Conformed<S> = S extends ConformingSpec<unknown, infer Tagged, unknown> ? Tagged : Infer<S>;

export type Side = "out" | "tagged" | "in";

export type TypeOf<S, Of extends Side> = Of extends "out" ? Infer<S> : Of extends "in" ? Input<S> : Conformed<S>;

export type Same<A, B> = [A, B, unknown extends A ? 1 : 0] extends [B, A, unknown extends B ? 1 : 0] ? true : false;

/** The plain `Spec<T>` wherever it says all, so that an editor shows one type and not three. */
export type SpecFor<Out, Tagged, In> = [Same<Out, Tagged>, Same<Out, In>] extends [true, true]
  ? Spec<Out>
  : ConformingSpec<Out, Tagged, In>;

/** Anything that may stand for a spec, as a spec of the same types. */
export type AsSpec<S> = S extends Sequence<unknown, unknown, unknown> ? S : SpecFor<Infer<S>, Conformed<S>, Input<S>>;

/** Makes an editor show an intersection of objects as one object. */
export type Flat<T> = T extends readonly unknown[] | Date | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>
  ? T
  : T extends object
    ? { [K in keyof T]: T[K] }
    : T;

/** One `{ tag, value }` for each branch. */
export type Branches<R, Tag = keyof R> = Tag extends keyof R ? { tag: Tag; value: Conformed<R[Tag]> } : never;
