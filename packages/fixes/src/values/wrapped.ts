import { isRecord, listOf, readKey } from "@expounder/values";
import type { ValueRule } from "./rule.js";

/** An object around the list that was wanted. */
export const wrapped: ValueRule = (value) => {
  const [key, other] = isRecord(value) ? listOf(value, "object") : [];
  const inner = other === undefined && key !== undefined ? readKey(value, key) : undefined;
  // The key is lost, and may have said what the list is.
  return Array.isArray(inner) ? { kind: "bare", value: inner, isGuess: true, isLastResort: true } : undefined;
};
