import {
  isDataReference,
  isSchemaObject,
  listAt,
  pointerSteps,
  rulesOf,
  type SchemaObject,
  typesOf,
} from "@expounder/json-schema";
import type { Rule } from "@expounder/model";
import { testIfQuick } from "@expounder/model";
import { exactAt, isRounded, mergeTypeNames, type Place, sameData, weakMemo } from "@expounder/values";
import { faultOf } from "../error-facts.js";
import { authorsWords } from "./authors-words.js";
import { coerce, hasType } from "./coercion.js";
import { fail, type Visit } from "./visit.js";

/** The keywords that a walk judges for itself, or that judge nothing. Ajv is asked about any other. */
export const WALKED = new Set(
  `type nullable const enum minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength pattern
  format minItems maxItems uniqueItems items prefixItems additionalItems unevaluatedItems contains minContains
  maxContains minProperties maxProperties required properties patternProperties additionalProperties
  unevaluatedProperties propertyNames dependencies dependentRequired dependentSchemas allOf anyOf oneOf not if then
  else discriminator errorMessage $ref $dynamicRef $recursiveRef $dynamicAnchor $recursiveAnchor $anchor $id id $schema
  $defs definitions $comment title description default examples deprecated readOnly writeOnly`
    .split(/\s+/)
    .concat("false schema"),
);

const COMBINATORS = ["$ref", "$dynamicRef", "$recursiveRef", "allOf", "anyOf", "oneOf", "not", "if"];

/** What a schema asks, read once: schemas differ so much that looking up an absent keyword is slow. */
export const summaryOf = weakMemo((schema: SchemaObject) => {
  const types = typesOf(schema);
  const constant =
    schema.const === undefined || isDataReference(schema.const)
      ? undefined
      : [exactAt(schema, "const") ?? schema.const];
  const members = listAt(schema, "enum");
  return {
    types: types && Object.freeze(mergeTypeNames(types)),
    sets: Object.entries({
      const: constant,
      enum: members?.some(isRounded) ? members.map((each, index) => exactAt(members, index) ?? each) : members,
    }).flatMap(([keyword, allowed]) => (allowed ? [{ keyword, allowed }] : [])),
    rules: rulesOf(schema),
    asked: Object.keys(schema).filter((keyword) => !WALKED.has(keyword) || isDataReference(schema[keyword])),
    combines: COMBINATORS.some((keyword) => schema[keyword] !== undefined),
  };
});

/** Whether a schema asks only for a type that a string, a number or a boolean has. Such a value needs no visit. */
export function plainlyPasses({ tracer }: Visit, schema: unknown, value: unknown): boolean {
  const isPlain = typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
  if (!isPlain || tracer.behaviour.mutates || !isSchemaObject(schema)) return false;
  const { types, sets, rules, asked, combines } = summaryOf(schema);
  return !combines && sets.length + rules.length + asked.length === 0 && (!types || hasAnyType(value, types));
}

function hasAnyType(value: unknown, types: readonly string[]): boolean {
  for (const type of types) if (hasType(value, type)) return true;
  return false;
}

/** Checks the type, and gives `false` if it is wrong. A coercion moves the visit on to the new value. */
export function checkType(visit: Visit): boolean {
  const { types } = summaryOf(visit.schema);
  const { value } = visit.at;
  if (!types) return true;
  const { behaviour, testimony } = visit.tracer;
  // Whether NaN and Infinity are numbers depends on an option.
  const isRefused =
    typeof value === "number" && !Number.isFinite(value) && testimony.about(visit.at, "type").length > 0;
  if (!isRefused && hasAnyType(value, types)) return true;
  const coerced = behaviour.coerces !== "no" && !isRefused && coerce(value, types, behaviour.coerces === "arrays");
  if (coerced) visit.at = visit.at.becoming(coerced.value);
  else {
    const expected = isRefused ? types.map((type) => (type === "number" ? "finite" : type)) : types;
    fail(visit, "type", { kind: "type", at: visit.at, expected }, visit.schema.type);
  }
  return Boolean(coerced);
}

export function checkConstants(visit: Visit): void {
  const { schema, at } = visit;
  for (const { keyword, allowed } of summaryOf(schema).sets) {
    const isAmong = (value: unknown): boolean => sameData(value, at.value);
    // Only Ajv has the digits that a large integer was written with.
    const isOut = isRounded(at.value)
      ? isListed(visit, keyword) || !allowed.some((value) => Number(value) === at.value)
      : !allowed.some(isAmong);
    if (isOut) {
      fail(visit, keyword, { kind: "one-of", at, allowed }, schema[keyword]);
    }
  }
}

