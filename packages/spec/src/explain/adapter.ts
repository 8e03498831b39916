import type { Adapter, Rejection } from "@expounder/core";
import { INVALID, isNode, type Node } from "../model/node.js";
import { walk } from "../run/walk.js";
import { failuresOf } from "./failures.js";
import { shapeOf } from "./shapes.js";

export function rejection(node: Node): Rejection {
  return { valid: false, failures: (root) => failuresOf(node, root) };
}

/** Every spec carries this, so the main entry explains specs without loading the engine. */
export const specAdapter: Adapter<Node> = {
  name: "spec",

  accepts: isNode,

  check(node, value) {
    const output = walk(node, value, "output");
    return output === INVALID ? rejection(node) : { valid: true, output };
  },

  describe: (node) => shapeOf(node),

  bind: (node, refuse) => (value) => {
    const output = walk(node, value, "output");
    return output === INVALID ? refuse(rejection(node), value) : output;
  },
};
