import type { Budget, Failure, Shape } from "@expounder/model";
import { type Path, type Place, pointerText, weakMemo } from "@expounder/values";
import { type AjvFunction, schemaOf } from "./compiled.js";
import { trace } from "./trace/trace.js";

/** As much of a compiled function as it takes to read a schema of any draft. */
const holderOf = weakMemo((schema: object) => ({ schema, evaluated: {} }) as AjvFunction);

export function jsonSchemaShape(schema: object): Shape {
  return schemaOf(holderOf(schema)).shapeOf(schema);
}

/**
 * What a JSON Schema finds wrong with a value that another validator has refused at some paths.
 * With `listsAll`, it looks nowhere else.
 */
export function jsonSchemaFailures(
  schema: object,
  paths: readonly Path[],
  listsAll: boolean,
  root: Place,
  budget: Budget,
): Failure[] {
  const errors = paths.map((path) => ({ keyword: "not", instancePath: pointerText(path), params: {} }));
  const behaviour = { listsAll, mutates: false, coerces: "no", isJtd: false } as const;
  return trace(schemaOf(holderOf(schema)), behaviour, errors, root, budget);
}
