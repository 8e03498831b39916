import { amend, type Explanation } from "@expounder/model";
import { ExpoundError, raise } from "@expounder/runtime";
import { cached, isObject } from "@expounder/values";
import { type Contract, INVALID } from "../model/node.js";
import { bare, traitsOf } from "../model/structure.js";
import { traverse } from "../transform/traverse.js";
import { brokenPart, explainArguments, explainOutcome } from "./breach.js";
import { type Callable, framesOf, siteOf, stackAbove } from "./call-site.js";
import { conformArguments, givenArguments } from "./contract.js";
import { snapshot } from "./snapshot.js";

/** How the calls of one function are checked. */
export interface Watch {
  readonly name: string;
  readonly body: Callable;
  /** All that is known of the function. */
  readonly contract: Contract;
  readonly checks: { readonly args: boolean; readonly ret: boolean; readonly fn: boolean };
}

export const ALL_CHECKS: Watch["checks"] = { args: true, ret: true, fn: true };

function errorFor(explanation: Explanation, caller: { stack?: string }): ExpoundError {
  const frames = framesOf(caller);
  const site = siteOf(frames);
  const error = new ExpoundError(
    explanation.call && site ? amend(explanation, { call: { ...explanation.call, site } }) : explanation,
  );
  if (frames.length > 0) error.stack = [`${error.name}: ${error.message}`, ...frames].join("\n");
  return error;
}

export function isAsync(fn: Callable): boolean {
  return Object.prototype.toString.call(fn) === "[object AsyncFunction]";
}

/** Other thenables, such as query builders, do something when `then` is called, so they are left alone. */
export function isPromise(value: unknown): value is Promise<unknown> {
  return isObject(value) && Object.prototype.toString.call(value) === "[object Promise]";
}

/** Runs one call under a watch. `entry` is the function that the caller called, and `invoke` runs the body. */
function checkedCall(watch: Watch, entry: Callable, args: unknown[], invoke: (args: unknown[]) => unknown): unknown {
  const { name, contract, checks } = watch;
  const given = givenArguments(contract, args);
  const conformed = checks.args || checks.fn ? conformArguments(contract, given) : given;
  if (conformed === INVALID && contract.args && checks.args) {
    const error = errorFor(explainArguments(contract.args, given, name), stackAbove(entry));
    try {
      raise(error);
    } catch (thrown) {
      // An async function never throws at its caller.
      if (isAsync(watch.body)) return Promise.reject(thrown);
      throw thrown;
    }
  }
  // A relation can say nothing of arguments that did not conform.
  const active = {
    ret: checks.ret ? contract.ret : undefined,
    fn: checks.fn && conformed !== INVALID ? contract.fn : undefined,
  };
  const asPassed = active.fn && snapshot({ args: given, conformed });
  const result = invoke(conformed === INVALID || !checks.args ? args : withCheckedCallbacks(watch, given, args));
  if (!active.ret && !active.fn) return result;

  const settle = (ret: unknown, caller?: { stack?: string }): unknown => {
    const outcome = { args: given, conformed, ...asPassed?.(), ret };
    const part = brokenPart(active, outcome);
    if (part) raise(errorFor(explainOutcome(contract, part, outcome, name), caller ?? stackAbove(entry)));
    return ret;
  };
  if (!isPromise(result)) return settle(result);
  const caller = stackAbove(entry);
  return result.then((ret) => settle(ret, caller));
}

/** A callback gets one wrapper, so that a function which adds a listener and one which removes it agree. */
const wrappers = new WeakMap<Contract, WeakMap<Callable, Callable>>();

function withCheckedCallbacks(
  { contract: { args: node } }: Watch,
  given: readonly unknown[],
  args: unknown[],
): unknown[] {
  if (!node || !traitsOf(node).hasCallback) return args;
  const wrapped = traverse(node, given, {
    direction: "encode",
    change(value, position) {
      const { form } = bare(position.node);
      if (form.op !== "fspec" || typeof value !== "function") return value;
      const body = value as Callable;
      const watch = { name: body.name || "callback", body, contract: form.contract, checks: ALL_CHECKS };
      return cached(
        cached(wrappers, form.contract, () => new WeakMap()),
        body,
        () => standIn(body, watch.name, { watch }),
      );
    },
  }) as unknown[];
  return [...wrapped, ...args.slice(given.length)];
}

/** Apart from `standIn`, since a closure there would cost every unchecked call an allocation. */
function invoker(body: Callable, self: unknown, target: Callable | undefined): (args: unknown[]) => unknown {
  return (args) => (target ? Reflect.construct(body, args, target) : body.apply(self, args));
}

/** A function that acts as `body` does, under whatever watch `state` holds at the time. */
export function standIn(body: Callable, name: string, state: { readonly watch: Watch | undefined }): Callable {
  function specced(this: unknown, ...args: unknown[]): unknown {
    const { watch } = state;
    if (watch === undefined) return new.target ? Reflect.construct(body, args, new.target) : body.apply(this, args);
    return checkedCall(watch, specced, args, invoker(watch.body, this, new.target));
  }
  if (body.prototype) specced.prototype = body.prototype;
  Object.defineProperties(specced, { name: { value: name }, length: { value: body.length } });
  // Inheriting from the original keeps its own properties and static methods within reach.
  return Object.setPrototypeOf(specced, body);
}
