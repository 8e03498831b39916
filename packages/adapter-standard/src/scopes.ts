import { certainParts, type Failure, type Shape } from "@expounder/model";
import type { Place } from "@expounder/values";

const DEEPEST = 50;

/** Puts a failure inside the schemas that surely lie on its way, for their names and messages. */
export function withinShapes(failure: Failure, shapesAt: (place: Place) => readonly Shape[]): Failure {
  let scoped = failure;
  let at: Place | undefined = failure.at;
  for (let rise = 0; at && rise < DEEPEST; at = at.parent, rise++) {
    const [only, other] = shapesAt(at);
    if (!only || other) continue;
    for (const shape of certainParts(only).toReversed()) scoped = { kind: "all-of", at, failures: [scoped], shape };
  }
  return scoped;
}
