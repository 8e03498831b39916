import type { Rule } from "@expounder/model";
import { sizeRules } from "../model/count.js";
import type { ScalarType } from "../model/node.js";
import type { Spec } from "../model/types.js";
import { isDate } from "../run/scalar-tests.js";
import { checkArgument, checkSettings, type Expectation, WHOLE } from "./arguments.js";
import { toCount } from "./collections.js";
import { make } from "./make.js";

function scalar<T, Fit>(type: ScalarType, ...rules: Rule[]): Spec<T, Fit> {
  return make({ op: "scalar", type, rules });
}

/** Anything at all. */
export const any: Spec<unknown, "all"> = scalar("any");
/** Any string. */
export const string: Spec<string, "all"> = scalar("string");
/** A finite number. */
export const number: Spec<number, "some"> = scalar("number");
/** An integer. */
export const int: Spec<number, "some"> = scalar("integer");
/** An integer above 0. */
export const posInt: Spec<number, "some"> = scalar("integer", {
  kind: "range",
  bound: "min",
  limit: 0,
  inclusive: false,
});
/** An integer below 0. */
export const negInt: Spec<number, "some"> = scalar("integer", {
  kind: "range",
  bound: "max",
  limit: 0,
  inclusive: false,
});
/** An integer from 0 up. */
export const natInt: Spec<number, "some"> = scalar("integer", {
  kind: "range",
  bound: "min",
  limit: 0,
  inclusive: true,
});
/** `true` or `false`. */
export const boolean: Spec<boolean, "all"> = scalar("boolean");
/** Any bigint. */
export const bigint: Spec<bigint, "all"> = scalar("bigint");
/** Any symbol. */
export const symbol: Spec<symbol, "all"> = scalar("symbol");
/** A valid `Date`. */
export const date: Spec<Date, "some"> = scalar("date");
/** A `Uint8Array`, which a `Buffer` is too. */
export const bytes: Spec<Uint8Array, "all"> = scalar("bytes");
/** A UUID of any version, as a string. */
export const uuid: Spec<string, "some"> = scalar("string", { kind: "format", format: "uuid" });
/** An absolute URL, as a string. */
export const url: Spec<string, "some"> = scalar("string", { kind: "format", format: "url" });
/** An email address. */
export const email: Spec<string, "some"> = scalar("string", { kind: "format", format: "email" });

/** Every built-in spec, by name. */
export const publicSpecs = Object.freeze({
  string,
  number,
  int,
  posInt,
  negInt,
  natInt,
  boolean,
  bigint,
  symbol,
  date,
  bytes,
  uuid,
  url,
  email,
  any,
});

/** `min` and `max` are in the range; `above` and `below` are not. */
export interface Range<T> {
  readonly min?: T;
  readonly max?: T;
  readonly above?: T;
  readonly below?: T;
}

const FINITE: Expectation = [Number.isFinite, "a finite number"];

function inRange<T extends number | bigint | Date>(
  call: string,
  type: ScalarType,
  range: Range<T>,
  each: Expectation,
): Spec<T, "some"> {
  checkSettings(call, range, { min: each, max: each, above: each, below: each });
  const rule = (bound: "min" | "max", limit: T | undefined, inclusive: boolean) =>
    limit === undefined ? [] : [{ kind: "range", bound, limit, inclusive } as const];
  const lower = [...rule("min", range.min, true), ...rule("min", range.above, false)];
  const upper = [...rule("max", range.max, true), ...rule("max", range.below, false)];
  const isEmpty = lower.some((low) =>
    upper.some((high) => (low.inclusive && high.inclusive ? low.limit > high.limit : low.limit >= high.limit)),
  );
  if (isEmpty)
    throw new TypeError(`${call}(): nothing lies in this range, since its lower bound is not below its upper.`);
  return scalar(type, ...lower, ...upper);
}

/**
 * An integer in a range.
 *
 * @example
 * const Port = s.intIn({ min: 1, max: 65535 });
 */
export function intIn(range: Range<number>): Spec<number, "some"> {
  return inRange("s.intIn", "integer", range, FINITE);
}

/** A finite number in a range, such as `s.numberIn({ min: 0, below: 1 })`. */
export function numberIn(range: Range<number>): Spec<number, "some"> {
  return inRange("s.numberIn", "number", range, FINITE);
}

/** A bigint in a range, such as `s.bigintIn({ min: 0n })`. */
export function bigintIn(range: Range<bigint>): Spec<bigint, "some"> {
  return inRange("s.bigintIn", "bigint", range, [(limit) => typeof limit === "bigint", "a bigint"]);
}

/** A `Date` in a range, such as `s.dateIn({ min: new Date("2020-01-01") })`. */
export function dateIn(range: Range<Date>): Spec<Date, "some"> {
  return inRange("s.dateIn", "date", range, [isDate, "a valid Date"]);
}

/** Lengths are in code points, as in JSON Schema. */
export interface StringOptions {
  readonly length?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly pattern?: RegExp;
}

const PATTERN: Expectation = [(value) => Object.prototype.toString.call(value) === "[object RegExp]", "a RegExp"];

/**
 * A string of some length, or that matches a pattern.
 *
 * @example
 * const Handle = s.stringOf({ minLength: 3, maxLength: 15, pattern: /^\w+$/ });
 */
export function stringOf(options: StringOptions): Spec<string, "some"> {
  checkSettings("s.stringOf", options, { length: WHOLE, minLength: WHOLE, maxLength: WHOLE, pattern: PATTERN });
  const { length, minLength, maxLength, pattern } = options;
  const rules = sizeRules(toCount("s.stringOf", length, minLength, maxLength), "characters");
  // With `g` or `y`, a RegExp remembers where it stopped, and the same string would pass and fail by turns.
  const flags = pattern?.flags.replace(/[gyd]/g, "");
  if (pattern) rules.push({ kind: "pattern", pattern: pattern.source, ...(flags && { flags }) });
  return scalar("string", ...rules);
}

/** A string that matches a pattern, such as `s.matches(/^\d{5}$/)`. */
export function matches(pattern: RegExp): Spec<string, "some"> {
  checkArgument("s.matches", "the pattern", pattern, PATTERN);
  return stringOf({ pattern });
}
