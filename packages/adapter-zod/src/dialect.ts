import type { Budget, Fact, Shape } from "@expounder/model";
import type { Place } from "@expounder/values";
import { type Path, textMemo } from "@expounder/values";

/** A schema of either major version. Only its dialect looks inside. */
export type ZodSchema = object;

/** How a schema is built from others. */
export type Structure =
  | { readonly type: "leaf" }
  | { readonly type: "wrapper" | "nullable"; readonly inner: ZodSchema }
  | { readonly type: "object"; readonly fields: Readonly<Record<PropertyKey, ZodSchema>>; readonly rest?: ZodSchema }
  | { readonly type: "array"; readonly prefix: readonly ZodSchema[]; readonly items?: ZodSchema }
  | {
      readonly type: "record" | "map";
      readonly key: ZodSchema;
      readonly value: ZodSchema;
      readonly exhaustive?: boolean;
      readonly loose?: boolean;
    }
  | { readonly type: "set"; readonly value: ZodSchema }
  | { readonly type: "union"; readonly options: readonly ZodSchema[]; readonly tag?: string }
  | { readonly type: "intersection"; readonly parts: readonly ZodSchema[] }
  | { readonly type: "pipe"; readonly first: ZodSchema; readonly second: ZodSchema };

/** An issue of either major version. Paths are relative to the schema that was run. */
export type Issue = {
  readonly path: Path;
  readonly custom?: string;
  /** The value that the check saw, where zod tells. */
  readonly seen?: { readonly value: unknown };
} & (
  | { readonly type: "fact"; readonly fact: Fact }
  | { readonly type: "unknown-keys"; readonly keys: readonly unknown[] }
  /** `branches` is empty when no tag matched; the path then ends at the tag. */
  | { readonly type: "union"; readonly branches: readonly (readonly Issue[])[]; readonly tags?: readonly unknown[] }
  | { readonly type: "ambiguous"; readonly matches: readonly number[] }
  | { readonly type: "key" | "member"; readonly issues: readonly Issue[] }
);

/** Reads a run's issues, as many as the budget takes. */
export type Issues = (budget: Budget) => readonly Issue[];

/** What running a schema gave. */
export interface Run {
  readonly output: unknown;
  /** Absent on success. */
  readonly issues?: Issues;
}

/** What differs between zod 3 and zod 4. */
export interface Dialect {
  structure(schema: ZodSchema): Structure;
  /** What a schema says by itself, apart from the schemas it is built from. */
  traits(schema: ZodSchema): Shape;
  isOptional(schema: ZodSchema): boolean;
  /** Whether this schema itself calls a function of the user's. */
  callsUser(schema: ZodSchema): boolean;
  /** `at` is where a part that is run again stands, which zod 3 tells its refinements. */
  run(schema: ZodSchema, value: unknown, at?: Place): Run | "needs-async";
  runAsync(schema: ZodSchema, value: unknown): Promise<Run>;
}

export const ANYTHING: Shape = {};

const TYPE_NAMES: Readonly<Record<string, string>> = {
  int: "integer",
  tuple: "array",
  record: "object",
  void: "undefined",
  nan: "NaN",
  nonoptional: "defined",
};

/** The fact for zod's name of an expected type. */
export function typeFact(expected: unknown): Fact {
  return factForType(String(expected));
}

const factForType = textMemo(
  (name): Fact =>
    name === "never" ? { kind: "forbidden" } : { kind: "type", expected: Object.freeze([typeName(name)]) },
);

export function typeName(name: unknown): string {
  return Object.hasOwn(TYPE_NAMES, String(name)) ? (TYPE_NAMES[String(name)] as string) : String(name);
}
