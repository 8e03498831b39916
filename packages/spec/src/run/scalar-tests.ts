import type { Rule } from "@expounder/model";
import { weakMemo } from "@expounder/values";
import type { FormOf, ScalarType } from "../model/node.js";

const tagOf = (value: unknown): string => Object.prototype.toString.call(value);

// A tag holds across realms, where `instanceof` does not. Jest's sandbox is another realm.
export function isDate(value: unknown): value is Date {
  return (value instanceof Date || tagOf(value) === "[object Date]") && !Number.isNaN((value as Date).getTime());
}

export const TYPE_TESTS: Readonly<Record<ScalarType, (value: unknown) => boolean>> = {
  any: () => true,
  string: (value) => typeof value === "string",
  number: Number.isFinite,
  integer: Number.isInteger,
  boolean: (value) => typeof value === "boolean",
  bigint: (value) => typeof value === "bigint",
  symbol: (value) => typeof value === "symbol",
  date: isDate,
  bytes: (value) => ArrayBuffer.isView(value) && tagOf(value) === "[object Uint8Array]",
};

export const UUID = /^[0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12}$/;
/** RFC 5322's dot-atom, at a host name of two labels or more. */
const EMAIL =
  /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@[a-zA-Z\d]+(?:-+[a-zA-Z\d]+)*(?:\.[a-zA-Z\d]+(?:-+[a-zA-Z\d]+)*)+$/;

/** The RegExp that decides a rule, if one does. */
export const regExpOf: (rule: Rule) => RegExp | null = weakMemo((rule: Rule) => {
  if (rule.kind === "pattern") return new RegExp(rule.pattern, rule.flags);
  if (rule.kind !== "format" || rule.format === "url") return null;
  return rule.format === "uuid" ? UUID : EMAIL;
});

export function codePoints(text: string): number {
  let count = text.length;
  for (let index = 0; index < text.length; index++) {
    if ((text.codePointAt(index) as number) > 0xffff) count--;
  }
  return count;
}

/** Whether a value that has the right type keeps a rule. */
export function keepsRule(rule: Rule, value: unknown): boolean {
  if (rule.kind === "range") {
    const [low, high] = (rule.bound === "min" ? [rule.limit, value] : [value, rule.limit]) as [number, number];
    return rule.inclusive ? low <= high : low < high;
  }
  const text = value as string;
  if (rule.kind === "size") {
    const size = typeof value === "number" ? value : codePoints(text);
    return (rule.bound === "max" || size >= rule.limit) && (rule.bound === "min" || size <= rule.limit);
  }
  // The URL parser mends spaces in silence, so a string with one is not yet a URL.
  return regExpOf(rule)?.test(text) ?? (!/\s/.test(text) && URL.canParse(text));
}

export function fitsScalar({ type, rules }: FormOf<"scalar">, value: unknown): boolean {
  return TYPE_TESTS[type](value) && rules.every((rule) => keepsRule(rule, value));
}
