import { isDataReference, isSchemaObject, listAt, mapAt, type SchemaObject } from "@expounder/json-schema";
import { ambiguity, constantsOf, type Failure, type Fault, notation } from "@expounder/model";
import type { Place } from "@expounder/values";
import { follow } from "./value-keywords.js";
import {
  absorb,
  fail,
  type Outcome,
  ownMessage,
  shareEvaluated,
  type Tracer,
  tracksEvaluated,
  type Visit,
} from "./visit.js";

/** References and `allOf`. */
export function checkParts(visit: Visit): void {
  const { schema, tracer, probing } = visit;
  for (const part of [...tracer.document.targets(schema), ...(listAt(schema, "allOf") ?? [])]) {
    const outcome = tracer.apply(part, visit.at, probing);
    absorb(visit, outcome);
    shareEvaluated(visit, outcome);
    visit.unsure ||= part === undefined;
    visit.at = outcome.at;
  }
}

export function checkUnion(visit: Visit, keyword: "anyOf" | "oneOf"): void {
  const { schema, at, tracer } = visit;
  const options = listAt(schema, keyword);
  if (!options) return;
  const outcomes: Outcome[] = [];
  for (const option of options) {
    const outcome = tracer.apply(option, at, true);
    outcomes.push(outcome);
    if (keyword === "anyOf" && outcome.failures.length === 0 && !outcome.unsure && !tracksEvaluated(visit)) return;
  }
  const passing = outcomes.filter(({ failures }) => failures.length === 0);
  for (const outcome of passing.length > 0 ? passing : outcomes) shareEvaluated(visit, outcome);
  if (passing.length === 0) {
    const custom = ownMessage(visit, keyword);
    const branches = outcomes.map(({ failures }, index) => ({
      failures: custom === undefined ? failures : failures.map((failure) => withoutMessage(failure, custom)),
      shape: tracer.shapeOf(options[index]),
    }));
    visit.failures.push({ kind: "any-of", at, branches, custom });
    return;
  }
  const sure = passing.filter(({ unsure }) => !unsure);
  visit.unsure ||= keyword === "anyOf" ? sure.length === 0 : sure.length < passing.length;
  if (keyword === "anyOf" || passing.length === 1) return;
  // Ajv's own `discriminator` option tries one branch only.
  const isCertain = sure.length > 1 && schema.discriminator === undefined;
  if (!isCertain && !tracer.testimony.about(at, keyword).some(({ params }) => params.passingSchemas)) return;
  const matched = options.filter((_, index) => outcomes[index]?.failures.length === 0);
  fail(visit, keyword, ambiguity(at.link === "became" ? (at.parent ?? at) : at, matched.map(tracer.shapeOf)));
}

/** `ajv-errors` gives a union's message to every branch too, which would keep them from being merged. */
function withoutMessage(failure: Failure, custom: string): Failure {
  if (failure.kind !== "all-of") return failure.custom === custom ? { ...failure, custom: undefined } : failure;
  return { ...failure, failures: failure.failures.map((inner) => withoutMessage(inner, custom)) };
}

export function checkNot(visit: Visit): void {
  const { schema, at, tracer } = visit;
  if (schema.not === undefined) return;
  const outcome = tracer.apply(schema.not, at, true);
  if (outcome.failures.length > 0) return;
  if (outcome.unsure && tracer.testimony.about(at, "not").length === 0) visit.unsure = true;
  else for (const fault of forbidden(schema.not, at, tracer)) fail(visit, "not", fault);
}

/** Says as exactly as it can what is there and must not be. */
function forbidden(banned: unknown, at: Place, tracer: Tracer): Fault[] {
  const keywords = isSchemaObject(banned) ? meaningfulKeywords(banned) : [];
  if (!isSchemaObject(banned) || keywords.length === 0) return [{ kind: "forbidden", at }];
  if (keywords.length === 1 && isDataReference(banned.const))
    return [{ kind: "same-as", at, other: follow(banned.const.$data, at), negated: true }];
  const shape = tracer.shapeOf(banned);
  const constants = constantsOf(shape);
  const parts = keywords.length === 1 ? (listAt(banned, "anyOf") ?? tracer.document.targets(banned)) : [];
  if (parts.length > 0 && !constants) {
    const matched = parts.filter((part) => tracer.apply(part, at, true).failures.length === 0);
    return matched.flatMap((part) => forbidden(part, at, tracer));
  }
  const isAboutKeys = at.kind === "object" && keywords.every((keyword) => /^(required|properties|type)$/.test(keyword));
  const fields = Object.entries(mapAt(banned, "properties") ?? {}).filter(
    ([key, field]) => at.child(key).exists && isSchemaObject(field) && meaningfulKeywords(field).length > 0,
  );
  const keys = [...new Set([...(listAt(banned, "required") ?? []), ...fields.map(([key]) => key)])];
  if (isAboutKeys && keys.length === 1) return forbidden(fields[0]?.[1], at.child(keys[0]), tracer);
  if (isAboutKeys && keys.length > 1 && !fields.some(([, field]) => constantsOf(tracer.shapeOf(field)))) {
    return [{ kind: "conflicting-keys", at, keys, allow: "not-all" }];
  }
  return [{ kind: "forbidden", at, spec: notation(shape), shapes: [shape], ...(constants && { values: constants }) }];
}

function meaningfulKeywords(schema: SchemaObject): string[] {
  return Object.keys(schema).filter((keyword) => !/^(title|description|\$comment|errorMessage)$/.test(keyword));
}
