import type { Explanation } from "../model/problem.js";
import { isObject, writeKey } from "./containers.js";
import { Place, UNKNOWN } from "./place.js";

/** The root of an explanation's value. A lost value is stood in for by the skeleton of its paths. */
export function rootOf({ value, problems, valueUnknown }: Explanation): Place {
  if (!valueUnknown) return new Place(value);
  const holder: Record<PropertyKey, unknown> = { root: UNKNOWN };
  const made = new Set<unknown>();
  for (const problem of problems) {
    let [parent, key]: [Record<PropertyKey, unknown>, unknown] = [holder, "root"];
    for (const step of problem.path) {
      const present = Object.hasOwn(parent, key as PropertyKey) ? parent[key as PropertyKey] : undefined;
      const next = made.has(present) && isObject(present) ? present : typeof step === "number" ? [] : {};
      made.add(next);
      writeKey(parent, key, next);
      [parent, key] = [next as Record<PropertyKey, unknown>, step];
    }
    const known = problem.target === "value" && problem.value !== undefined;
    if (!made.has(parent[key as PropertyKey])) writeKey(parent, key, known ? problem.value : UNKNOWN);
  }
  return new Place(holder.root);
}
