import { sharedState } from "@expounder/values";
import type { Problem } from "./problem.js";
import type { Shape } from "./shape/shape.js";

/** A message for a schema: a text, or a function of the problem that gives one. */
export type SchemaMessage = string | ((problem: Problem) => string);

const store = sharedState("messages", () => ({
  byName: new Map<string, SchemaMessage>(),
  byObject: new WeakMap<object, SchemaMessage>(),
  used: false,
  changes: 0,
}));

/** Stores a message under a name or one of a shape's identities. `undefined` removes it. */
export function storeMessage(identity: object | string, message: SchemaMessage | undefined): void {
  const map = (typeof identity === "string" ? store.byName : store.byObject) as Map<unknown, SchemaMessage>;
  if (message === undefined) map.delete(identity);
  else map.set(identity, message);
  store.used = true;
  store.changes++;
}

/** Tells a text that quotes messages when it is out of date. */
export const messageChanges = (): number => store.changes;

/** The message stored for this very shape. Inheritance follows from the scopes of the failure tree. */
export function storedMessage(shape: Shape): SchemaMessage | undefined {
  if (!store.used) return undefined;
  for (const identity of shape.identities ?? []) {
    const message = typeof identity === "string" ? store.byName.get(identity) : store.byObject.get(identity);
    if (message !== undefined) return message;
  }
  return shape.name === undefined ? undefined : store.byName.get(shape.name);
}
