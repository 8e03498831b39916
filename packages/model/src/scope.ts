import type { Place } from "@expounder/values";
import { storedMessage } from "./defmsg.js";
import type { Failure } from "./failure.js";
import type { Shape } from "./shape/shape.js";

/** Failures under a schema. One with neither a name nor a message has nothing to add, and is left out. */
export function inScope(failures: Failure[], at: Place, shape: Shape): Failure[] {
  const adds = shape.name !== undefined || storedMessage(shape) !== undefined;
  return adds && failures.length > 0 ? [{ kind: "all-of", at, failures, shape }] : failures;
}
