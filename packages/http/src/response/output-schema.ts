import type { Schema } from "@expounder/runtime";
import { weakMemo } from "@expounder/values";
import { Components } from "../document/components.js";
import { describe } from "../document/describe.js";
import type { Side } from "../document/node.js";

function standalone(schema: Schema, side: Side): object {
  const components = new Components(
    "#/$defs/",
    (node) => node,
    () => undefined,
  );
  const root = components.write(describe(schema, side, "Body"), "");
  return components.finish(($defs) => ({ ...root, $defs }));
}

/** Defaults and stripped keys make the two sides differ too, but the schema itself still takes its own output. */
function outline(json: object): string {
  return JSON.stringify(json, (key, value) =>
    key === "required" || key === "default" || (key === "additionalProperties" && value === false) ? undefined : value,
  );
}

/**
 * What checks a value of a schema's output type. A validator runs only forwards, so where a transform changes a
 * type, the JSON Schema that the documents promise stands in. Ajv is loaded only then.
 */
export const outputSchema: (schema: Schema) => Promise<Schema> = weakMemo(async (schema: Schema): Promise<Schema> => {
  const isOwnCheck = outline(standalone(schema, "output")) === outline(standalone(schema, "input"));
  return isOwnCheck ? schema : promisedSchema(schema);
});

/** The JSON Schema that the documents give for a response. */
export const promisedSchema: (schema: Schema) => Promise<Schema> = weakMemo(async (schema: Schema): Promise<Schema> => {
  const { jsonSchema } = await import("@expounder/ajv-compiler");
  return jsonSchema(standalone(schema, "output"), { draft: "2020-12" });
});
