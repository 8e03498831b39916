import { isObject } from "@expounder/values";
import type { Node } from "../model/node.js";

/** The constants that an object spec requires under a key, if `switch` can compare them. */
function tagValues(branch: Node | undefined, key: string): readonly unknown[] | undefined {
  const field = branch?.form.op === "keys" ? branch.form.fields.get(key) : undefined;
  const values = field?.required && field.node.form.op === "set" ? field.node.form.values : undefined;
  return values?.some((value) => isObject(value) || Number.isNaN(value)) ? undefined : values;
}

/** A key whose value leaves at most one branch of a union to try, with each branch's values. */
export function sharedTag(
  branches: readonly (Node | undefined)[],
): { key: string; values: (readonly unknown[])[] } | undefined {
  const first = branches[0]?.form;
  for (const key of first?.op === "keys" ? first.fields.keys() : []) {
    const values = branches.map((branch) => tagValues(branch, key));
    if (values.every((set) => set !== undefined) && new Set(values.flat()).size === values.flat().length)
      return { key, values };
  }
  return undefined;
}
