import type { Arbitrary } from "fast-check";
import { fastCheck } from "../fast-check.js";
import { routed } from "./gates.js";
import type { Progress } from "./progress.js";

type Any = Arbitrary<unknown>;

const SHRINKS_TO_FIRST = { withCrossShrink: true };

/** One of some options, the simplest first. `isGraded` is as in a plan. */
export function choiceOf(progress: Progress, options: readonly Any[], isGraded = false): Any {
  const [first] = options as [Any];
  if (options.length === 1) return first;
  const any = fastCheck().oneof(SHRINKS_TO_FIRST, ...options);
  const tame = isGraded ? fastCheck().oneof(SHRINKS_TO_FIRST, ...options.slice(0, -1)) : any;
  return routed(progress, (trail) => {
    const { isLeast, row, growth } = trail.mood;
    return [isLeast || (isGraded && row !== undefined) ? first : growth < 1 ? tame : any, trail];
  });
}

/** The entry of an optional key, or none. Edges are there to be seen, so with them it is nearly always present. */
export function entryOf(progress: Progress, entry: Any): Any {
  const fc = fastCheck();
  const none = fc.constant([]);
  const even = fc.oneof(SHRINKS_TO_FIRST, none, entry);
  const likely = fc.oneof(SHRINKS_TO_FIRST, none, { arbitrary: entry, weight: 19 });
  return routed(progress, (trail) => [trail.mood.isLeast ? none : trail.mood.row === undefined ? even : likely, trail]);
}
