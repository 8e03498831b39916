import type { SchemaObject } from "@expounder/json-schema";
import { _, type Ajv, type CodeKeywordDefinition, str } from "ajv";
import type { Linked } from "../link/linked.js";
import { Evaluation, type Step } from "./evaluation.js";

/** Ajv's `Type.Num` and `Type.Str`, which tell how a step is written in an error's path. */
const [INDEX, KEY] = [0, 1];

function keywordFor(type: "array" | "object", evaluation: Evaluation): CodeKeywordDefinition {
  const keyword = type === "array" ? "unevaluatedItems" : "unevaluatedProperties";
  const left = (schema: SchemaObject, data: object): Step[] => evaluation.left(schema, data);
  return {
    keyword,
    type,
    schemaType: ["boolean", "object"],
    trackErrors: true,
    error: {
      message: ({ params }) =>
        type === "array" ? str`must NOT have more than ${params.step} items` : "must NOT have unevaluated properties",
      params: ({ params }) =>
        type === "array" ? _`{limit: ${params.step}}` : _`{unevaluatedProperty: ${params.step}}`,
    },
    code(cxt) {
      const { gen, schema, parentSchema, data, it } = cxt;
      if (schema === true) return;
      evaluation.prepare(parentSchema);
      const steps = _`${gen.scopeValue("func", { ref: left })}(${gen.scopeValue("obj", { ref: parentSchema })}, ${data})`;
      const [valid, isAllValid] = [gen.name("valid"), gen.let("valid", true)];
      gen.forOf("key", gen.const("left", steps), (step) => {
        if (schema === false) {
          cxt.error(false, { step });
          gen.var(valid, false);
        } else cxt.subschema({ keyword, dataProp: step, dataPropType: type === "array" ? INDEX : KEY }, valid);
        gen.if(_`!${valid}`, () => {
          gen.assign(isAllValid, false);
          if (!it.allErrors || (schema === false && type === "array")) gen.break();
        });
      });
      cxt.ok(isAllValid);
    },
  };
}

/** Adds `unevaluatedProperties` and `unevaluatedItems`. Call the result after compiling from the schema at `address`. */
export function addUnevaluated(ajv: Ajv, linked: Linked): (address: string) => void {
  const evaluation = new Evaluation(linked);
  ajv.addKeyword(keywordFor("object", evaluation)).addKeyword(keywordFor("array", evaluation));
  return (address) => evaluation.compile(ajv, address);
}
