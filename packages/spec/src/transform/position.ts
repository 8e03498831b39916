import { declaredKeys, type Shape } from "@expounder/model";
import type { Path } from "@expounder/values";
import { shapeOf } from "../explain/shapes.js";
import type { Node } from "../model/node.js";

/** A path, last step first, so that going deeper copies nothing. */
export type Trail = { readonly step: unknown; readonly above: Trail } | undefined;

/** A place in the value, and the other specs that apply there through `and` or `multi`. */
export interface Surroundings {
  readonly trail: Trail;
  readonly beside: readonly Shape[];
}

/** One spec that applies at a place. */
export interface Position extends Surroundings {
  readonly node: Node;
}

export function below({ trail }: Surroundings, step: unknown, beside: readonly Shape[] = []): Surroundings {
  return { trail: { step, above: trail }, beside };
}

export function pathOf(trail: Trail): Path {
  const steps: unknown[] = [];
  for (let at = trail; at; at = at.above) steps.push(at.step);
  return steps.reverse();
}

export function isSameTrail(first: Trail, second: Trail): boolean {
  let [a, b] = [first, second];
  while (a && b && a !== b && a.step === b.step) [a, b] = [a.above, b.above];
  return a === b;
}

/** The keys that any spec at a position lists. */
export function listedKeys({ node, beside }: Position): unknown[] {
  return [...new Set([shapeOf(node), ...beside].flatMap((shape) => [...declaredKeys(shape)]))];
}
