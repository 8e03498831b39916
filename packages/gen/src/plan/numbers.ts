import type { Rule } from "@expounder/model";
import { choice, filter, leaf, map, NOTHING, type Plan } from "./plan.js";

type Range = Extract<Rule, { kind: "range" }>;

const SPAN = 2 ** 31;

function ranges(rules: readonly Rule[], bound: "min" | "max"): Range[] {
  return rules.filter(
    (rule): rule is Range => rule.kind === "range" && rule.bound === bound && typeof rule.limit !== "string",
  );
}

function divisorsOf(rules: readonly Rule[]): (number | bigint)[] {
  return rules.flatMap((rule) => (rule.kind === "multiple-of" ? [rule.divisor] : []));
}

/** The whole numbers that lie in the ranges when multiplied by `unit`. A side with no bound ends `span` away. */
function wholeBounds(rules: readonly Rule[], unit: number, span = SPAN): { min: number; max: number } {
  const scaled = ({ limit }: Range): number => Number(limit) / unit;
  const min = Math.max(
    ...ranges(rules, "min").map((rule) => (rule.inclusive ? Math.ceil(scaled(rule)) : Math.floor(scaled(rule)) + 1)),
  );
  const max = Math.min(
    ...ranges(rules, "max").map((rule) => (rule.inclusive ? Math.floor(scaled(rule)) : Math.ceil(scaled(rule)) - 1)),
  );
  return {
    min: Math.max(Number.MIN_SAFE_INTEGER, Number.isFinite(min) ? min : Math.min(0, max) - span) + 0,
    max: Math.min(Number.MAX_SAFE_INTEGER, Number.isFinite(max) ? max : Math.max(0, min) + span - 1) + 0,
  };
}

function multiples(rules: readonly Rule[], unit: number): Plan {
  const bounds = wholeBounds(rules, unit);
  if (bounds.min > bounds.max) return NOTHING;
  // In floating point, 3 * 0.1 is not 0.3.
  return map(
    leaf((fc) => fc.integer(bounds)),
    (count: number) => (Number.isInteger(unit) ? count * unit : Number((count * unit).toPrecision(15))),
  );
}

function keepsRules(rules: readonly Rule[], value: number): boolean {
  return (
    ranges(rules, "min").every(
      ({ limit, inclusive }) => value > Number(limit) || (inclusive && value === Number(limit)),
    ) &&
    ranges(rules, "max").every(
      ({ limit, inclusive }) => value < Number(limit) || (inclusive && value === Number(limit)),
    ) &&
    divisorsOf(rules).every((divisor) => Number.isInteger(value / Number(divisor)))
  );
}

export function numberPlan(rules: readonly Rule[], isInteger: boolean, what: string): Plan {
  const divisors = divisorsOf(rules).map(Number);
  const min = Math.max(-Number.MAX_VALUE, ...ranges(rules, "min").map(({ limit }) => Number(limit)));
  const max = Math.min(Number.MAX_VALUE, ...ranges(rules, "max").map(({ limit }) => Number(limit)));
  const doubles = min <= max ? leaf((fc) => fc.double({ min, max, noNaN: true })) : NOTHING;
  // Most doubles are tiny or huge, so everyday numbers get their own share. Past 2^53, every double is whole.
  const options =
    divisors.length > 0
      ? [multiples(rules, Math.max(...divisors))]
      : isInteger
        ? [min > Number.MAX_SAFE_INTEGER || max < Number.MIN_SAFE_INTEGER ? doubles : multiples(rules, 1)]
        : [multiples(rules, 1), multiples(rules, 0.01), doubles];
  const keeps = (value: number): boolean => keepsRules(rules, value) && (!isInteger || Number.isInteger(value));
  return filter(choice(options), keeps, () => ({ spec: what }));
}

export function bigintPlan(rules: readonly Rule[]): Plan {
  const limits = (bound: "min" | "max", inward: bigint): bigint[] =>
    ranges(rules, bound)
      .map(({ limit, inclusive }) => BigInt(limit as bigint) + (inclusive ? 0n : inward))
      .sort((a, b) => Number((b - a) * inward));
  const [[low], [high]] = [limits("min", 1n), limits("max", -1n)];
  const min = low ?? (high !== undefined && high < 0n ? high : 0n) - 2n ** 64n;
  const max = high ?? (min > 0n ? min : 0n) + 2n ** 64n;
  const unit = BigInt(divisorsOf(rules)[0] ?? 1);
  if (min > max) return NOTHING;
  return map(
    leaf((fc) => fc.bigInt({ min, max })),
    (value: bigint) => value - (value % unit),
  );
}

const LAST_INSTANT = 8.64e15;

/** Without bounds, dates lie within about 130 years of 1970. */
export function datePlan(rules: readonly Rule[]): Plan {
  const bounds = wholeBounds(rules, 1, 2 ** 42);
  const [min, max] = [Math.max(-LAST_INSTANT, bounds.min), Math.min(LAST_INSTANT, bounds.max)];
  return min > max
    ? NOTHING
    : map(
        leaf((fc) => fc.integer({ min, max })),
        (time: number) => new Date(time),
      );
}
