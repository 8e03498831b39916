import { type Condition, possibleParts, type Shape } from "@expounder/model";
import type { Place } from "@expounder/values";
import { absorb, shareEvaluated, tracksEvaluated, type Visit } from "./visit.js";

export function checkCondition(visit: Visit): void {
  const { schema, at, tracer, probing } = visit;
  if (schema.if === undefined || (schema.then === undefined && schema.else === undefined)) return;
  const test = tracer.apply(schema.if, at, true);
  const isUnsure = test.failures.length === 0 && test.unsure;
  const listed = isUnsure ? branchesListed(visit) : [];
  const holds = test.failures.length === 0 && !(listed.includes("else") && !listed.includes("then"));
  const conditions = (): Condition[] => conditionsIn(visit);
  if (holds) shareEvaluated(visit, test);
  const [taken, other] = holds ? [schema.then, schema.else] : [schema.else, schema.then];
  if (other !== undefined && tracksEvaluated(visit)) {
    visit.unapplied = [...(visit.unapplied ?? []), { schema: other, conditions: conditions() }];
  }
  const outcome = tracer.apply(taken, at, probing);
  shareEvaluated(visit, outcome);
  // The test may have failed on a format after all. If so, Ajv has nothing against this place.
  if (isUnsure && listed.length === 0 && !probing) return;
  visit.unsure ||= isUnsure;
  absorb(visit, outcome, outcome.failures.length > 0 ? conditions() : undefined);
}

/** Which of `then` and `else` Ajv complains of. Without `allErrors` only the errors' paths tell. */
function branchesListed({ at, tracer: { testimony, behaviour } }: Visit): unknown[] {
  if (behaviour.listsAll) return testimony.about(at, "if").map(({ params }) => params.failingKeyword);
  return testimony.errors
    .slice(0, 100)
    .flatMap(({ schemaPath }) => schemaPath?.match(/(?<=\/)(then|else)(?=\/)/g) ?? []);
}

/** The places that an `if` looks at. Absent keys are a reason only when none of the others is there. */
function conditionsIn({ schema, at, tracer }: Visit): Condition[] {
  const negated = (schema.if as { not?: unknown }).not;
  const found = [schema.if, negated].flatMap((test) => placesRead(tracer.shapeOf(test), at, 0));
  const isAnyPresent = found.some((condition) => condition.at.exists);
  return found.map((condition) => (isAnyPresent && !condition.at.exists ? { ...condition, silent: true } : condition));
}

function placesRead(shape: Shape, at: Place, depth: number): Condition[] {
  const found = new Map<Place, Condition[]>();
  for (const part of possibleParts(shape)) {
    for (const key of part.required ?? []) {
      if (!found.has(at.child(key))) found.set(at.child(key), [{ at: at.child(key), on: "presence" }]);
    }
    for (const [key, field] of part.fields ?? []) {
      const child = at.child(key);
      const deeper = child.kind === "object" && depth < 4 ? placesRead(field(), child, depth + 1) : [];
      found.set(child, deeper.length > 0 ? deeper : [{ at: child, on: "value" }]);
    }
  }
  return [...found.values()].flat();
}
