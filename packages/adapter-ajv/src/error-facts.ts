import { formatRule, mapAt, SchemaDocument, shapeReader, sizeRule } from "@expounder/json-schema";
import { type Fact, type Fault, notation, type Shape } from "@expounder/model";
import { isObject, type Place } from "@expounder/values";
import type { AjvError } from "./compiled.js";

/** An error, with the message that `ajv-errors` put in its place, or as `outer`, gave to a container around it. */
export type Reported = AjvError & { readonly custom?: string; readonly outer?: AjvError };

/** Undoes `ajv-errors`, which moves the errors it rewords into the `params` of one of its own. */
export function unwrapMessages(errors: readonly AjvError[]): readonly Reported[] {
  if (!errors.some(({ keyword }) => keyword === "errorMessage")) return errors;
  return errors.flatMap((error): Reported[] => {
    const originals = error.keyword === "errorMessage" ? error.params.errors : undefined;
    if (!Array.isArray(originals)) return "emUsed" in error ? [] : [error];
    return unwrapMessages(originals.map(({ emUsed: _, ...original }) => original)).map((original) => {
      if (original.custom !== undefined || original.outer) return original;
      return {
        ...original,
        ...(original.instancePath === error.instancePath ? { custom: error.message } : { outer: error }),
      };
    });
  });
}

/** What one error says by itself, about the value at `place`. */
export function faultOf(error: Reported, place: Place): Fault {
  const { keyword, params, custom } = error;
  const missing =
    params.missingProperty ?? (params.error === "tag" && params.tagValue === undefined ? params.tag : undefined);
  if (missing !== undefined) {
    const field = isObject(error.parentSchema) ? mapAt(error.parentSchema, "properties")?.[String(missing)] : undefined;
    return {
      kind: "missing-key",
      at: place,
      key: missing,
      shape: field === undefined ? undefined : looseShape(field),
      custom,
    };
  }
  const extra = params.additionalProperty ?? params.unevaluatedProperty;
  if (extra !== undefined) {
    const known = isObject(error.parentSchema) ? Object.keys(mapAt(error.parentSchema, "properties") ?? {}) : [];
    // JTD's path already ends at the key.
    return { kind: "unknown-key", at: params.error === "additional" ? place : place.child(extra), known, custom };
  }
  const isTag = keyword === "discriminator" && place.step !== params.tag;
  const at =
    error.propertyName !== undefined
      ? place.child(error.propertyName).asKey()
      : isTag
        ? place.child(params.tag)
        : place;
  const fact = factOf(error);
  const isDescribed = fact !== undefined && "spec" in fact && error.schema !== undefined;
  if (fact) return { ...fact, at, custom, ...(isDescribed && { shapes: [looseShape(error.schema)] }) };
  const isStock = error.message === undefined || /^must pass ".*" keyword validation$/.test(error.message);
  return { kind: "predicate", name: keyword, at, custom: custom ?? (isStock ? undefined : error.message) };
}

function looseShape(schema: unknown): Shape {
  return shapeReader(new SchemaDocument(schema))(schema);
}

const JTD_TYPES: Readonly<Record<string, string>> = {
  elements: "array",
  properties: "object",
  optionalProperties: "object",
  values: "object",
};

function factOf({ keyword, params, schema }: AjvError): Fact | undefined {
  const { limit, comparison } = params;
  if (typeof comparison === "string" && (typeof limit === "number" || typeof limit === "string")) {
    return {
      kind: "range",
      bound: comparison.startsWith(">") ? "min" : "max",
      inclusive: comparison.endsWith("="),
      limit,
    };
  }
  if (typeof limit === "number") {
    return sizeRule(keyword, limit) ?? (/items$/i.test(keyword) ? sizeRule("maxItems", limit) : undefined);
  }
  const spec = schema === undefined ? "..." : undefined;
  switch (keyword) {
    case "type": {
      const names = [params.type].flat().flatMap((type) => String(type).split(","));
      // JTD's `uint8` and the like keep their names, since 300 is an integer too.
      const plain = names.map((type) => type.replace(/float\d+/, "number"));
      return { kind: "type", expected: params.nullable ? [...plain, "null"] : plain };
    }
    case "const":
      return { kind: "one-of", allowed: [params.allowedValue] };
    case "enum":
      return Array.isArray(params.allowedValues) ? { kind: "one-of", allowed: params.allowedValues } : undefined;
    case "multipleOf":
      return { kind: "multiple-of", divisor: Number(params.multipleOf) };
    case "pattern":
      return { kind: "pattern", pattern: String(params.pattern) };
    case "format":
      return formatRule(String(params.format));
    case "uniqueItems":
      return { kind: "duplicates", groups: [[Number(params.i), Number(params.j)].sort((a, b) => a - b)] };
    case "contains":
      return {
        kind: "contains",
        spec: spec ?? notation(looseShape(schema)),
        bound: "min",
        limit: Number(params.minContains ?? 1),
      };
    case "not":
      return spec ? { kind: "forbidden" } : { kind: "forbidden", spec: notation(looseShape(schema)) };
    case "false schema":
    case "propertyNames":
      return { kind: "forbidden" };
    case "oneOf":
      return Array.isArray(params.passingSchemas) ? { kind: "ambiguous", matches: [] } : { kind: "predicate" };
    case "anyOf":
    case "union":
    case "if":
      return { kind: "predicate" };
    case "discriminator":
      return params.error === "tag" ? { kind: "type", expected: ["string"] } : { kind: "predicate", isTag: true };
    default:
      return Object.hasOwn(JTD_TYPES, keyword) ? { kind: "type", expected: [JTD_TYPES[keyword] as string] } : undefined;
  }
}
