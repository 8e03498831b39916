import { notation } from "@expounder/model";
import { containerKind, keyText, literal, visible } from "@expounder/values";
import { toNode } from "../build/make.js";
import { shapeOf } from "../explain/shapes.js";
import { isNode, type Node, type UserCheck } from "../model/node.js";
import { bare, childrenOf } from "../model/structure.js";
import type { SpecLike } from "../model/types.js";
import { recipeOf } from "./recipe.js";

const functionText = ({ name }: UserCheck): string => visible(name.replace(/\s+/g, " "));

function argumentText(value: unknown, open: readonly Node[]): string {
  if (isNode(value)) return specText(value, open);
  if (Array.isArray(value)) return `[${value.map((item) => argumentText(item, open)).join(", ")}]`;
  if (containerKind(value) !== "object") return literal(value, 200);
  const entries = Object.entries(value as object).map(
    ([key, member]) => `${keyText(key)}: ${argumentText(member, open)}`,
  );
  return entries.length > 0 ? `{ ${entries.join(", ")} }` : "{}";
}

function specText(node: Node, outer: readonly Node[]): string {
  if (outer.includes(node)) return "...";
  const { form } = node;
  const call = (name: string, args: readonly unknown[]): string =>
    `${name}(${args.map((arg) => argumentText(arg, [...outer, node])).join(", ")})`;
  switch (form.op) {
    case "note":
      return form.name !== undefined ? call("ref", [form.name]) : specText(form.node, outer);
    case "ref": {
      const target = form.names.find(form.name)?.form;
      return call("ref", [(target?.op === "note" && target.name) || form.name]);
    }
    case "pred":
    case "conformer":
      return `${form.check.instanceOf ? "instanceOf" : form.op}(${functionText(form.check)})`;
    case "foreign":
      return `${form.adapter.name}(${notation(shapeOf(node))})`;
    case "fspec":
      return call("fspec", [Object.fromEntries(Object.entries(form.contract).filter(([, part]) => part))]);
    case "multi": {
      const dispatch = typeof form.dispatch === "string" ? literal(form.dispatch) : functionText(form.dispatch);
      const branches = Object.fromEntries([...form.branches].map(([tag, branch]) => [String(tag), branch]));
      return `multi(${dispatch}, ${argumentText(branches, [...outer, node])})`;
    }
    default: {
      if (form.op === "cat" && form.positional) return argumentText(childrenOf(form), [...outer, node]);
      const { call: name, args } = recipeOf(node) ?? { call: form.op };
      return args ? call(name, args) : name;
    }
  }
}

/**
 * A spec on one line, as the calls that make it. Named specs inside it stay names.
 *
 * @example
 * s.describe(s.collOf(s.posInt, { minCount: 1 })); // "collOf(posInt, { minCount: 1 })"
 */
export function describe(spec: SpecLike): string {
  return specText(bare(toNode(spec, "s.describe")), []);
}
