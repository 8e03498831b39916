import { certainParts, fieldShape, possibleParts } from "@expounder/model";
import type { ValueRule } from "./rule.js";

/** A list without the object around it, where that needs just one key. */
export const unwrapped: ValueRule = (value, wanted) => {
  const [key, other] = Array.isArray(value) ? certainParts(wanted).flatMap(({ required = [] }) => required) : [];
  const field = typeof key === "string" && other === undefined ? fieldShape(wanted, key) : undefined;
  return field && possibleParts(field).some(({ items }) => items)
    ? { kind: "wrap", value: { [key as string]: value }, isLastResort: true }
    : undefined;
};