/** Whether Ajv complains of this very keyword here. */
function isListed({ tracer, at, schema }: Visit, keyword: string): boolean {
  return tracer.testimony.about(at, keyword).some(({ params }) => Object.values(params).includes(schema[keyword]));
}

export function checkRules(visit: Visit): void {
  for (const [keyword, rule] of summaryOf(visit.schema).rules) {
    const holds = ruleHolds(rule, visit);
    const { schema, at } = visit;
    if (holds === false || (holds === undefined && isListed(visit, keyword))) {
      const limit = rule.kind === "range" && exactAt(schema, keyword);
      const more = rule.kind === "pattern" ? authorsWords(schema) : limit && { limit };
      fail(visit, keyword, { ...rule, ...(more as object), at }, schema[keyword]);
    } else if (holds === undefined) visit.unsure = true;
  }
}

/** `undefined` where the answer depends on Ajv's options or formats. */
function ruleHolds(rule: Rule, { at, tracer, schema }: Visit): boolean | undefined {
  const { value } = at;
  switch (rule.kind) {
    case "range": {
      if (typeof value !== "number") return true;
      const limit = Number(rule.limit);
      if (value === limit && isRounded(value)) return undefined;
      return value === limit ? rule.inclusive : rule.bound === "min" ? value > limit : value < limit;
    }
    case "size": {
      const size = sizeIn(rule.unit, at, rule.limit);
      if (size === undefined) return true;
      return size === rule.limit || (rule.bound !== "exact" && (rule.bound === "min") === size > rule.limit);
    }
    case "multiple-of": {
      if (typeof value !== "number") return true;
      const quotient = value / Number(rule.divisor);
      if (Math.abs(quotient) >= 1e13 || isRounded(value)) return undefined;
      return Number.isInteger(quotient) || (Math.abs(quotient - Math.round(quotient)) < 0.01 ? undefined : false);
    }
    case "pattern": {
      if (typeof value !== "string") return true;
      // Ajv may have another engine, so its word is taken wherever it gives one.
      const isGuarded = typeof schema.maxLength === "number" && value.length > schema.maxLength;
      const isAjvs = isGuarded || tracer.behaviour.listsAll || tracer.testimony.about(at, "pattern").length > 0;
      const pattern = isAjvs ? null : tracer.document.pattern(rule.pattern);
      return pattern ? testIfQuick(pattern, value) : undefined;
    }
    default:
      return typeof value === "string" || typeof value === "number" ? undefined : true;
  }
}

/** How many keys Ajv sees in an object. Symbols are listed last. */
export function keyCount({ kind, keys }: Place): number {
  return kind === "object" ? keys.findLastIndex((key) => typeof key === "string") + 1 : 0;
}

function sizeIn(unit: string, at: Place, limit: number): number | undefined {
  const { value } = at;
  if (unit === "items") return Array.isArray(value) ? value.length : undefined;
  if (unit === "keys") return hasType(value, "object") ? keyCount(at) : undefined;
  if (typeof value !== "string") return undefined;
  return value.length > 2 * limit + 1 ? value.length : [...value].length;
}

/** Takes Ajv's word on the user's own keywords, and on those whose value comes from the data. */
export function askAjv(visit: Visit): void {
  const { schema, at, tracer } = visit;
  for (const keyword of summaryOf(schema).asked) {
    const errors = tracer.testimony.about(at, keyword);
    const reference = schema[keyword];
    if (errors.length === 0) visit.unsure = true;
    for (const error of errors) {
      tracer.testimony.used.add(error);
      if (!isDataReference(reference) || (keyword !== "const" && keyword !== "enum"))
        visit.failures.push(faultOf(error, at));
      // These errors quote another part of the value, which may be a secret.
      else if (keyword === "const") fail(visit, keyword, { kind: "same-as", at, other: follow(reference.$data, at) });
      else fail(visit, keyword, { kind: "predicate", at, name: `${keyword} ${reference.$data}` });
    }
  }
}

/** The path that a `$data` pointer leads to. */
export function follow(pointer: string, from: Place): unknown[] {
  const rise = pointer.match(/^\d+/)?.[0];
  const { path } = from;
  return [...(rise === undefined ? [] : path.slice(0, path.length - Number(rise))), ...pointerSteps(pointer)];
}
