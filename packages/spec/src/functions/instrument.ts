import { checkSettings, FLAG, FUNCTION, RECORD } from "../build/arguments.js";
import type { SpecLike } from "../model/types.js";
import { ALL_CHECKS } from "./checked-call.js";
import { type ArgsSpec, CONTRACT_SETTINGS, type FunctionSpec, toContract } from "./contract.js";
import { type AnyFunction, findSpecced, restingWatch, type Specced, state } from "./specced.js";

/** Functions that `fdef` gave, or their names. */
export type Targets = AnyFunction | string | readonly (AnyFunction | string)[];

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
