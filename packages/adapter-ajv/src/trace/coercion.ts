import { builtinTag, isObject, isRecord } from "@expounder/values";
export function hasType(value: unknown, type: string): boolean {
  switch (type) {
    case "null":
      return value === null;
    case "array":
      return Array.isArray(value);
    case "object":
      return isRecord(value);
    case "integer":
      return typeof value === "number" && !(value % 1) && !Number.isNaN(value);
    default:
      // TypeBox and others name types that JSON lacks, such as Date. To TypeBox a RegExp is a string that matches.
      return (
        typeof value === (type === "RegExp" ? "string" : type) ||
        (isObject(value) && builtinTag(value).toLowerCase() === type.toLowerCase())
      );
  }
}

/** What Ajv's `coerceTypes` makes of a value, by the table in its documentation. */
export function coerce(given: unknown, types: readonly string[], arrays: boolean): { value: unknown } | undefined {
  const isWrapped = arrays && Array.isArray(given) && given.length === 1 && !types.includes("array");
  const value: unknown = isWrapped ? given[0] : given;
  if (isWrapped && types.some((type) => hasType(value, type))) return { value };
  if (value !== null && !["string", "number", "boolean"].includes(typeof value)) return undefined;
  for (const type of types) {
    if (type === "string") return { value: String(value ?? "") };
    if ((type === "number" || type === "integer") && value !== "" && hasType(Number(value), type)) {
      if (!Number.isNaN(Number(value))) return { value: Number(value) };
    }
    if (type === "boolean" && (value === "true" || value === 1)) return { value: true };
    if (type === "boolean" && (value === "false" || value === 0 || value === null)) return { value: false };
    if (type === "null" && !value) return { value: null };
    if (type === "array" && arrays) return { value: [value] };
  }
  return undefined;
}
