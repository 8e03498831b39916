import { sharedState } from "@expounder/values";
import type { ExpoundError } from "./expound-error.js";

/** Is given each `ExpoundError` in place of its being thrown. It may still throw it. */
export type FailureHandler = (error: ExpoundError) => void;

const state = sharedState("failure-handler", (): { handler?: FailureHandler } => ({}));

/**
 * Sets what `ensure`, `wrap`, `assert` and instrumented functions do with a failure, or with
 * `undefined` makes them throw again. If the handler returns, the call goes on with the invalid
 * value as it was given. Gives the handler it replaces.
 *
 * @example
 * setFailureHandler((error) => logger.warn(logRecord(error)));
 */
export function setFailureHandler(handler?: FailureHandler): FailureHandler | undefined {
  if (handler !== undefined && typeof handler !== "function")
    throw new TypeError("A failure handler is a function that takes an ExpoundError.");
  const previous = state.handler;
  state.handler = handler;
  return previous;
}

/** Throws the error, unless a failure handler takes it. */
export function raise(error: ExpoundError): void {
  if (!state.handler) throw error;
  state.handler(error);
}
