import { type AsSpec, checkArgument, type Expectation, type Input, make, type SpecLike, toNode } from "@expounder/spec";
import { isObject } from "@expounder/values";
import type { Arbitrary } from "fast-check";
import type { FastCheck } from "./fast-check.js";
import { leaf, type Plan } from "./plan/plan.js";

/** An arbitrary, or a function that makes one, so that the module with the spec need not import fast-check. */
export type Supplier<T = unknown> = Arbitrary<T> | ((fc: FastCheck) => Arbitrary<T>);

const isArbitrary = (value: unknown): boolean =>
  isObject(value) && typeof value.generate === "function" && typeof value.shrink === "function";

export const SUPPLIER: Expectation = [
  (value) => isArbitrary(value) || typeof value === "function",
  "a fast-check arbitrary, or a function from fc to one",
];

export function suppliedPlan(supplier: unknown, what: string): Plan {
  return leaf((fc) => {
    const made: unknown = typeof supplier === "function" ? supplier(fc) : supplier;
    if (!isArbitrary(made))
      throw new TypeError(`The generator for ${what} should give a fast-check arbitrary, as in (fc) => fc.integer().`);
    return made as Arbitrary<unknown>;
  }, what);
}

/**
 * The same spec with a generator of your own. What that makes is still checked against the spec.
 *
 * @example
 * const Sku = withGen(s.pred(isSku), (fc) => fc.stringMatching(/^[A-Z]{3}-\d{4}$/));
 */
export function withGen<S extends SpecLike>(spec: S, generator: Supplier<Input<S>>): AsSpec<S> {
  checkArgument("withGen", "the generator", generator, SUPPLIER);
  return make({ op: "note", node: toNode(spec, "withGen"), meta: {}, gen: generator });
}
