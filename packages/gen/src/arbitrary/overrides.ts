import { checkArgument, didYouMean } from "@expounder/spec";
import { literal } from "@expounder/values";
import { type Plan, partsOf } from "../plan/plan.js";
import { SUPPLIER, suppliedPlan } from "../supplied.js";

/** A lazy schema can make new ones for ever. */
const MOST_PLANS = 100_000;

function reachable(starts: readonly Plan[], isEnd: (plan: Plan) => boolean): Plan[] {
  const found = new Set(starts);
  for (const plan of found) {
    if (!isEnd(plan) && found.size < MOST_PLANS) for (const part of partsOf(plan)) found.add(part);
  }
  return [...found];
}

function namesIn(top: Plan): string[] {
  return reachable([top], () => false).flatMap((plan) => (plan.kind === "link" ? (plan.name ?? []) : []));
}

/** Whether a path leads anywhere, and otherwise the paths that its good start leads on to. */
function follow(top: Plan, path: string): true | string[] {
  let [plans, done] = [[top], ""];
  for (;;) {
    const steps = reachable(plans, ({ kind }) => kind === "step").filter((plan) => plan.kind === "step");
    if (steps.some(({ step }) => done + step === path)) return true;
    const next = steps.find(({ step }) => path.startsWith(`${done}${step}.`))?.step;
    if (next === undefined) return steps.map(({ step }) => done + step);
    plans = steps.filter(({ step }) => step === next).map(({ inner }) => inner);
    done += `${next}.`;
  }
}

/** Throws unless each key is a name or a path in at least one of the plans. A misspelled one would do nothing. */
export function checkOverrideKeys(call: string, overrides: object, plans: readonly Plan[]): void {
  for (const key of Object.keys(overrides)) {
    const paths = plans.map((plan) => follow(plan, key));
    const names = paths.includes(true) ? [key] : plans.flatMap(namesIn);
    if (names.includes(key)) continue;
    const known = [...new Set([...paths.flat(), ...names])];
    const advice = didYouMean(key, known) || (known.length > 0 ? ` There are: ${known.slice(0, 12).join(", ")}.` : "");
    throw new TypeError(`${call}(): the override ${literal(key)} is neither a spec's name nor a path.${advice}`);
  }
}

export function overridePlans(call: string, overrides: object): Map<string, Plan> {
  return new Map(
    Object.entries(overrides).map(([key, supplier]) => {
      checkArgument(call, `the override ${literal(key)}`, supplier, SUPPLIER);
      return [key, suppliedPlan(supplier, `the override ${literal(key)}`)];
    }),
  );
}
