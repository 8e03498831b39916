import { errorText, explainData } from "@expounder/runtime";
import { describe, isUnsettled, type Node, passes } from "@expounder/spec";
import { shorten, visible } from "@expounder/values";
import { type Blame, filter, type Plan } from "./plan.js";

export function specText(node: Node): string {
  return shorten(describe(node as never), 120);
}

/**
 * Keeps what a spec accepts. If nothing gets through, the fault of an `isOpaque` one may lie at any
 * depth, and its report on a refused value says where.
 */
export function fitting(plan: Plan, node: Node, isOpaque = node.form.op === "foreign"): Plan {
  const keeps = (value: unknown): boolean => {
    try {
      return passes(node, value);
    } catch (error) {
      if (isUnsettled(error))
        throw new TypeError(`Generating needs synchronous schemas, which ${specText(node)} is not.`);
      // A zod transform, such as JSON.parse, may throw on what it cannot take.
      if (node.form.op === "foreign") return false;
      throw error;
    }
  };
  return filter(plan, keeps, (refused) => (isOpaque ? reason(node, refused) : { spec: specText(node) }));
}

function reason(node: Node, refused: unknown): ReturnType<Blame> {
  try {
    const problem = explainData(node as never, refused)?.problems[0];
    if (!problem) return { spec: specText(node) };
    const steps = problem.path.map((step) => (typeof step === "number" ? "*" : String(step)));
    return { steps, spec: `a schema that says it ${problem.message}` };
  } catch (error) {
    return { spec: `a schema that threw ${visible(shorten(errorText(error), 120))}` };
  }
}
