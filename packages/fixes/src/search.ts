import type { Budget, Edit, Fix, Shape, Subject } from "@expounder/model";
import { cached, type Place } from "@expounder/values";
import { fit } from "./fit.js";
import { partsFor, wantedFinder } from "./wanted.js";

/** What every kind of fix may ask about one value and its schema. */
export interface Search {
  readonly subject: Subject;
  readonly budget: Budget;
  wanted(place: Place): Shape;
  /** The parts of {@link wanted} that may apply to the container at a place. */
  parts(container: Place): readonly Shape[];
  /** Whether the schema has this very key in mind there. */
  isNamed(place: Place): boolean;
  /** How much would speak for a value at a place. */
  fit(value: unknown, place: Place, depth?: number): number;
}

export function searchIn(subject: Subject, budget: Budget): Search {
  const wanted = wantedFinder(subject, budget);
  const known = new Map<Place, Shape[]>();
  const parts = (container: Place): Shape[] =>
    cached(known, container, () => partsFor(wanted(container), container, budget));
  return {
    subject,
    budget,
    wanted,
    parts,
    isNamed: ({ parent, step }) =>
      !parent || parts(parent).some((part) => part.fields?.has(step) || part.required?.includes(step)),
    fit: (value, place, depth) => fit(value, wanted(place), budget, depth),
  };
}

/** The word stage gives it its message. */
export function fixOf(kind: string, safe: boolean, ...edits: Edit[]): Fix {
  return { kind, message: "", safe, edits };
}

export function move(from: Place, to: Place): Edit {
  return { op: "move", from: from.path, path: to.path };
}
