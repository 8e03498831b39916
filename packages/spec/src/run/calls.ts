import { toNode } from "../build/make.js";
import { INVALID } from "../model/node.js";
import type { Conformed, Input, SpecLike } from "../model/types.js";
import type { Checked, MayRefuse, Typed } from "./narrowing-types.js";
import { restore } from "./unform.js";
import { invalidCopy } from "./unreadable.js";
import { passes, walk } from "./walk.js";

/**
 * Whether a value fits a spec. It does none of the work of explaining.
 *
 * @example
 * if (s.valid(User, body)) greet(body.name);
 */
export function valid<S extends SpecLike, V extends Input<S>>(spec: S, value: Typed<V>): boolean;
export function valid<S extends SpecLike, V>(
  spec: S & MayRefuse<S, V>,
  value: V | NoInfer<Checked<Input<S>, V>>,
): value is Checked<Input<S>, V>;
export function valid<S extends SpecLike>(spec: S, value: unknown): value is Input<S>;
export function valid(spec: SpecLike, value: unknown): boolean {
  const node = toNode(spec, "s.valid");
  try {
    return passes(node, value);
  } catch (error) {
    invalidCopy(node, value, error);
    return false;
  }
}

/** What `conform` gives. */
export type ConformResult<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly value?: undefined };

/**
 * A valid value, converted, and with a tag or a name for each branch and part that matched.
 *
 * @example
 * s.conform(s.or({ name: s.string, id: s.int }), 7); // { ok: true, value: { tag: "id", value: 7 } }
 */
export function conform<S extends SpecLike>(spec: S, value: unknown): ConformResult<Conformed<S>> {
  const node = toNode(spec, "s.conform");
  try {
    const result = walk(node, value, "tagged");
    return result === INVALID ? { ok: false } : { ok: true, value: result as Conformed<S> };
  } catch (error) {
    invalidCopy(node, value, error);
    return { ok: false };
  }
}

/**
 * The value that a conformed one came from.
 *
 * @example
 * s.unform(s.cat({ quantity: s.number, unit: s.string }), { quantity: 2, unit: "cups" }); // [2, "cups"]
 */
export function unform<S extends SpecLike>(spec: S, conformed: Conformed<S>): Input<S> {
  return restore(toNode(spec, "s.unform"), conformed, true) as Input<S>;
}
