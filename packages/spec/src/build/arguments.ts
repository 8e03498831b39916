import { isObject, isRecord, literal } from "@expounder/values";
import { didYouMean } from "../model/structure.js";

export type Expectation = readonly [test: (value: unknown) => boolean, expected: string];

const isSchema = (value: unknown): boolean => isObject(value) && "~standard" in value;

export const FLAG: Expectation = [(value) => typeof value === "boolean", "true or false"];
export const TEXT: Expectation = [(value) => typeof value === "string", "a string"];
export const FUNCTION: Expectation = [(value) => typeof value === "function", "a function"];
export const WHOLE: Expectation = [(value) => Number.isInteger(value) && Number(value) >= 0, "an integer, 0 or more"];
export const ANYTHING: Expectation = [() => true, "anything"];
export const RECORD: Expectation = [(value) => isRecord(value) && !isSchema(value), "a plain object"];

export function oneOf(...values: readonly string[]): Expectation {
  return [(value) => values.includes(value as string), values.map((value) => literal(value)).join(" or ")];
}

/** Throws a `TypeError` that names the call and the argument. */
export function checkArgument(call: string, what: string, value: unknown, [test, expected]: Expectation): void {
  if (test(value)) return;
  const given = isSchema(value)
    ? "a schema"
    : Array.isArray(value) && value.some(isSchema)
      ? "an array"
      : literal(value);
  throw new TypeError(`${call}(): ${what} should be ${expected}, not ${given}.`);
}

/** Refuses a wrong or unknown option. A misspelled `closed` must not leave an object open in silence. */
export function checkSettings(call: string, options: unknown, known: Readonly<Record<string, Expectation>>): void {
  const names = Object.keys(known);
  checkArgument(call, "the options", options, [RECORD[0], `an object with any of ${names.join(", ")}`]);
  for (const [name, value] of Object.entries(options as object)) {
    if (!names.includes(name)) {
      const advice = didYouMean(name, names) || ` Use one of: ${names.join(", ")}.`;
      throw new TypeError(`${call}() has no option ${literal(name)}.${advice}`);
    }
    if (value !== undefined) checkArgument(call, name, value, known[name] as Expectation);
  }
}
