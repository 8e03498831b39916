import type { Rule } from "@expounder/model";
import { drawn, filter, graded, leaf, map, NOTHING, type Plan } from "./plan.js";
import type { Span } from "./span.js";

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

/** Numbers from a span that lies within the safe integers. */
export function integers(span: Span): Plan {
  if (span.min > span.max) return NOTHING;
  return drawn(
    (dice) => Number(dice(span)),
    (fc) => fc.integer({ min: Number(span.min), max: Number(span.max) }),
  );
}

/** The whole numbers that lie in the ranges when multiplied by `unit`. A side with no bound ends `width` away. */
function wholeSpan(rules: readonly Rule[], unit: number, width = SPAN, most = Number.MAX_SAFE_INTEGER): Span {
  // In floating point, 0.29 / 0.01 is not 29.
  const scaled = ({ limit }: Range): number => tidy(Number(limit) / unit, unit);
  const min = Math.max(
    ...ranges(rules, "min").map((rule) => (rule.inclusive ? Math.ceil(scaled(rule)) : Math.floor(scaled(rule)) + 1)),
  );
  const max = Math.min(
    ...ranges(rules, "max").map((rule) => (rule.inclusive ? Math.floor(scaled(rule)) : Math.ceil(scaled(rule)) - 1)),
  );
  const isOpen = { min: !Number.isFinite(min), max: !Number.isFinite(max) };
  return {
    min: BigInt(Math.max(-most, isOpen.min ? Math.min(0, max) - width : min)),
    max: BigInt(Math.min(most, isOpen.max ? Math.max(0, min) + width - 1 : max)),
    isOpen,
  };
}

function tidy(value: number, unit: number): number {
  return Number.isInteger(unit) ? value : Number(value.toPrecision(15));
}

function multiples(rules: readonly Rule[], unit: number): Plan {
  return map(integers(wholeSpan(rules, unit)), (count: number) => tidy(count * unit, unit));
}

/** Whole numbers, and the bounds themselves where those are not whole. */
function wholesAndBounds(rules: readonly Rule[], min: number, max: number): Plan {
  const widened = rules.map((rule) =>
    rule.kind === "range" && rule.inclusive && typeof rule.limit === "number"
      ? { ...rule, limit: rule.bound === "min" ? Math.floor(rule.limit) : Math.ceil(rule.limit) }
      : rule,
  );
  return map(multiples(widened, 1), (value: number) => Math.min(max, Math.max(min, value)));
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
        : [wholesAndBounds(rules, min, max), multiples(rules, 0.5), multiples(rules, 0.01), doubles];
  const keeps = (value: number): boolean => keepsRules(rules, value) && (!isInteger || Number.isInteger(value));
  return filter(graded(options), keeps, () => ({ spec: what }));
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
  const span = { min, max, isOpen: { min: low === undefined, max: high === undefined } };
  return map(
    drawn(
      (dice) => dice(span),
      (fc) => fc.bigInt({ min, max }),
    ),
    (value: bigint) => value - (value % unit),
  );
}

const LAST_INSTANT = 8.64e15;

/** Without bounds, dates lie within about 130 years of 1970. */
export function datePlan(rules: readonly Rule[]): Plan {
  const span = { ...wholeSpan(rules, 1, 2 ** 42, LAST_INSTANT), isFlat: true };
  return map(integers(span), (time: number) => new Date(time));
}
