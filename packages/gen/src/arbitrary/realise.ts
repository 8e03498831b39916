import { cached } from "@expounder/values";
import type { Arbitrary } from "fast-check";
import { fastCheck } from "../fast-check.js";
import { GeneratorError } from "../generator-error.js";
import { deadEnd, heights, type Plan } from "../plan/plan.js";
import { choiceOf, entryOf } from "./choices.js";
import { filtered, gate, rationed, routed } from "./gates.js";
import { listOf } from "./lists.js";
import { type Moods, sourceFor } from "./moods.js";
import type { Progress, Trail } from "./progress.js";
import { diceFor } from "./wholes.js";

type Any = Arbitrary<unknown>;

export interface Budget {
  /** How many parts a value may have before recursion is wound up. */
  readonly size: number;
  /** By a spec's name, or by a path. */
  readonly overrides: ReadonlyMap<string, Plan>;
  readonly moods: Moods;
}

/** How often a spec may hold itself on one path. */
const MOST_REENTRIES = 4;
/** Many specs that hold each other go deep without repeating, and validating a union can double with each level. */
const MOST_STEPS = 12;
/** A spec that is not recursive is only wound up when its value is this many budgets large. */
const SLACK = 20;

/** A plan as a fast-check arbitrary. */
export function realise(top: Plan, what: string, { size, overrides, moods }: Budget): Any {
  const fc = fastCheck();
  // The trail is set when a value is begun.
  const progress = { spent: 0, work: 0 } as Progress;
  const heightOf = heights();
  const isPossible = (plan: Plan): boolean => Number.isFinite(heightOf(plan));
  const built = [new Map<Plan, Any>(), new Map<Plan, Any>()] as const;
  const of = (plan: Plan, isMinimal: boolean): Any =>
    cached(built[isMinimal ? 1 : 0], plan, () => build(plan, isMinimal));

  const build = (plan: Plan, isMinimal: boolean): Any => {
    const inner = (part: Plan): Any => of(part, isMinimal);
    switch (plan.kind) {
      case "leaf": {
        const maker = plan.what === undefined ? plan.make(fc) : guarded(plan.make, plan.what);
        return routed(progress, (trail, random) => [maker, trail, sourceFor(trail.mood, random)]);
      }
      case "drawn": {
        const maker = plan.shrinker(fc);
        return gate(progress, (random) => {
          const { trail } = progress;
          const value = plan.draw(diceFor(trail.mood, sourceFor(trail.mood, random), trail.steps));
          return { maker, trail, made: new fc.Value(value, undefined) };
        });
      }
      case "choice": {
        const options = plan.options.filter(isPossible).sort((a, b) => heightOf(a) - heightOf(b));
        const kept = isMinimal
          ? options.filter((option) => heightOf(option) === heightOf(options[0] as Plan))
          : options;
        return choiceOf(progress, kept.map(inner), plan.isGraded);
      }
      case "record": {
        const fields = plan.fields.filter((field) => field.required || (!isMinimal && isPossible(field.plan)));
        const entries = fields.map(({ key, plan: value, required }) => {
          const entry = inner(value).map((made) => [[key, made] as const]);
          return required ? entry : entryOf(progress, entry);
        });
        return fc.tuple(...entries).map((present) => Object.fromEntries(present.flat() as [string, unknown][]));
      }
      case "tuple":
        return fc.tuple(...plan.items.map(inner));
      case "list": {
        if (!isPossible(plan.item)) return fc.tuple();
        const { min } = plan.count;
        return listOf(progress, inner(plan.item), isMinimal ? { min, max: min } : plan.count, size);
      }
      case "map":
        return inner(plan.inner).map(plan.change as (value: unknown) => unknown);
      case "filter":
        return filtered(progress, inner(plan.inner), plan.keeps, plan.blame);
      case "step":
        return routed(progress, (trail, random) => {
          const steps = [...trail.steps, plan.step];
          // A list pays for its items in advance.
          if (plan.step !== "*") progress.spent++;
          const override = overrides.size > 0 ? overrides.get(steps.join(".")) : undefined;
          // With one source for all, whole lists and objects come out equal too.
          const source = trail.mood.twins?.length === 1 ? sourceFor(trail.mood, random) : random;
          return [inner(override ?? plan.inner), { ...trail, steps }, source];
        });
      case "link":
        return routed(progress, (trail) => enter(plan, trail));
    }
  };

  const enter = (plan: Plan & { kind: "link" }, trail: Trail): [Any, Trail] => {
    progress.work++;
    const reentries = trail.open.filter((open) => open === plan).length;
    const isTooDeep = reentries >= MOST_REENTRIES || trail.steps.length >= MOST_STEPS;
    const isMinimal = trail.isMinimal || isTooDeep || progress.spent > (reentries > 0 ? size : size * SLACK);
    const target = overrides.get(plan.name as string) ?? plan.target();
    return [of(target, isMinimal), { ...trail, open: [...trail.open, plan], isMinimal }];
  };

  /** Made on first use, so that a pattern which fast-check cannot read is reported with its path. */
  const guarded = (make: (library: typeof fc) => Any, spec: string): Any => {
    let maker: Any | undefined;
    return routed(progress, (trail) => {
      try {
        maker ??= rationed(progress, make(fc), spec);
      } catch (error) {
        throw error instanceof TypeError ? error : new GeneratorError(trail.steps, spec, error);
      }
      return [maker, trail];
    });
  };

  if (!isPossible(top)) {
    const steps = deadEnd(top, isPossible);
    throw new GeneratorError(steps, `${steps.length > 0 ? "a part of " : ""}${what}, which no finite value fits`);
  }
  return routed(progress, (_, random, bias) => {
    Object.assign(progress, { spent: 0, work: 0 });
    return [of(top, false), { steps: [], open: [], isMinimal: false, mood: moods(random, bias) }];
  });
}
