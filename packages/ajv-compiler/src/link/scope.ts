import { cached } from "@expounder/values";
import type { Located, Resource } from "./registry.js";

/** For each dynamic anchor, the outermost schema that has it on the way here. */
export interface Scope {
  readonly anchors: ReadonlyMap<string, Located>;
  readonly next: Map<Resource, Scope>;
  /** The pointer to the copy of each schema that a reference has reached in this scope. */
  readonly pointers: Map<unknown, string>;
}

export const scopeOf = (anchors: Scope["anchors"]): Scope => ({ anchors, next: new Map(), pointers: new Map() });

export function entering(scope: Scope, resource: Resource): Scope {
  if ([...resource.dynamicAnchors.keys()].every((name) => scope.anchors.has(name))) return scope;
  return cached(scope.next, resource, () => scopeOf(new Map([...resource.dynamicAnchors, ...scope.anchors])));
}
