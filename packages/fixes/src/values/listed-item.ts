import type { ValueRule } from "./rule.js";

/** A list around what should stand alone. */
export const listedItem: ValueRule = (value) =>
  Array.isArray(value) && value.length === 1 ? { kind: "unlist", value: value[0] } : undefined;
