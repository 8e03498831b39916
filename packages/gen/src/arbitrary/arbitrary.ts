import { jsonSchema } from "@expounder/ajv-compiler";
import { findAdapter } from "@expounder/runtime";
import { checkSettings, type Input, type Node, RECORD, type SpecLike, toNode, WHOLE } from "@expounder/spec";
import { isObject, isPlain } from "@expounder/values";
import type { Arbitrary } from "fast-check";
import { fitting, specText } from "../plan/blame.js";
import { planSpec } from "../plan/from-spec.js";
import type { Supplier } from "../supplied.js";
import { anyMood, type Moods } from "./moods.js";
import { checkOverrideKeys, overridePlans } from "./overrides.js";
import { realise } from "./realise.js";

export interface GenOptions {
  /** Generators by a spec's name, or by a path such as `"orders.*.sku"`. */
  readonly overrides?: Readonly<Record<string, Supplier>>;
  /** About how many parts a recursive value, or items a list, may have. Default: 50. */
  readonly size?: number;
}

/** Any schema that the library takes, or a JSON Schema as it is. */
export type Generable = SpecLike | Readonly<Record<string, unknown>>;

export const GEN_SETTINGS = { overrides: RECORD, size: WHOLE };

export function nodeOf(schema: unknown, call: string): Node {
  const isJsonSchema =
    isObject(schema) && isPlain(schema) && !findAdapter(schema) && !Object.values(schema).some(findAdapter);
  return toNode(isJsonSchema ? jsonSchema(schema) : schema, call);
}

/** `isShared` overrides are meant for several schemas, and have been checked against all of them. */
export function arbitraryOf(
  node: Node,
  call: string,
  { overrides = {}, size = 50 }: GenOptions,
  moods: Moods = anyMood,
  isShared = false,
): Arbitrary<unknown> {
  const plan = planSpec(node);
  const plans = overridePlans(call, overrides);
  if (!isShared) checkOverrideKeys(call, overrides, [plan]);
  const checked = plans.size > 0 ? fitting(plan, node, true) : plan;
  return realise(checked, specText(node), { size, overrides: plans, moods });
}

/**
 * A fast-check arbitrary whose every value fits a spec, a zod schema or a JSON Schema.
 *
 * @example
 * fc.assert(fc.property(arbitrary(Order), (order) => total(order) >= 0));
 */
export function arbitrary<S extends Generable>(schema: S, options: GenOptions = {}): Arbitrary<Input<S>> {
  checkSettings("arbitrary", options, GEN_SETTINGS);
  return arbitraryOf(nodeOf(schema, "arbitrary"), "arbitrary", options) as Arbitrary<Input<S>>;
}
