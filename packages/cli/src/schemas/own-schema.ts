import { jsonSchema } from "@expounder/ajv-compiler";
import { explainData, type Schema } from "@expounder/runtime";
import { weakMemo } from "@expounder/values";
import { nameOf } from "./address.js";
import { type Loaded, stopWith } from "./documents.js";

/** One of the command line's own schemas, which needs no check itself. */
export const ownSchema: (schema: object) => Schema = weakMemo((schema: object) =>
  jsonSchema(schema, { validateSchema: false, meta: false }),
);

/** Stops unless a file that the command line reads for itself matches its schema. */
export async function explainOwn(schema: object, document: Loaded, noun: string): Promise<void> {
  const explanation = explainData(ownSchema(schema), document.value);
  if (explanation) await stopWith(document, explanation, `The ${noun} ${nameOf(document.url)} is not valid.`);
}
