import { checkArgument, checkSettings, FLAG, FUNCTION, TEXT } from "../build/arguments.js";
import type { SpecLike } from "../model/types.js";
import { framesOf, siteOf, stackAbove } from "./call-site.js";
import { standIn } from "./checked-call.js";
import { type ArgsSpec, CONTRACT_SETTINGS, type FunctionSpec, toContract } from "./contract.js";
import type { ParametersOf, ResultOf, TakesAll, Verdict } from "./signature-types.js";
import { type AnyFunction, restingWatch, type Specced, state } from "./specced.js";

export interface FdefOptions {
  /** Default: the function's own name, or else where it was defined. */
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
  const name = spec.name ?? (fn.name || nameBySite());
  const contract = toContract(spec as never, "s.fdef");
  const specced: Specced = { name, body: fn, contract, always: spec.always ?? false, watch: undefined };
  specced.watch = restingWatch(specced) ?? (state.checks && { name, body: fn, contract, checks: state.checks });
  const result = standIn(fn, name, specced);
  state.all.set(result, specced);
  return result;
}

function nameBySite(): string {
  const site = siteOf(framesOf(stackAbove(fdef as AnyFunction)));
  return site ? `anonymous (${site})` : "anonymous";
}
