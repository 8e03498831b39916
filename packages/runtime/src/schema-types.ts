// biome-ignore lint/suspicious/noTsIgnore: whether this is an error depends on the application
/** @ts-ignore: TypeBox is optional, and only this form of comment reaches the declarations. */
import type { Static } from "typebox";

/** Anything that follows Standard Schema, as zod, Valibot, ArkType and specs do. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: never) => unknown;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/** A function that gives something truthy for a valid value. */
// biome-ignore lint/suspicious/noExplicitAny: lets a predicate be written inline without an annotation
export type Predicate = (value: any) => unknown;

/** It stands for its instances. */
export type Class<Instance = unknown> = abstract new (...args: never) => Instance;

/** A function that Ajv compiled. */
export interface AjvValidator extends Predicate {
  readonly schema: unknown;
}

/** A schema of TypeBox 1, one of 0.34, or either of them compiled. */
type TypeBoxSchema =
  | { readonly "~kind": unknown }
  | { readonly static: unknown; readonly params: unknown[] }
  | { Check(value: unknown): boolean; Errors(value: unknown): unknown };

/** zod 3 from before it followed Standard Schema. */
interface EarlyZod<Input = unknown, Output = unknown> {
  readonly _input: Input;
  readonly _output: Output;
}

/**
 * Lets TypeScript know the schemas of an adapter of your own.
 *
 * @example
 * declare module "expounder" {
 *   interface CustomSchemas { rule: Rule }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: users add to it by declaration merging
export interface CustomSchemas {}

/** What every call takes as a schema. */
export type Schema =
  | StandardSchema<unknown, unknown>
  | AjvValidator
  | TypeBoxSchema
  | EarlyZod
  | Predicate
  | Class
  | CustomSchemas[keyof CustomSchemas];

type Validated<S> = S extends { $async: true; (data: never): Promise<infer T>; (data: never): boolean }
  ? T
  : S extends (data: Parameters<Predicate>[0]) => data is infer T
    ? T
    : S extends BooleanConstructor
      ? unknown
      : S extends Class<infer Instance>
        ? Instance
        : Checked<S>;

type Checked<S> = S extends { Check(value: unknown): value is infer T }
  ? T
  : S extends { readonly static: infer T }
    ? T
    : S extends { readonly "~kind": unknown }
      ? Static<S>
      : unknown;

/** The type that a schema gives for a valid value. */
export type OutputOf<S> =
  S extends StandardSchema<unknown, infer Output>
    ? Output
    : S extends EarlyZod<unknown, infer Output>
      ? Output
      : Validated<S>;

/** The type of the values that a schema accepts. */
export type InputOf<S> =
  S extends StandardSchema<infer Input, unknown> ? Input : S extends EarlyZod<infer Input> ? Input : Validated<S>;
