import equal from "fast-deep-equal";
import { groupBy } from "./collections.js";
import { isObject } from "./containers.js";

/** Structural equality, as JSON Schema's `const`, `enum` and `uniqueItems` mean it. */
export function sameData(a: unknown, b: unknown): boolean {
  if (a === b || !isObject(a) || !isObject(b)) return a === b || Object.is(a, b);
  try {
    return equal(a, b);
  } catch {
    // Cycles, and objects that lack `valueOf` or use it as a key.
    return fingerprint(a) === fingerprint(b);
  }
}

/** The positions of equal items, for each item that occurs more than once. */
export function duplicateGroups(items: readonly unknown[]): number[][] {
  const buckets = groupBy(items.keys(), (index) => (isObject(items[index]) ? fingerprint(items[index]) : items[index]));
  const groups: number[][] = [];
  for (const bucket of buckets.values()) {
    if (bucket.length < 2) continue;
    const alike: number[][] = [];
    for (const index of bucket) {
      const group = alike.find(([first]) => sameData(items[first as number], items[index]));
      if (group) group.push(index);
      else alike.push([index]);
    }
    groups.push(...alike.filter((group) => group.length > 1));
  }
  return groups;
}

/** Equal values have equal fingerprints. Only the first `budget` parts count, which ends cycles. */
function fingerprint(value: unknown, budget = 500): string {
  const parts: string[] = [];
  const queue = [value];
  for (const part of queue) {
    if (!isObject(part)) parts.push(typeof part + String(part));
    else if (part instanceof Date) parts.push(String(part.getTime()));
    else {
      const keys = Object.keys(part).sort();
      parts.push(JSON.stringify(keys));
      for (const key of keys.slice(0, Math.max(0, budget - queue.length))) queue.push(part[key]);
    }
  }
  return parts.join();
}
