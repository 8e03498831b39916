import type { Count } from "@expounder/spec";
import { cached } from "@expounder/values";
import type { Arbitrary } from "fast-check";
import type { FastCheck } from "../fast-check.js";
import type { Dice } from "./span.js";

/** How to make a value. Specs and other schemas are both read into this, so budgets and overrides are written once. */
export type Plan =
  /** `what` is set where fast-check or the user may filter without end, and names the culprit. */
  | { readonly kind: "leaf"; readonly make: Maker; readonly what?: string }
  /** Made of whole numbers that follow the mood of the value. `shrinker` only shrinks it. */
  | { readonly kind: "drawn"; readonly draw: (dice: Dice) => unknown; readonly shrinker: Maker }
  /** Of `isGraded` options, the first holds the edges, and the last is left until values have grown. */
  | { readonly kind: "choice"; readonly options: readonly Plan[]; readonly isGraded?: boolean }
  | { readonly kind: "record"; readonly fields: readonly PlannedField[] }
  | { readonly kind: "tuple"; readonly items: readonly Plan[] }
  | { readonly kind: "list"; readonly item: Plan; readonly count: Count }
  | { readonly kind: "map"; readonly inner: Plan; readonly change: (value: never) => unknown }
  | { readonly kind: "filter"; readonly inner: Plan; readonly keeps: (value: never) => boolean; readonly blame: Blame }
  /** One step down the path that overrides and errors speak of. */
  | { readonly kind: "step"; readonly step: string; readonly inner: Plan }
  /** The only way back to an earlier plan. */
  | { readonly kind: "link"; readonly name?: string; readonly target: () => Plan };

type Maker = (fc: FastCheck) => Arbitrary<unknown>;

export interface PlannedField {
  readonly key: string;
  readonly plan: Plan;
  readonly required: boolean;
}

/** What a refused value should have fitted, and where in it. */
export type Blame = (refused: unknown) => { readonly spec: string; readonly steps?: readonly string[] };

export const NOTHING: Plan = { kind: "choice", options: [] };

export const leaf = (make: Maker, what?: string): Plan => ({ kind: "leaf", make, what });
export const drawn = (draw: (dice: Dice) => unknown, shrinker: Maker): Plan => ({ kind: "drawn", draw, shrinker });
export const graded = (options: readonly Plan[]): Plan => ({ kind: "choice", options, isGraded: true });
export const choice = (options: readonly Plan[]): Plan => ({ kind: "choice", options });
export const tuple = (items: readonly Plan[]): Plan => ({ kind: "tuple", items });
export const list = (item: Plan, count: Count): Plan => ({ kind: "list", item, count });
export const step = (name: string | number, inner: Plan): Plan => ({ kind: "step", step: String(name), inner });
export const map = <T>(inner: Plan, change: (value: T) => unknown): Plan => ({ kind: "map", inner, change });
export const filter = <T>(inner: Plan, keeps: (value: T) => boolean, blame: Blame): Plan => ({
  kind: "filter",
  inner,
  keeps,
  blame,
});

export function link(target: () => Plan, name?: string): Plan {
  let found: Plan | undefined;
  return { kind: "link", name, target: () => (found ??= target()) };
}

export function partsOf(plan: Plan): readonly Plan[] {
  switch (plan.kind) {
    case "leaf":
    case "drawn":
      return [];
    case "choice":
      return plan.options;
    case "record":
      return plan.fields.map((field) => field.plan);
    case "tuple":
      return plan.items;
    case "list":
      return [plan.item];
    case "link":
      return [plan.target()];
    default:
      return [plan.inner];
  }
}

const MOST_LINKS = 100;

/** Gives how many links deep a plan's smallest value is. It is infinite where recursion has no way out. */
export function heights(): (plan: Plan) => number {
  const known = new Map<Plan, boolean[]>();

  const ends = (plan: Plan, links: number): boolean => {
    const within = (part: Plan): boolean => ends(part, links);
    if (plan.kind === "choice") return plan.options.some(within);
    if (plan.kind === "record") return plan.fields.every((field) => !field.required || within(field.plan));
    if (plan.kind === "list") return plan.count.min <= plan.count.max && (plan.count.min === 0 || within(plan.item));
    if (plan.kind !== "link") return partsOf(plan).every(within);
    const answers = cached(known, plan, () => []);
    answers[links] ??= links > 0 && ends(plan.target(), links - 1);
    return answers[links];
  };

  return (plan) => {
    for (let links = 0; links <= MOST_LINKS; links++) if (ends(plan, links)) return links;
    return Number.POSITIVE_INFINITY;
  };
}

/** The path to the part that makes a plan impossible, or to where it comes round to itself. */
export function deadEnd(top: Plan, isPossible: (plan: Plan) => boolean): string[] {
  const chain = new Set([top]);
  for (const plan of chain) {
    const needed =
      plan.kind === "record" ? plan.fields.flatMap((field) => (field.required ? [field.plan] : [])) : partsOf(plan);
    const culprit = chain.size < 10 * MOST_LINKS && needed.find((part) => !isPossible(part));
    if (culprit) chain.add(culprit);
  }
  return [...chain].flatMap((plan) => (plan.kind === "step" ? [plan.step] : []));
}
