import { shorten } from "@expounder/core";
import { explainData } from "@expounder/runtime";
import { describe, type Node, passes } from "@expounder/spec";
import { filter, type Plan } from "./plan.js";

export function specText(node: Node): string {
  return shorten(describe(node as never), 120);
}

/**
 * Keeps what a spec accepts. If nothing gets through, the fault of an `isOpaque` one may lie at any
 * depth, and its report on a refused value says where.
 */
export function fitting(plan: Plan, node: Node, isOpaque = node.form.op === "foreign"): Plan {
  return filter(
    plan,
    (value) => passes(node, value),
    (refused) => {
      const problem = isOpaque ? explainData(node as never, refused)?.problems[0] : undefined;
      if (!problem) return { spec: specText(node) };
      const steps = problem.path.map((step) => (typeof step === "number" ? "*" : String(step)));
      return { steps, spec: `a schema that says it ${problem.message}` };
    },
  );
}
