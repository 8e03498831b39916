import { isObject, isPlain } from "@expounder/values";
import type { FuncKeywordDefinition } from "ajv";

/** TypeBox 1 keeps these under a key that is not enumerable, where Ajv would never look. */
interface Refinement {
  readonly check?: Check;
  readonly error?: (value: unknown) => string;
  /** Earlier releases have these names instead. */
  readonly refine?: Check;
  readonly callback?: Check;
  readonly message?: string;
}

type Check = (value: unknown) => boolean;

const KEYWORD = "typeBoxRefinements";

function validate(refinements: readonly Refinement[], value: unknown): boolean {
  const failed = refinements.filter(({ callback, refine = callback, check = refine }) => {
    try {
      return !check?.(value);
    } catch {
      // Unlike TypeBox, Ajv also asks about a value that other keywords refuse.
      return true;
    }
  });
  Object.assign(validate, {
    errors: failed.map(({ error, message }) => ({ keyword: KEYWORD, message: error?.(value) ?? message, params: {} })),
  });
  return failed.length === 0;
}

export const REFINEMENTS: FuncKeywordDefinition = { keyword: KEYWORD, validate, errors: true, post: true };

/** A schema with its refinements as a keyword. One that has none is given back as it is. */
export function withRefinements(schema: unknown): unknown {
  if (!isObject(schema) || !(Array.isArray(schema) || isPlain(schema))) return schema;
  const entries = Object.entries(schema).map(([key, part]) => [key, withRefinements(part)] as const);
  const refinements = schema["~refine"];
  if (!refinements && entries.every(([key, part]) => Object.is(part, schema[key]))) return schema;
  if (Array.isArray(schema)) return entries.map(([, part]) => part);
  return { ...Object.fromEntries(entries), ...(Array.isArray(refinements) && { [KEYWORD]: refinements }) };
}
