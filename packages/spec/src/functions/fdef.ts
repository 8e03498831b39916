import { literal, sharedState } from "@expounder/values";
import { checkArgument, checkSettings, FLAG, FUNCTION, RECORD, TEXT } from "../build/arguments.js";
import type { Contract } from "../model/node.js";
import { didYouMean } from "../model/structure.js";
import type { SpecLike, Unchecked } from "../model/types.js";
import type { Callable } from "./call-site.js";
import { ALL_CHECKS, standIn, type Watch } from "./checked-call.js";
import { type ArgsSpec, CONTRACT_SETTINGS, type FunctionSpec, toContract } from "./contract.js";
import type { ParametersOf, ResultOf, TakesAll, Verdict } from "./signature-types.js";

export type AnyFunction = (...args: Unchecked[]) => unknown;

/** A function that `fdef` made. */
export interface Specced {
  readonly name: string;
  readonly body: Callable;
  readonly contract: Contract;
  readonly always: boolean;
  /** Set while its calls are checked. */
  watch: Watch | undefined;
}

const state = sharedState("specced-functions", (): { all: Map<unknown, Specced>; checks?: Watch["checks"] } => ({
  all: new Map(),
}));

function restingWatch(specced: Specced): Watch | undefined {
  const { name, body, contract, always } = specced;
  return always ? { name, body, contract, checks: ALL_CHECKS } : undefined;
}

export interface FdefOptions {
  /** Default: the function's own name. */
  readonly name?: string;
  /** Checks every call, instrumented or not. Default: `false`. */
  readonly always?: boolean;
}

type SpecOf<F extends AnyFunction, A, R> = FunctionSpec<A, R, Parameters<F>, Awaited<ReturnType<F>>> & FdefOptions;

/**
 * Gives a function a spec. Its calls are checked while it is instrumented, and `checkFn` can test it.
 *
 * @example
 * const half = s.fdef((n: number) => n / 2, { name: "half", args: [s.int], ret: s.number });
 */
export function fdef<
  F extends (...args: ParametersOf<Known>) => ResultOf<R>,
  const A extends ArgsSpec = ArgsSpec,
  R extends SpecLike = SpecLike,
  const Known = ArgsSpec,
>(
  fn: F,
  // Giving `fn` its parameters settles `Known` early, perhaps before `args` has been read whole.
  spec: SpecOf<F, A, R> & { readonly args?: Known } & NoInfer<TakesAll<Parameters<F>, A>>,
): F;
/** A spec may say more or less than the function's type, as long as some value fits both. */
export function fdef<F extends AnyFunction, const A extends ArgsSpec = ArgsSpec, R extends SpecLike = SpecLike>(
  fn: F,
  spec: SpecOf<F, A, R> & NoInfer<Verdict<F, A, R>>,
): F;
/** For a function whose type is a type parameter, which the overloads above cannot look into. */
export function fdef<
  F extends AnyFunction,
  const A extends ArgsSpec = ArgsSpec,
  R extends SpecLike = SpecLike,
  P extends unknown[] = never,
  T = never,
>(
  fn: F &
    ((...args: P) => T) &
    NoInfer<((...args: ParametersOf<A>) => unknown extends T ? unknown : ResultOf<R>) & TakesAll<P, A>>,
  spec: SpecOf<F, A, R>,
): F;
export function fdef(fn: AnyFunction, spec: FunctionSpec & FdefOptions): AnyFunction {
  checkArgument("s.fdef", "the first argument", fn, FUNCTION);
  checkSettings("s.fdef", spec, { ...CONTRACT_SETTINGS, name: TEXT, always: FLAG });
  const name = spec.name ?? (fn.name || "anonymous");
  const contract = toContract(spec as never, "s.fdef");
  const specced: Specced = { name, body: fn, contract, always: spec.always ?? false, watch: undefined };
  specced.watch = restingWatch(specced) ?? (state.checks && { name, body: fn, contract, checks: state.checks });
  const result = standIn(fn, name, specced);
  state.all.set(result, specced);
  return result;
}

/** Every function that has a spec, in order of definition. */
export function speccedFunctions(): { name: string; fn: AnyFunction }[] {
  return [...state.all].map(([fn, { name }]) => ({ name, fn: fn as AnyFunction }));
}

/** Functions that `fdef` gave, or their names. */
export type Targets = AnyFunction | string | readonly (AnyFunction | string)[];

/** The functions that a target stands for. A name may be shared. */
export function findSpecced(target: unknown, call: string): Specced[] {
  const all = [...state.all.values()];
  const found =
    typeof target === "string" ? all.filter(({ name }) => name === target) : [state.all.get(target) ?? []].flat();
  if (found.length > 0) return found;
  if (typeof target === "string") {
    const advice =
      didYouMean(
        target,
        all.map(({ name }) => name),
      ) || " Import the module that defines it first.";
    throw new TypeError(`${call}(): no function with a spec is named ${literal(target)}.${advice}`);
  }
  throw new TypeError(`${call}(): ${literal(target)} has no spec. Pass the function that s.fdef() returned.`);
}

function chosen(targets: Targets | undefined, call: string): Specced[] {
  return targets === undefined
    ? [...state.all.values()]
    : [targets].flat().flatMap((target) => findSpecced(target, call));
}

/** Which parts are checked. Default: all. */
export interface InstrumentOptions {
  readonly args?: boolean;
  readonly ret?: boolean;
  readonly fn?: boolean;
  /** Runs in place of the chosen functions. */
  readonly replace?: AnyFunction;
  /** Parts that stand in for those of the chosen functions' specs. */
  readonly spec?: FunctionSpec<ArgsSpec, SpecLike>;
}

/**
 * Starts checking the calls of some functions, or of all, later ones too. Gives their names.
 *
 * @example
 * s.instrument();
 * s.instrument(charge, { replace: async () => ({ ok: true }) });
 */
export function instrument(options?: Omit<InstrumentOptions, "replace" | "spec">): string[];
export function instrument(targets: Targets, options?: InstrumentOptions): string[];
export function instrument(first?: Targets | InstrumentOptions, second?: InstrumentOptions): string[] {
  const [targets, options = {}] = (RECORD[0](first) ? [undefined, first] : [first, second]) as [
    Targets?,
    InstrumentOptions?,
  ];
  checkSettings("s.instrument", options, { args: FLAG, ret: FLAG, fn: FLAG, replace: FUNCTION, spec: RECORD });
  const { args = true, ret = true, fn = true, replace, spec } = options;
  if (targets === undefined && (replace || spec)) {
    throw new TypeError("s.instrument(): say which function to replace, as in s.instrument(fn, { replace }).");
  }
  checkSettings("s.instrument", spec ?? {}, CONTRACT_SETTINGS);
  const parts = toContract((spec ?? {}) as never, "s.instrument");
  const functions = chosen(targets, "s.instrument");
  if (targets === undefined) state.checks = { args, ret, fn };
  for (const specced of functions) {
    const checks = specced.always && targets === undefined ? ALL_CHECKS : { args, ret, fn };
    specced.watch = {
      name: specced.name,
      body: replace ?? specced.body,
      contract: { ...specced.contract, ...parts },
      checks,
    };
  }
  return functions.map(({ name }) => name);
}

/** Undoes {@link instrument} for some functions, or for all. Gives their names. */
export function unstrument(targets?: Targets): string[] {
  const functions = chosen(targets, "s.unstrument");
  if (targets === undefined) state.checks = undefined;
  for (const specced of functions) specced.watch = restingWatch(specced);
  return functions.map(({ name }) => name);
}
