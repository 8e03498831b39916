import { literal, sharedState } from "@expounder/values";
import type { Contract } from "../model/node.js";
import { didYouMean } from "../model/structure.js";
import type { ConformingSpec, Unchecked } from "../model/types.js";
import type { Callable } from "./call-site.js";
import { ALL_CHECKS, type Watch } from "./checked-call.js";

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

export const state = sharedState("specced-functions", (): { all: Map<unknown, Specced>; checks?: Watch["checks"] } => ({
  all: new Map(),
}));

export function restingWatch(specced: Specced): Watch | undefined {
  const { name, body, contract, always } = specced;
  return always ? { name, body, contract, checks: ALL_CHECKS } : undefined;
}

/** Every function that has a spec, in order of definition. */
export function speccedFunctions(): { name: string; fn: AnyFunction }[] {
  return [...state.all].map(([fn, { name }]) => ({ name, fn: fn as AnyFunction }));
}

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

/**
 * What `fdef` was told of a function, each part as a spec. It is `undefined` for a function that has none.
 *
 * @example
 * s.describe(s.specOf(clamp).args); // "cat({ n: int, top: int })"
 */
export function specOf(
  target: AnyFunction | string,
): ({ name: string } & { [Part in keyof Contract]: ConformingSpec }) | undefined {
  const specced = typeof target === "string" ? findSpecced(target, "s.specOf").at(-1) : state.all.get(target);
  return specced && ({ name: specced.name, ...specced.contract } as never);
}
