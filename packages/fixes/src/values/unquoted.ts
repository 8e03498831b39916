import type { ValueRule } from "./rule.js";

/** A text as a number or a boolean. A number that is too long to be exact has already lost digits. */
export const unquoted: ValueRule = (value) => {
  const isExact = typeof value === "number" && Math.abs(value) <= Number.MAX_SAFE_INTEGER && !/e/.test(String(value));
  return isExact || typeof value === "boolean" ? { kind: "quote", value: String(value) } : undefined;
};
