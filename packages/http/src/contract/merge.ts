import { isPlain, isRecord, writeKey } from "@expounder/values";

/** Objects merge key by key, lists add up, and anything else is replaced. Neither argument changes. */
export function merge(base: unknown, over: unknown): unknown {
  if (over === undefined) return base;
  if (Array.isArray(base) && Array.isArray(over)) return mergeLists(base, over);
  if (!isRecord(base) || !isRecord(over) || !isPlain(over)) return over;
  const merged = { ...base };
  for (const [key, value] of Object.entries(over)) {
    writeKey(merged, key, merge(Object.hasOwn(base, key) ? base[key] : undefined, value));
  }
  return merged;
}

/** OpenAPI's parameters and tags are known by name, and may be listed only once. */
function mergeLists(base: readonly unknown[], over: readonly unknown[]): unknown[] {
  const identity = (item: unknown): unknown =>
    isRecord(item) && typeof item.name === "string" ? `${item.in} ${item.name}` : item;
  const merged = [...base];
  for (const item of over) {
    const index = base.findIndex((known) => identity(known) === identity(item));
    if (index < 0) merged.push(item);
    else merged[index] = merge(base[index], item);
  }
  return merged;
}
