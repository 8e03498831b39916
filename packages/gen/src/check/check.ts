import { withShape } from "@expounder/model";
import {
  type AnyFunction,
  brokenPart,
  checkSettings,
  conformArguments,
  explainOutcome,
  findSpecced,
  isAsync,
  isPromise,
  type Node,
  type Specced,
  shapeOf,
  snapshot,
  speccedFunctions,
} from "@expounder/spec";
import type { Arbitrary, RunDetails } from "fast-check";
import { arbitraryOf, GEN_SETTINGS, type GenOptions } from "../arbitrary/arbitrary.js";
import { checkMoods } from "../arbitrary/moods.js";
import { checkOverrideKeys } from "../arbitrary/overrides.js";
import { disposable } from "../disposable.js";
import { fastCheck } from "../fast-check.js";
import { GeneratorError } from "../generator-error.js";
import { planSpec } from "../plan/from-spec.js";
import { oneSpecced, randomSeed, SEED } from "../sample.js";
import type { CheckResult, Counterexample } from "./result.js";

export interface CheckOptions extends GenOptions {
  /** The same seed gives the same calls. Default: a random one. */
  readonly seed?: number;
  /** How many calls to make. Default: 100. */
  readonly runs?: number;
}

const RUNS = 100;

/** The checking of one function. The last failure that it sees is the smallest. */
class Trial {
  readonly parameters: { seed: number; numRuns: number };
  readonly #specced: Specced;
  #explain: (() => Counterexample) | undefined;
  #mistake: { error: unknown } | undefined;

  constructor(specced: Specced, { seed = randomSeed(), runs = RUNS }: CheckOptions) {
    this.#specced = specced;
    this.parameters = { seed, numRuns: runs };
  }

  /** Whether one call keeps the contract. */
  call(args: unknown[], canWait: boolean): boolean | Promise<boolean> {
    const { name, body, contract } = this.#specced;
    const given = disposable(args) as unknown[];
    const conformed = conformArguments(contract, given);
    const asPassed = contract.fn && snapshot({ conformed });
    const threw = (error: unknown): boolean => {
      this.#explain = () => ({ status: "threw", args, error });
      return false;
    };
    const returned = (ret: unknown): boolean => {
      const outcome = { args, conformed, ...asPassed?.(), ret };
      try {
        const part = brokenPart(contract, outcome);
        if (part)
          this.#explain = () => ({
            status: "failed",
            args,
            explanation: explainOutcome(contract, part, outcome, name),
          });
        return part === undefined;
      } catch (error) {
        // The spec is at fault, not the function, and fast-check would take a throw for a failure.
        this.#mistake = { error };
        return true;
      }
    };
    if (this.#mistake) return true;
    let result: unknown;
    try {
      result = body(...given);
    } catch (error) {
      return threw(error);
    }
    if (!isPromise(result)) return returned(result);
    if (canWait) return result.then(returned, threw);
    result.catch(() => undefined);
    this.#mistake = { error: needsAsync(name) };
    return true;
  }

  finished({ failed, numRuns }: RunDetails<[unknown[]]>): CheckResult {
    if (this.#mistake) throw this.#mistake.error;
    return this.result(failed && this.#explain ? this.#explain() : { status: "passed" }, numRuns);
  }

  stopped(error: unknown): CheckResult {
    if (error instanceof GeneratorError) return this.result({ status: "no-generator", error });
    throw error;
  }

  result(found: { status: CheckResult["status"]; error?: unknown }, runs = 0): CheckResult {
    const { name, contract } = this.#specced;
    const result = { name, ok: found.status === "passed", seed: this.parameters.seed, runs, ...found } as CheckResult;
    return withShape(result, contract.args && shapeOf(contract.args));
  }
}

function needsAsync(name: string): TypeError {
  return new TypeError(`${name} is asynchronous. Use checkFnAsync() or checkAllAsync() instead.`);
}

function argumentsFor(node: Node, call: string, options: CheckOptions): Arbitrary<unknown[]> {
  return arbitraryOf(node, call, options, checkMoods(options.runs ?? RUNS), true) as Arbitrary<unknown[]>;
}

function check(specced: Specced, call: string, options: CheckOptions): CheckResult {
  const [fc, trial, { args }] = [fastCheck(), new Trial(specced, options), specced.contract];
  if (!args) return trial.result({ status: "no-args" });
  if (isAsync(specced.body)) throw needsAsync(specced.name);
  try {
    const property = fc.property(argumentsFor(args, call, options), (given) => trial.call(given, false) as boolean);
    return trial.finished(fc.check(property, trial.parameters));
  } catch (error) {
    return trial.stopped(error);
  }
}

async function checkAsync(specced: Specced, call: string, options: CheckOptions): Promise<CheckResult> {
  const [fc, trial, { args }] = [fastCheck(), new Trial(specced, options), specced.contract];
  if (!args) return trial.result({ status: "no-args" });
  try {
    const property = fc.asyncProperty(argumentsFor(args, call, options), async (given) => trial.call(given, true));
    return trial.finished(await fc.check(property, trial.parameters));
  } catch (error) {
    return trial.stopped(error);
  }
}

/** The function that a call names, or all of them, once the options have been checked. */
function chosen(call: string, options: CheckOptions, target?: { fn: unknown }): Specced[] {
  checkSettings(call, options, {
    seed: SEED,
    runs: [(runs) => Number.isInteger(runs) && Number(runs) > 0, "a positive integer"],
    ...GEN_SETTINGS,
  });
  const functions = target
    ? [oneSpecced(target.fn, call)]
    : speccedFunctions().flatMap(({ fn }) => findSpecced(fn, call));
  checkOverrideKeys(
    call,
    options.overrides ?? {},
    functions.flatMap(({ contract }) => (contract.args ? [planSpec(contract.args)] : [])),
  );
  return functions;
}

/**
 * Calls a specced function on generated arguments, checks each result, and shrinks a failure.
 *
 * @example
 * explainResults(checkFn(clamp, { seed: 7 }));
 */
export function checkFn(fn: AnyFunction | string, options: CheckOptions = {}): CheckResult {
  return check(chosen("checkFn", options, { fn })[0] as Specced, "checkFn", options);
}

/** {@link checkFn} for a function that may return a promise. */
export async function checkFnAsync(fn: AnyFunction | string, options: CheckOptions = {}): Promise<CheckResult> {
  return checkAsync(chosen("checkFnAsync", options, { fn })[0] as Specced, "checkFnAsync", options);
}

/** {@link checkFn} for every function that has a spec, in order of definition. */
export function checkAll(options: CheckOptions = {}): CheckResult[] {
  return chosen("checkAll", options).map((specced) => check(specced, "checkAll", options));
}

/** {@link checkFnAsync} for every function that has a spec, one after the other. */
export async function checkAllAsync(options: CheckOptions = {}): Promise<CheckResult[]> {
  const results: CheckResult[] = [];
  for (const specced of chosen("checkAllAsync", options))
    results.push(await checkAsync(specced, "checkAllAsync", options));
  return results;
}
