import { hasKey, nearestSpelling } from "@expounder/values";
import type { FormOf, KeyGroup } from "../model/node.js";

export type Entries = Record<string, unknown>;

/** What stands under a key. What every object inherits, such as `constructor`, does not count. */
export function fieldValue(object: Entries, key: string): unknown {
  return key in Object.prototype && !Object.hasOwn(object, key) ? undefined : object[key];
}

/** Whether a field's spec applies. An optional key that holds `undefined` is as good as absent. */
export function isGiven(object: Entries, key: string, value: unknown, required: boolean): boolean {
  return value !== undefined || (required && hasKey(object, key));
}

export function keepsGroup({ rule, options }: KeyGroup, has: (key: string) => boolean): boolean {
  const present = options.filter((keys) => keys.every(has)).length;
  if (rule === "anyOf") return present > 0;
  return rule === "together" ? present === 0 || present === options.length : present <= 1;
}

/** Whether an object must not have a key that its spec does not list. */
export function refusesKey(
  { fields, closed, spellcheck }: FormOf<"keys">,
  key: string,
  has: (key: string) => boolean,
): boolean {
  if (fields.has(key)) return false;
  return (
    closed ||
    (spellcheck &&
      nearestSpelling(
        key,
        [...fields.keys()].filter((known) => !has(known)),
      ) !== undefined)
  );
}

/** The rules about which keys there are, apart from the required ones. */
export function keepsKeyRules(form: FormOf<"keys">, object: Entries): boolean {
  const has = (key: string): boolean => fieldValue(object, key) !== undefined;
  if (!form.groups.every((group) => keepsGroup(group, has))) return false;
  return !(form.closed || form.spellcheck) || !Object.keys(object).some((key) => refusesKey(form, key, has));
}
