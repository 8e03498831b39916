import { Mask } from "@expounder/mask";
import { amend, type Explanation, type FunctionCall, type Shape, subjectAt } from "@expounder/model";
import { explainRejection } from "@expounder/runtime";
import { isObject, Place, placesWithin } from "@expounder/values";
import { rejection } from "../explain/adapter.js";
import { shapeOf } from "../explain/shapes.js";
import type { Contract, Node } from "../model/node.js";
import { passes } from "../run/walk.js";

/** A call that has returned. */
export interface Outcome {
  readonly args: readonly unknown[];
  readonly conformed: unknown;
  readonly ret: unknown;
}

const MOST_PLACES = 10_000;
const SECRET: Shape = { sensitive: true };

function secretsIn(node: Node | undefined, value: unknown): unknown[] {
  const root = new Place(value);
  const mask = new Mask(subjectAt(root, node && shapeOf(node)), { problems: [] });
  return [...placesWithin(root, MOST_PLACES)].filter((place) => mask.hides(place)).map((place) => place.value);
}

/** Conforming moves a secret, and a function may return it, so here secrets are known by their values. */
function markSecrets(place: Place, secrets: readonly unknown[]): Shape {
  const { value } = place;
  if (!place.kind || ArrayBuffer.isView(value)) {
    const holds = (secret: unknown): boolean =>
      Object.is(secret, value) ||
      (typeof value === "string" && !isObject(secret) && String(secret).length > 3 && value.includes(String(secret)));
    return secrets.some(holds) ? SECRET : {};
  }
  const lazy = (position: number): (() => Shape) => {
    let shape: Shape | undefined;
    return () => (shape ??= markSecrets(place.nth(position), secrets));
  };
  const positions = Array.from({ length: place.size }, (_, position) => position);
  if (place.kind === "array" || place.kind === "set") return { prefix: positions.map(lazy) };
  return { fields: new Map(positions.map((position) => [place.keys[position], lazy(position)])) };
}

function explainPart(node: Node, value: unknown, call: FunctionCall, secrets: readonly unknown[]): Explanation {
  const own = shapeOf(node);
  const marks = secrets.length > 0 ? markSecrets(new Place(value), secrets) : undefined;
  const shape = marks ? { allOf: [() => own], sometimes: [() => marks] } : own;
  return amend(explainRejection(rejection(node), value, shape), { call });
}

/** Why some arguments were refused. */
export function explainArguments(node: Node, args: readonly unknown[], name: string): Explanation {
  return explainPart(node, args, { part: "args", name }, []);
}

/** Which part of its contract a call's result breaks, if any. */
export function brokenPart({ ret: retNode, fn }: Contract, { conformed, ret }: Outcome): "ret" | "fn" | undefined {
  if (retNode && !passes(retNode, ret)) return "ret";
  return fn && !passes(fn, { args: conformed, ret }) ? "fn" : undefined;
}

export function explainOutcome(
  contract: Contract,
  part: "ret" | "fn",
  { args, conformed, ret }: Outcome,
  name: string,
): Explanation {
  const secrets = [...secretsIn(contract.args, args), ...secretsIn(contract.ret, ret)];
  return explainPart(contract[part] as Node, part === "ret" ? ret : { args: conformed, ret }, { part, name }, secrets);
}
