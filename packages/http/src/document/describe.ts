import { type AjvFunction, ajvAdapter, behaviourOf, schemaOf } from "@expounder/adapter-ajv";
import { SchemaDocument } from "@expounder/json-schema";
import type { Schema } from "@expounder/runtime";
import { shapeFor } from "../contract/parts.js";
import { converterOptions } from "./converter-options.js";
import { Definitions } from "./definitions.js";
import { fromJson } from "./from-json.js";
import { fromShape } from "./from-shape.js";
import { type Node, type Side, withLoss } from "./node.js";

interface StandardJsonSchema {
  readonly "~standard"?: {
    readonly vendor: string;
    readonly jsonSchema?: Record<Side, (options: { target: string; libraryOptions?: object }) => unknown>;
  };
}

/** One side of a schema as JSON Schema: in the validator's own words where it has them, else from its shape. */
export function describe(schema: Schema, side: Side, unnamed: string): Node {
  const definitions = new Definitions<unknown>(side, unnamed);
  const validate = schema as unknown as AjvFunction;
  if (ajvAdapter.accepts(schema) && !behaviourOf(validate).isJtd) {
    const { schema: json, document } = schemaOf(validate);
    if (json === undefined) return withLoss({}, "standalone code holds no schema, so this is documented as anything");
    return fromJson(json, document, definitions);
  }
  const standard = (schema as StandardJsonSchema)["~standard"];
  let refusal: string | undefined;
  for (const target of standard?.jsonSchema ? ["draft-2020-12", "draft-07"] : []) {
    let json: unknown;
    try {
      json = standard?.jsonSchema?.[side]({ target, libraryOptions: converterOptions(standard.vendor, side) });
    } catch (error) {
      refusal ??= error instanceof Error ? error.message : String(error);
      continue;
    }
    return fromJson(json, new SchemaDocument(json), definitions);
  }
  const shape = shapeFor(schema);
  const isDescribed = Object.keys(shape).some((field) => field !== "identities");
  const node = isDescribed ? fromShape(shape, side, definitions) : {};
  if (refusal !== undefined) return withLoss(node, `the validator gives no JSON Schema, so detail is lost: ${refusal}`);
  return isDescribed ? node : withLoss(node, "the validator gives no JSON Schema, so this is documented as anything");
}
