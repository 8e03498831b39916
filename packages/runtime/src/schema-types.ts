/** Anything that follows Standard Schema, as zod, Valibot, ArkType and specs do. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: never) => unknown;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/** A function that Ajv compiled. */
export interface AjvValidator {
  (data: never): unknown;
  readonly schema: unknown;
}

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
export type Schema = StandardSchema<unknown, unknown> | AjvValidator | EarlyZod | CustomSchemas[keyof CustomSchemas];

type Validated<S> = S extends { $async: true; (data: never): Promise<infer T>; (data: never): boolean }
  ? T
  : S extends (data: unknown) => data is infer T
    ? T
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
