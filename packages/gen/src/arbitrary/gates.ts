import type { Arbitrary, Random, Value } from "fast-check";
import { fastCheck } from "../fast-check.js";
import { GeneratorError } from "../generator-error.js";
import type { Blame } from "../plan/plan.js";
import { retryMood } from "./moods.js";
import { along, type Progress, type Trail } from "./progress.js";

type Any = Arbitrary<unknown>;

/** Who made a value, and where, so that the same arbitrary can shrink it. */
interface Origin {
  readonly maker: Any;
  readonly trail: Trail;
  readonly context: unknown;
}

type Generate = (random: Random, bias: number | undefined) => { maker: Any; trail: Trail; made: Value<unknown> };

/** An arbitrary that decides at each value who makes it. Shrinking is all the maker's. */
export function gate(progress: Progress, generate: Generate, keeps?: (value: never) => boolean): Any {
  const fc = fastCheck();
  const signed = (made: Value<unknown>, maker: Any, trail: Trail): Value<unknown> =>
    new fc.Value(made.value_, { maker, trail, context: made.context } satisfies Origin);

  function* smaller(value: unknown, { maker, trail, context }: Origin): Generator<Value<unknown>> {
    const candidates = maker.shrink(value, context);
    for (let next = pull(candidates, trail); next; next = pull(candidates, trail)) {
      if (!keeps || keeps(next.value_ as never)) yield signed(next, maker, trail);
    }
  }

  /** To shrink a choice, fast-check generates its first branch, which needs the trail of the value. */
  const pull = (candidates: Iterator<Value<unknown>>, trail: Trail): Value<unknown> | undefined => {
    progress.work = 0;
    try {
      // With no memory of other values, a path of shrinks can be replayed.
      const mood = { ...trail.mood, numbers: [], decks: new Map() };
      return along(progress, { ...trail, isMinimal: true, mood }, () => candidates.next()).value;
    } catch (error) {
      if (error instanceof GeneratorError) return undefined;
      throw error;
    }
  };

  return Object.assign(Object.create(fc.Arbitrary.prototype), {
    generate(random: Random, bias: number | undefined) {
      const { maker, trail, made } = generate(random, bias);
      return signed(made, maker, trail);
    },
    canShrinkWithoutContext: () => false,
    shrink: (value: unknown, origin: Origin | undefined) =>
      origin ? new fc.Stream(smaller(value, origin)) : fc.Stream.nil(),
  });
}

type Route = (trail: Trail, random: Random, bias: number | undefined) => readonly [Any, Trail, Random?];

/** Picks a maker and a trail for each value, and perhaps another source of randomness. */
export function routed(progress: Progress, route: Route): Any {
  return gate(progress, (random, bias) => {
    const [maker, trail, source = random] = route(progress.trail, random, bias);
    return { maker, trail, made: along(progress, trail, () => maker.generate(source, bias)) };
  });
}

const MOST_TRIES = 2000;
const BIASED_TRIES = 5;
const FULL_TRIES = 30;
const MOST_WORK = 100_000;

/** fast-check's `filter`, except that it gives up. */
export function filtered(progress: Progress, maker: Any, keeps: (value: never) => boolean, blame: Blame): Any {
  const generate: Generate = (random, bias) => {
    const { trail, spent, work } = progress;
    for (let tries = 1; ; tries++) {
      // The more parts a value has, the likelier one of them is to be refused.
      const isMinimal = trail.isMinimal || (tries > FULL_TRIES && tries % 2 === 0);
      const mood = tries === 1 ? trail.mood : retryMood(trail.mood, tries, random);
      const made = along(progress, { ...trail, isMinimal, mood }, () =>
        maker.generate(random, tries <= BIASED_TRIES ? bias : undefined),
      );
      if (keeps(made.value_ as never)) return { maker, trail, made };
      progress.spent = spent;
      if (tries < MOST_TRIES && progress.work - work < MOST_WORK) continue;
      const { spec, steps = [] } = blame(made.value_);
      throw new GeneratorError([...trail.steps, ...steps], spec);
    }
  };
  return gate(progress, generate, keeps);
}

const MOST_DRAWS = 500_000;
const DRAWS = ["next", "nextBoolean", "nextInt", "nextBigInt", "nextDouble"] as const;

/** For a maker that may filter without end inside: its source of randomness runs dry. */
export function rationed(progress: Progress, maker: Any, what: string): Any {
  return gate(progress, (random, bias) => {
    const { trail } = progress;
    let draws = 0;
    const limited = Object.create(random);
    for (const method of DRAWS) {
      limited[method] = (...args: unknown[]): unknown => {
        if (++draws > MOST_DRAWS) throw new GeneratorError(trail.steps, what);
        return Reflect.apply(random[method], random, args);
      };
    }
    return { maker, trail, made: maker.generate(limited, bias) };
  });
}
