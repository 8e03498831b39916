import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { expoundStr } from "expounder";

/** A report at one line a problem, which is how most tests read best. */
export function say(schema, value, options = {}) {
  return expoundStr(schema, value, { layout: "compact", label: "", ...options }).trimEnd();
}

/** A full report without its heading and footer. */
export function body(schema, value, options = {}) {
  const report = expoundStr(schema, value, { printSpecs: false, ...options });
  return `\n${report.replace(/^-- Spec failed -+\n\n/, "").replace(/\n-+\nDetected .*\n$/, "")}`;
}

/** Compiles with a plain Ajv, as an application would. */
export function ajv(schema, options = {}, Class = Ajv) {
  return addFormats(new Class({ allErrors: true, strict: false, ...options })).compile(schema);
}

export function ajv2020(schema, options = {}) {
  return ajv(schema, options, Ajv2020);
}

export const string = { type: "string" };
export const integer = { type: "integer" };

/** An object schema that requires all its keys. */
export function record(properties, more = {}) {
  return { type: "object", properties, required: Object.keys(properties), ...more };
}
