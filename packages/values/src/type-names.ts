/** The name that `type` problems use for the type of a JSON-like value. */
export function typeNameOf(value: unknown): string {
  if (value === null) return "null";
  return Array.isArray(value) ? "array" : typeof value;
}

/** Each type once, without those that another covers, and with `null` and `undefined` last. */
export function mergeTypeNames(names: readonly string[]): string[] {
  const rank = (name: string): number => (name === "null" || name === "undefined" ? 1 : 0);
  return [...new Set(names)]
    .filter((name) => name !== "integer" || !names.includes("number"))
    .sort((a, b) => rank(a) - rank(b));
}
