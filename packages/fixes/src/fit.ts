import { type Budget, certainParts, childShapes, type Rule, type Shape, testIfQuick } from "@expounder/model";
import { containerKind, isPlain, listOf, readKey, sameData, typeNameOf, weakMemo } from "@expounder/values";

export const MISFIT = Number.NEGATIVE_INFINITY;
/** How many levels of a value are looked into. */
export const DEEP = 6;
const MOST_MEMBERS = 50;

/**
 * How much speaks for a value under a shape: one for each type, constant and key that the shape asks
 * for and finds, down to `depth`, or `MISFIT`. It is an estimate that calls no validator: what a shape
 * does not tell counts neither way. Past the budget nothing fits.
 */
export function fit(value: unknown, shape: Shape, budget: Budget, depth = DEEP, hops = 0): number {
  if (hops > 8) return 0;
  if (depth < DEEP && !budget.spend(1)) return MISFIT;
  const also = (other: Shape): number => fit(value, other, budget, depth, hops + 1);
  let evidence = 0;
  for (const part of certainParts(shape)) {
    const { types, values, rules = [], unions = [], condition } = part;
    if (types && !types.some((type) => hasType(value, type))) return MISFIT;
    if (values && !values.some((constant) => sameData(constant, value))) return MISFIT;
    if (!rules.every((rule) => keeps(value, rule, rules))) return MISFIT;
    evidence = Math.max(evidence, values ? 2 : types ? 1 : 0);
    if (depth > 0) evidence += fitMembers(value, part, budget, depth - 1);
    for (const union of unions) evidence += Math.max(...union.map((branch) => also(branch())));
    if (condition) evidence += also(applying(condition, value, budget, hops));
    if (evidence === MISFIT) break;
  }
  return evidence;
}

/** The side of a condition that a value is on. */
export function applying(
  { test, ifFits, otherwise }: NonNullable<Shape["condition"]>,
  value: unknown,
  budget: Budget,
  hops = 0,
): Shape {
  return (fit(value, test(), budget, 3, hops + 1) === MISFIT ? otherwise : ifFits)();
}

function hasType(value: unknown, type: string): boolean {
  if (type === "integer") return Number.isInteger(value);
  if (type === "object" || type === "map" || type === "set") return containerKind(value) === type;
  const isInstance = typeNameOf(value) === "object" && !isPlain(value as object);
  return type === typeNameOf(value) || (isInstance && /^(date|file|[A-Z])/.test(type));
}

function fitMembers(value: unknown, part: Shape, budget: Budget, depth: number): number {
  const kind = containerKind(value);
  if (kind !== "array" && kind !== "object") return 0;
  if (kind === "object" && part.required?.some((key) => readKey(value, key) === undefined)) return MISFIT;
  if (!(kind === "array" ? (part.items ?? part.prefix) : (part.fields ?? part.rest ?? part.patternFields))) return 0;
  const steps = kind === "array" ? [...(value as unknown[]).slice(0, MOST_MEMBERS).keys()] : listOf(value, kind);
  budget.charge(steps.length / MOST_MEMBERS);
  let evidence = 0;
  for (const step of steps.slice(0, MOST_MEMBERS)) {
    const [member, shapes] = [readKey(value, step), childShapes(part, step)];
    if (shapes.length === 0 && part.closed && kind === "object") return MISFIT;
    if (part.fields?.has(step)) evidence += 2;
    for (const shape of member === undefined ? [] : shapes) evidence += fit(member, shape, budget, depth);
    if (evidence === MISFIT) break;
  }
  return evidence;
}

/** The least that a text in some formats has. */
const FORMS: readonly (readonly [name: RegExp, form: RegExp])[] = [
  [/^(url|iri)$/, /^[a-z][\w+.-]*:\S+$/i],
  [/email/, /^[^\s@]+@\S+$/],
  [/^[gu]uid/, /^(urn:uuid:)?[\da-f-]{36}$/i],
  [/^(iso-)?date/, /^\d{4}-\d\d-\d\d/],
  [/^(iso-)?time|^ipv4|^cidrv4/, /^\d+[:.]\d/],
];

function keeps(value: unknown, rule: Rule, all: readonly Rule[]): boolean {
  const isText = typeof value === "string";
  switch (rule.kind) {
    case "range":
      if (typeof value !== "number" || typeof rule.limit !== "number") return true;
      return value === rule.limit ? rule.inclusive : value > rule.limit === (rule.bound === "min");
    case "size": {
      const isMeasured = rule.unit === "characters" ? isText : rule.unit === "items" && Array.isArray(value);
      const size = isMeasured ? (value as string).length : rule.limit;
      return size === rule.limit || rule.bound === (size > rule.limit ? "min" : "max");
    }
    case "pattern":
      if (!isText || all.some((other) => other.kind === "size" && !keeps(value, other, all))) return true;
      return patternOf(rule) === null || testIfQuick(patternOf(rule) as RegExp, value) !== false;
    case "format":
      return !isText || FORMS.every(([name, form]) => !name.test(rule.format) || form.test(value));
    case "substring":
      return !isText || value.includes(rule.text);
    default:
      return true;
  }
}

const patternOf = weakMemo(({ pattern, flags }: Rule & { kind: "pattern" }): RegExp | null => {
  try {
    return new RegExp(pattern, flags ?? (/\\[pu]\{/.test(pattern) ? "u" : ""));
  } catch {
    return null;
  }
});
