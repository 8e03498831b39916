import type { SchemaObject } from "@expounder/json-schema";
import type { Condition, Failure, Fault } from "@expounder/model";
import { type Budget, STEPS_PER_FAULT } from "@expounder/model";
import type { Place } from "@expounder/values";
import type { Behaviour, CompiledSchema } from "../compiled.js";
import type { Testimony } from "./testimony.js";

/** What applying one schema to one place has found. */
export interface Outcome {
  /** The place, as it is after any coercion. */
  at: Place;
  failures: Failure[];
  /** It passed something that only Ajv can judge, such as a format. */
  unsure: boolean;
  /** For `unevaluatedProperties` and `unevaluatedItems`. */
  evaluated?: { keys: Set<unknown>; items: number };
  /** Keys that a conditional rule would have evaluated, had it applied. */
  unapplied?: { schema: unknown; conditions: readonly Condition[] }[];
}

/** One schema being applied to one place. */
export interface Visit extends Outcome {
  readonly schema: SchemaObject;
  readonly tracer: Tracer;
  /** Inside a union or a condition, where Ajv's list may leave out what failed. */
  readonly probing: boolean;
}

/** What keywords need from the walk as a whole. */
export interface Tracer extends CompiledSchema {
  readonly behaviour: Behaviour;
  readonly testimony: Testimony;
  readonly budget: Budget;
  /** Some members were passed over, so it is not known what else was evaluated. */
  hasSkipped: boolean;
  apply(schema: unknown, at: Place, probing: boolean): Outcome;
  /** The same place in the value as Ajv left it, if Ajv changes values. */
  afterwards(place: Place): Place | undefined;
}

/** A keyword's value, unless this Ajv ignores the keyword. */
export function keywordOf({ schema, tracer }: Visit, keyword: string): unknown {
  const value = schema[keyword];
  return value !== undefined && tracer.ignored.has(keyword) ? undefined : value;
}

/** The message that `ajv-errors` gave this keyword's failure. `detail` tells apart several at one place. */
export function ownMessage({ tracer, at }: Visit, keyword: string, detail?: unknown): string | undefined {
  if (!tracer.testimony.hasMessages) return undefined;
  const errors = tracer.testimony.about(at, keyword);
  if (detail === undefined) return errors[0]?.custom;
  const isSame = (param: unknown): boolean => param === detail || (Array.isArray(param) && `${param}` === `${detail}`);
  return errors.find(({ params }) => Object.values(params).some(isSame))?.custom;
}

export function fail(visit: Visit, keyword: string, fault: Fault, detail?: unknown): void {
  const custom = ownMessage(visit, keyword, detail);
  visit.tracer.budget.charge(STEPS_PER_FAULT);
  visit.failures.push(custom === undefined ? fault : { ...fault, custom });
}

/** Takes over what a schema found, below this place or at it. */
export function absorb(visit: Visit, outcome: Outcome, conditions?: readonly Condition[]): void {
  visit.unsure ||= outcome.unsure;
  if (outcome.failures.length === 0) return;
  if (conditions) visit.failures.push({ kind: "all-of", at: visit.at, failures: outcome.failures, conditions });
  else for (const failure of outcome.failures) visit.failures.push(failure);
}

export function evaluatedOf(visit: Outcome): NonNullable<Outcome["evaluated"]> {
  visit.evaluated ??= { keys: new Set(), items: 0 };
  return visit.evaluated;
}

/** Counts as evaluated whatever another schema evaluated at this same place. */
export function shareEvaluated(visit: Visit, { evaluated, unapplied }: Outcome): void {
  if (unapplied) visit.unapplied = [...(visit.unapplied ?? []), ...unapplied];
  if (!evaluated) return;
  const own = evaluatedOf(visit);
  for (const key of evaluated.keys) own.keys.add(key);
  own.items = Math.max(own.items, evaluated.items);
}

export function tracksEvaluated({ tracer }: Visit): boolean {
  return !tracer.ignored.has("unevaluatedItems");
}
