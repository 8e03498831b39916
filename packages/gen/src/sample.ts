import {
  ALL_CHECKS,
  type AnyFunction,
  bare,
  type Conformed,
  type Contract,
  checkSettings,
  conform,
  type Expectation,
  findSpecced,
  type Input,
  isAsync,
  isNode,
  type Node,
  type Spec,
  type Specced,
  standIn,
  WHOLE,
} from "@expounder/spec";
import { arbitraryOf, GEN_SETTINGS, type Generable, type GenOptions, nodeOf } from "./arbitrary/arbitrary.js";
import { sampleMoods } from "./arbitrary/moods.js";
import { disposable } from "./disposable.js";
import { fastCheck } from "./fast-check.js";
import { messagesOf } from "./messages.js";

export interface SampleOptions extends GenOptions {
  /** Default: 10. */
  readonly count?: number;
  /** The same seed gives the same values. Default: a random one. */
  readonly seed?: number;
}

export const SEED: Expectation = [Number.isInteger, "an integer"];

export function randomSeed(): number {
  return Math.floor(Math.random() * 1_000_000);
}

function draw(node: Node, call: string, options: SampleOptions): unknown[] {
  checkSettings(call, options, { count: WHOLE, seed: SEED, ...GEN_SETTINGS });
  const { count = 10, seed = randomSeed() } = options;
  return fastCheck().sample(arbitraryOf(node, call, options, sampleMoods()), { numRuns: count, seed });
}

/**
 * Some values that fit a schema.
 *
 * @example
 * sample(s.intIn({ min: 1, max: 6 }), { count: 3, seed: 1 });
 */
export function sample<S extends Generable>(schema: S, options: SampleOptions = {}): Input<S>[] {
  return draw(nodeOf(schema, "sample"), "sample", options) as Input<S>[];
}

/** Some values that fit a schema, each with its conformed form. */
export function exercise<S extends Generable>(
  schema: S,
  options: SampleOptions = {},
): { value: Input<S>; conformed: Conformed<S> }[] {
  const node = nodeOf(schema, "exercise");
  return draw(node, "exercise", options).map((value) => ({
    value,
    conformed: conform(node as never, value).value,
  })) as never;
}

export function oneSpecced(target: unknown, call: string): Specced {
  return findSpecced(target, call).at(-1) as Specced;
}

/**
 * Calls a function on generated arguments, and gives each call with its result. Nothing is checked.
 *
 * @example
 * exerciseFn(clamp, { count: 3 }); // [{ args: [4, 9], ret: 4 }, ...]
 */
export function exerciseFn<F extends AnyFunction>(
  fn: F,
  options: SampleOptions = {},
): { args: Parameters<F>; ret: ReturnType<F> }[] {
  const { name, body, contract } = oneSpecced(fn, "exerciseFn");
  if (!contract.args) throw new TypeError(messagesOf({}).noArgsSpec(name));
  return draw(contract.args, "exerciseFn", options).map((args) => ({
    args,
    ret: body(...(disposable(args) as unknown[])),
  })) as never;
}

/**
 * A function that checks its arguments and returns generated results. They fit `ret`, but not the relation `fn`.
 *
 * @example
 * s.instrument(fetchUser, { replace: stub(fetchUser, { seed: 1 }), fn: false });
 */
export function stub<F extends AnyFunction>(model: F | Spec<F>, options: Omit<SampleOptions, "count"> = {}): F {
  checkSettings("stub", options, { seed: SEED, ...GEN_SETTINGS });
  const form = isNode(model) ? bare(model).form : undefined;
  const specced = form?.op === "fspec" ? undefined : oneSpecced(model, "stub");
  const { args, ret }: Contract = form?.op === "fspec" ? form.contract : (specced?.contract ?? {});
  const results = ret && arbitraryOf(ret, "stub", options);
  let seed = options.seed ?? randomSeed();
  const next = (): unknown => results && fastCheck().sample(results, { numRuns: 1, seed: seed++, unbiased: true })[0];
  const body = specced && isAsync(specced.body) ? async () => next() : next;
  const name = specced?.name ?? "stub";
  return standIn(body, name, { watch: { name, body, contract: { args }, checks: ALL_CHECKS } }) as F;
}
