import { isObject, Place, UNKNOWN, writeKey } from "@expounder/values";
import { type Explanation, withShape } from "./problem.js";
import type { Shape } from "./shape/shape.js";
import { type ShapesAt, type Stop, stopFinder } from "./shape/shapes-at.js";

/** A value beside its schema, which is what every stage after the adapter looks at. */
export interface Subject {
  readonly root: Place;
  readonly shape: Shape | undefined;
  readonly stopAt: (place: Place) => Stop;
  readonly shapesAt: ShapesAt;
}

export function subjectAt(root: Place, shape: Shape | undefined): Subject {
  const stopAt = stopFinder(shape);
  return { root, shape, stopAt, shapesAt: (place) => stopAt(place).shapes };
}

export function subjectOf(explanation: Explanation): Subject {
  const { value, shape, valueUnknown } = explanation;
  if (valueUnknown) return subjectAt(new Place(skeletonOf(explanation)), shape);
  const known = (explanation as Keeper)[SUBJECT]?.();
  return known && known.root.value === value && known.shape === shape ? known : subjectAt(new Place(value), shape);
}

const SUBJECT = Symbol("subject");
type Keeper = { readonly [SUBJECT]?: () => Subject };

/**
 * Printing an explanation visits the places that explaining it did, so they are kept on it, out of sight.
 * In a WeakMap they would outlive it by a collection, which costs a small report a fifth of its time.
 */
export function keepSubject(explanation: Explanation, subject: Subject | undefined): Explanation {
  return subject ? Object.defineProperty(explanation, SUBJECT, { value: () => subject }) : explanation;
}

/** A copy of an explanation with some fields replaced. Unlike a spread, it keeps the shape. */
export function amend(explanation: Explanation, changes: Partial<Explanation>): Explanation {
  const copy = withShape({ ...explanation, ...changes }, changes.shape ?? explanation.shape);
  return "value" in changes ? copy : keepSubject(copy, (explanation as Keeper)[SUBJECT]?.());
}

/** A lost value is stood in for by the skeleton of its problems' paths. */
function skeletonOf({ problems }: Explanation): unknown {
  const holder: Record<PropertyKey, unknown> = { root: UNKNOWN };
  const made = new Set<unknown>();
  for (const problem of problems) {
    let [parent, key]: [Record<PropertyKey, unknown>, unknown] = [holder, "root"];
    for (const step of problem.path) {
      const present = Object.hasOwn(parent, key as PropertyKey) ? parent[key as PropertyKey] : undefined;
      const next = made.has(present) && isObject(present) ? present : typeof step === "number" ? [] : {};
      made.add(next);
      writeKey(parent, key, next);
      [parent, key] = [next as Record<PropertyKey, unknown>, step];
    }
    const known = problem.target === "value" && problem.value !== undefined;
    if (!made.has(parent[key as PropertyKey])) writeKey(parent, key, known ? problem.value : UNKNOWN);
  }
  return holder.root;
}
