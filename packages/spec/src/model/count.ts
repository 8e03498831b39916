import type { Rule, SizeFact } from "@expounder/model";
import type { Count } from "./node.js";

export function isWithin({ min, max }: Count, size: number): boolean {
  return size >= min && size <= max;
}

/** A count as the rules that reports and JSON Schema speak of. */
export function sizeRules({ min, max }: Count, unit: SizeFact["unit"]): Rule[] {
  if (min === max) return [{ kind: "size", bound: "exact", limit: min, unit }];
  const rules: Rule[] = min > 0 ? [{ kind: "size", bound: "min", limit: min, unit }] : [];
  return Number.isFinite(max) ? [...rules, { kind: "size", bound: "max", limit: max, unit }] : rules;
}

/** The count that some rules allow. */
export function countOf(rules: readonly Rule[]): Count {
  const limits = (other: string): number[] =>
    rules.flatMap((rule) => (rule.kind === "size" && rule.bound !== other ? [rule.limit] : []));
  return { min: Math.max(0, ...limits("max")), max: Math.min(...limits("min")) };
}
