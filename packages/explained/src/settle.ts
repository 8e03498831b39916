import { prove } from "@expounder/fixes";
import type { Explanation } from "@expounder/model";
import type { ExplainedOptions } from "./options.js";

/** One run of a validator: its own result, and what is wrong if it said no. */
export interface Trial<Result> {
  readonly result: Result;
  readonly explanation?: Explanation;
}

export type Eventually<T> = T | Promise<T>;

/** `then`, which stays synchronous where it can. */
export function after<T, R>(value: Eventually<T>, next: (value: T) => Eventually<R>): Eventually<R> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/**
 * The trial that decides a refused value. With `repair` that is the one of the mended value, so it
 * is valid, or holds only what fixes could not mend. No value is run twice.
 */
export function settle<Result>(
  value: unknown,
  first: Trial<Result>,
  attempt: (value: unknown) => Eventually<Trial<Result>>,
  { repair, onRepair }: ExplainedOptions,
): Eventually<Trial<Result>> {
  if (!repair) return first;
  const proof = prove(value, false);
  const trials: Trial<Result>[] = [];
  const proceed = (trial: Trial<Result>): Eventually<Trial<Result>> => {
    trials.push(trial);
    const step = proof.next(trial.explanation);
    if (!step.done) return after(attempt(step.value), proceed);
    const { valid, applied, explanation } = step.value;
    if (valid) onRepair?.(applied);
    return trials.findLast((each) => each.explanation === explanation) ?? first;
  };
  proof.next();
  return proceed(first);
}
