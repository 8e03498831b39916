import { isSchemaObject, type SchemaObject } from "@expounder/json-schema";
import type { Budget } from "@expounder/model";
import { type Failure, inScope } from "@expounder/model";
import { cached, inherited, Place } from "@expounder/values";
import type { Behaviour, CompiledSchema } from "../compiled.js";
import { faultOf, type Reported } from "../error-facts.js";
import { placeOf } from "../flat-errors.js";
import { checkArray, checkUnevaluatedItems } from "./array-keywords.js";
import { hasType } from "./coercion.js";
import { checkNot, checkParts, checkUnion } from "./combinators.js";
import { checkCondition } from "./conditions.js";
import { checkObject, checkUnevaluatedKeys } from "./object-keywords.js";
import { Testimony } from "./testimony.js";
import { askAjv, checkConstants, checkRules, checkType, summaryOf, WALKED } from "./value-keywords.js";
import type { Outcome, Tracer, Visit } from "./visit.js";

/** Once the stack has run out: how deep calls nest before the rest is put off and done first, from a fresh stack. */
const DEEPEST_CALL = 400;

class Deferral {
  constructor(readonly task: [schema: unknown, at: Place, probing: boolean]) {}
}

/**
 * Recovers the tree that Ajv's flat list has lost, by walking the schema beside the value. Each
 * schema is applied to each place once, so recursive unions do not multiply the work. It gives
 * nothing where it cannot account for Ajv's verdict.
 */
export function trace(
  compiled: CompiledSchema,
  behaviour: Behaviour,
  errors: readonly Reported[],
  root: Place,
  budget: Budget,
  changed?: { value: unknown },
): Failure[] {
  const { schema: top, document, shapeOf, ignored } = compiled;
  const testimony = new Testimony(errors, root);
  const outcomes = [new Map<unknown, Map<Place, Outcome>>(), new Map<unknown, Map<Place, Outcome>>()] as const;
  const outcomesOf = (schema: unknown, probing: boolean): Map<Place, Outcome> =>
    cached(outcomes[probing ? 1 : 0], schema, () => new Map());
  const twinOf = inherited<Place>((place, above) =>
    !above ? new Place(changed?.value) : place.link === "step" ? above.child(place.step) : above,
  );
  let depth = 0;
  let deepest = Number.POSITIVE_INFINITY;

  const tracer: Tracer = {
    schema: top,
    document,
    shapeOf,
    ignored,
    behaviour,
    testimony,
    budget,
    hasSkipped: false,
    afterwards: (place) => (changed && place.link !== "key" ? twinOf(place) : undefined),
    apply(schema, at, probing) {
      if (!isSchemaObject(schema)) {
        return { at, unsure: false, failures: schema === false ? [{ kind: "forbidden", at }] : [] };
      }
      if (!at.kind && depth < deepest) return nested(schema, at, probing);
      const known = outcomesOf(schema, probing);
      const remembered = known.get(at);
      if (remembered) return remembered;
      if (depth >= deepest) throw new Deferral([schema, at, probing]);
      const outcome = nested(schema, at, probing);
      known.set(at, outcome);
      return outcome;
    },
  };

  const nested = (schema: SchemaObject, at: Place, probing: boolean): Visit => {
    depth++;
    budget.charge(1);
    const outcome = applyKeywords({ schema, at, probing, tracer, failures: [], unsure: false });
    depth--;
    return outcome;
  };

  const tasks: Deferral["task"][] = [[top, root, false]];
  let failures: Failure[] = [];
  for (let task = tasks.at(-1); task; task = tasks.at(-1)) {
    try {
      depth = 0;
      const [schema, at, probing] = task;
      const outcome = tracer.apply(schema, at, probing);
      outcomesOf(schema, probing).set(at, outcome);
      failures = outcome.failures;
      tasks.pop();
    } catch (signal) {
      if (signal instanceof RangeError && deepest > DEEPEST_CALL) {
        deepest = DEEPEST_CALL;
        continue;
      }
      // A schema that refers to itself without entering the value would be put off for ever.
      const isStuck = signal instanceof Deferral && signal.task[1] === task[1];
      // Anything else was thrown by the value itself, and Ajv's own list will have to do.
      if (!(signal instanceof Deferral) || isStuck) return [];
      tasks.push(signal.task);
    }
  }
  // A keyword of the user's may report under another name, or at another place.
  if ([...testimony.keywords].every((keyword) => WALKED.has(keyword))) return failures;
  const isUnheard = (error: Reported): boolean => !WALKED.has(error.keyword) && !testimony.used.has(error);
  const unheard = errors.filter(isUnheard);
  return [...failures, ...unheard.map((error) => faultOf(error, placeOf(error, root)))];
}

function applyKeywords(visit: Visit): Visit {
  const { schema, tracer, at: given } = visit;
  // Outside a union, Ajv's own result shows what coercion or a modifying keyword made of a value.
  const after = visit.probing || given.kind ? undefined : tracer.afterwards(given);
  if (after?.exists && !after.kind && given.link === "step") visit.at = given.becoming(after.value);
  const hasRightType = checkType(visit);
  const { combines } = summaryOf(schema);
  if (combines) checkParts(visit);
  checkConstants(visit);
  if (combines) {
    checkUnion(visit, "anyOf");
    checkUnion(visit, "oneOf");
  }
  if (hasRightType) {
    const { value } = visit.at;
    if (combines) {
      checkNot(visit);
      checkCondition(visit);
    }
    checkRules(visit);
    if (Array.isArray(value)) {
      checkArray(visit, value);
      checkUnevaluatedItems(visit);
    } else if (hasType(value, "object")) {
      checkObject(visit);
      checkUnevaluatedKeys(visit);
    }
    askAjv(visit);
  }
  const custom = tracer.testimony.notes?.get(given);
  const isNoted = custom !== undefined && visit.failures.length > 0;
  const failures: Failure[] = isNoted
    ? [{ kind: "any-of", at: given, branches: [{ failures: visit.failures }], custom }]
    : visit.failures;
  if (failures.length > 0) visit.failures = inScope(failures, given, tracer.shapeOf(schema));
  return visit;
}
