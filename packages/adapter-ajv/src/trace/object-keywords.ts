import { isSchemaObject, listAt, mapAt, type SchemaObject } from "@expounder/json-schema";
import { declaredKeys, fieldShape, knowsKey, testIfQuick } from "@expounder/model";
import { hasKey, Place, readKey, weakMemo } from "@expounder/values";
import { eachMember, isAllListed } from "./members.js";
import { keyCount, plainlyPasses } from "./value-keywords.js";
import {
  absorb,
  evaluatedOf,
  fail,
  keywordOf,
  ownMessage,
  shareEvaluated,
  tracksEvaluated,
  type Visit,
} from "./visit.js";

/** What a schema asks of an object's keys, read once. */
const keyRulesOf = weakMemo((schema: SchemaObject) => {
  const properties = mapAt(schema, "properties") ?? {};
  const patterns = Object.entries(mapAt(schema, "patternProperties") ?? {});
  const additional = schema.additionalProperties;
  return {
    properties,
    patterns,
    additional,
    known: Object.keys(properties).filter((key) => properties[key] !== false),
    required: listAt(schema, "required")?.map(String) ?? [],
    hasMembers: schema.properties !== undefined || patterns.length > 0 || additional !== undefined,
    hasNames: schema.propertyNames !== undefined,
    dependents: ["dependencies", "dependentRequired", "dependentSchemas"].filter((keyword) => keyword in schema),
  };
});

/** The value under a key as Ajv saw it: `undefined` counts as absent, and a default as present. */
function member({ at, tracer }: Visit, key: string): Place | undefined {
  const child = at.child(key);
  if (child.value !== undefined) return child;
  const filled = tracer.afterwards(child)?.value;
  return filled === undefined ? undefined : child.becoming(filled);
}

/** Enters an object's own keys. Where Ajv's list shows the others to be valid, by default only its suspects. */
function eachKey(visit: Visit, enter: (key: string) => void, most = isAllListed(visit) ? 0 : undefined): void {
  const { keys } = visit.at;
  eachMember(visit, keyCount(visit.at), (position) => keys[position] as string, enter, most);
}

function requireKey(visit: Visit, key: string, keyword: string): void {
  const { at, tracer, schema, probing } = visit;
  if ((hasKey(at.value as object, key) && readKey(at.value, key) !== undefined) || member(visit, key)) return;
  const child = at.child(key);
  if (!child.exists) {
    const shape = fieldShape(tracer.shapeOf(schema), key);
    const isDeclared = Object.hasOwn(mapAt(schema, "properties") ?? {}, key);
    fail(visit, keyword, { kind: "missing-key", at, key, shape: isDeclared ? shape : undefined }, key);
    return;
  }
  // The key is there, set to undefined, so it is its value that needs mending.
  const outcome = tracer.apply(mapAt(schema, "properties")?.[key], child, probing);
  if (outcome.failures.length > 0 && ownMessage(visit, keyword, key) === undefined) absorb(visit, outcome);
  else fail(visit, keyword, { kind: "type", at: child, expected: ["defined"] }, key);
}

export function checkObject(visit: Visit): void {
  const { schema, tracer, at, probing } = visit;
  if (at.kind !== "object") {
    // Ajv takes a Map or a Date for an object, and then misses its keys.
    const lacksKeys = listAt(schema, "required")?.some((key) => readKey(at.value, key) === undefined);
    const isRefused = ([key, field]: [string, unknown]): boolean =>
      readKey(at.value, key) !== undefined &&
      tracer.apply(field, new Place(readKey(at.value, key)), true).failures.length > 0;
    if (lacksKeys || Object.entries(mapAt(schema, "properties") ?? {}).some(isRefused))
      fail(visit, "required", { kind: "type", at, expected: ["plain object"] });
    return;
  }
  const { required, hasMembers, hasNames, dependents } = keyRulesOf(schema);
  for (const key of required) requireKey(visit, key, "required");
  if (hasMembers) checkMembers(visit);
  if (hasNames) {
    eachKey(visit, (key) => {
      const outcome = tracer.apply(schema.propertyNames, at.child(key).asKey(), probing);
      const custom = outcome.failures.length > 0 ? ownMessage(visit, "propertyNames", key) : undefined;
      if (custom === undefined) absorb(visit, outcome);
      else visit.failures.push({ kind: "any-of", at: outcome.at, branches: [outcome], custom });
    });
  }
  for (const keyword of dependents) checkDependents(visit, keyword);
}

