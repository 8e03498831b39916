import type { Fact } from "../model/facts.js";
import type { Failure, Fault } from "../model/failure.js";
import type { Shape } from "../shape/shape.js";
import type { Place } from "../value/place.js";
import { storedMessage } from "../wording/defmsg.js";

/** A fact at a place. It is the same as a spread, which V8 makes ten times dearer when shapes vary. */
export function faultAt(fact: Fact, at: Place, custom?: string): Fault {
  if (fact.kind === "type") return { kind: fact.kind, expected: fact.expected, at, custom };
  return Object.assign({ at, custom }, fact);
}

/** Failures under a schema. One with neither a name nor a message has nothing to add, and is left out. */
export function inScope(failures: Failure[], at: Place, shape: Shape): Failure[] {
  const adds = shape.name !== undefined || storedMessage(shape) !== undefined;
  return adds && failures.length > 0 ? [{ kind: "all-of", at, failures, shape }] : failures;
}
