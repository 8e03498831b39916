import { unknownName } from "@expounder/printer";
import { isRecord, literal } from "@expounder/values";

export type Check = readonly [test: (value: unknown) => boolean, expected: string];

export const TEXT: Check = [(value) => typeof value === "string", "a string"];
export const FLAG: Check = [(value) => typeof value === "boolean", "true or false"];
export const RECORD: Check = [isRecord, "an object"];
export const FUNCTION: Check = [(value) => typeof value === "function", "a function"];
export const TEXTS: Check = [(value) => Array.isArray(value) && value.every(TEXT[0]), "an array of strings"];
/** For a field that is checked elsewhere, or may hold anything. */
export const ANYTHING: Check = [() => true, "anything"];
export const SECURITY: Check = [
  (value) => Array.isArray(value) && value.every((entry) => isRecord(entry) && Object.values(entry).every(TEXTS[0])),
  "an array such as [{ bearer: [] }]",
];

/** Throws a `TypeError` that names the first field that is unknown or wrong. A misspelled `query` would check nothing. */
export function checkFields(where: string, fields: unknown, checks: Readonly<Record<string, Check>>): void {
  if (!isRecord(fields)) throw new TypeError(`${where} should be an object, not ${literal(fields)}.`);
  for (const [name, value] of Object.entries(fields)) {
    const check = Object.hasOwn(checks, name) ? checks[name] : undefined;
    if (!check) throw new TypeError(`${where}: ${unknownName("field", name, Object.keys(checks)).message}`);
    if (value !== undefined && !check[0](value)) {
      throw new TypeError(`${where}: ${name} should be ${check[1]}, not ${literal(value)}.`);
    }
  }
}