function checkMembers(visit: Visit): void {
  const { schema, tracer, at, probing } = visit;
  const { properties, patterns, additional, known } = keyRulesOf(schema);
  const evaluated = tracksEvaluated(visit) ? evaluatedOf(visit).keys : undefined;
  const suspects = isAllListed(visit) ? tracer.testimony.suspectsIn(at) : undefined;
  const enter = (key: string): void => {
    const isNamed = Object.hasOwn(properties, key);
    if (isNamed) evaluated?.add(key);
    if (isNamed && patterns.length === 0 && plainlyPasses(visit, properties[key], readKey(at.value, key))) return;
    const child = at.child(key);
    const schemas = matching(patterns, child, visit);
    const isAdditional = !isNamed && schemas?.length === 0;
    if (!isAdditional || additional !== undefined) evaluated?.add(key);
    if (suspects?.has(child) === false) return;
    if (isAdditional && (additional === undefined || tracer.afterwards(child)?.exists === false)) return;
    if (isAdditional && additional === false) {
      fail(visit, "additionalProperties", { kind: "unknown-key", at: child, known }, key);
      return;
    }
    const present = isNamed ? member(visit, key) : undefined;
    if (present) absorb(visit, tracer.apply(properties[key], present, probing));
    for (const field of isAdditional ? [additional] : (schemas ?? []))
      absorb(visit, tracer.apply(field, child, probing));
  };
  eachKey(visit, enter, suspects && !evaluated ? 0 : at.size);
  // Defaults, and an instance's getters, are not among a value's own keys.
  if (tracer.behaviour.mutates || Object.getPrototypeOf(at.value) !== Object.prototype) {
    for (const key of Object.keys(properties)) {
      if (!Object.hasOwn(at.value as object, key) && member(visit, key)) enter(key);
    }
  }
}

/** The schemas of the patterns that a key matches, or `undefined` where that is not known. */
function matching(patterns: readonly [string, unknown][], key: Place, visit: Visit): unknown[] | undefined {
  const { document, testimony } = visit.tracer;
  const schemas: unknown[] = [];
  let isKnown = true;
  for (const [source, field] of patterns) {
    const pattern = document.pattern(source);
    const holds = (pattern && testIfQuick(pattern, String(key.step))) ?? testimony.matched(key, source);
    if (holds) schemas.push(field);
    isKnown &&= holds !== undefined;
  }
  visit.unsure ||= !isKnown;
  return isKnown || schemas.length > 0 ? schemas : undefined;
}

function checkDependents(visit: Visit, keyword: string): void {
  const dependents = keywordOf(visit, keyword);
  if (!isSchemaObject(dependents)) return;
  const { at, tracer, probing } = visit;
  for (const [key, dependent] of Object.entries(dependents)) {
    if (!member(visit, key)) continue;
    const conditions = [{ at: at.child(key), on: "presence" } as const];
    if (Array.isArray(dependent)) {
      const inner: Visit = { ...visit, failures: [] };
      for (const needed of dependent) requireKey(inner, String(needed), keyword);
      absorb(visit, inner, conditions);
    } else {
      const outcome = tracer.apply(dependent, at, probing);
      absorb(visit, outcome, conditions);
      shareEvaluated(visit, outcome);
    }
  }
}

/** Unlike Ajv, this counts what a failing schema evaluated, so a fault leaves its neighbours alone. */
export function checkUnevaluatedKeys(visit: Visit): void {
  const rest = keywordOf(visit, "unevaluatedProperties");
  if (rest === undefined) return;
  const { at, tracer, schema, probing } = visit;
  const evaluated = evaluatedOf(visit).keys;
  const enter = (key: string): void => {
    if (evaluated.has(key)) return;
    evaluated.add(key);
    const inner: Visit = { ...visit, failures: [] };
    const would = visit.unapplied?.find((unapplied) => knowsKey(tracer.shapeOf(unapplied.schema), key));
    if (rest !== false) absorb(inner, tracer.apply(rest, at.child(key), probing));
    else if (would) fail(inner, "unevaluatedProperties", { kind: "forbidden", at: at.child(key) }, key);
    else {
      const known = [...declaredKeys(tracer.shapeOf(schema))].filter((name) => name !== key);
      fail(inner, "unevaluatedProperties", { kind: "unknown-key", at: at.child(key), known }, key);
    }
    absorb(visit, inner, would?.conditions);
  };
  eachKey(visit, enter, tracer.hasSkipped || (isAllListed(visit) && !tracer.budget.spend(at.size)) ? 0 : at.size);
}
