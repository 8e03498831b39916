import type { Adapter, Rejection, Verdict } from "@expounder/model";
import { Budget, USUAL_LIMITS, WARY_LIMITS } from "@expounder/model";
import { Place } from "@expounder/values";
import { INVALID, isNode, type Node } from "../model/node.js";
import { traitsOf } from "../model/structure.js";
import { invalidCopy } from "../run/unreadable.js";
import { isUnsettled, type Log, replay, withLog } from "../run/waiting.js";
import { walk } from "../run/walk.js";
import { failuresOf } from "./failures.js";
import { shapeOf } from "./shapes.js";

export function rejection(node: Node): Rejection {
  return { valid: false, failures: (root, budget) => failuresOf(node, root, budget) };
}

function unreadable(node: Node, value: unknown, error: unknown): Rejection {
  return { ...rejection(node), original: { value: invalidCopy(node, value, error) } };
}

/** Specs that have met a promise. They are not tried without waiting again. */
const asynchronous = new WeakSet<Node>();

function checkNow(node: Node, value: unknown): Verdict | "needs-async" {
  try {
    const output = walk(node, value, "output");
    return output === INVALID ? rejection(node) : { valid: true, output };
  } catch (error) {
    if (!isUnsettled(error)) return unreadable(node, value, error);
    asynchronous.add(node);
    return "needs-async";
  }
}

async function checkLater(node: Node, value: unknown, isWary?: boolean): Promise<Verdict> {
  const quick = asynchronous.has(node) ? "needs-async" : checkNow(node, value);
  if (quick !== "needs-async" && (quick.valid || quick.original || !traitsOf(node).callsUser)) return quick;
  const log: Log = { answers: new Map(), pending: [] };
  const [output] = await replay(log, () => [walk(node, value, "output")]);
  if (output !== INVALID) return { valid: true, output };
  // The verdict stops at the first failure. A report needs the answers to the other checks too.
  await replay(log, () => failuresOf(node, new Place(value), new Budget(isWary ? WARY_LIMITS : USUAL_LIMITS)));
  return { valid: false, failures: (root, budget) => withLog(log, () => failuresOf(node, root, budget)) };
}

/** Every spec carries this, so the main entry explains specs without loading the engine. */
export const specAdapter: Adapter<Node> = {
  name: "spec",

  accepts: isNode,

  check: (node, value, mode) => (mode.async ? checkLater(node, value, mode.wary) : checkNow(node, value)),

  describe: (node) => shapeOf(node),

  bind: (node, refuse) => (value) => {
    let output: unknown;
    try {
      output = walk(node, value, "output");
    } catch (error) {
      if (isUnsettled(error)) throw error;
      return refuse(unreadable(node, value, error), value);
    }
    return output === INVALID ? refuse(rejection(node), value) : output;
  },
};
