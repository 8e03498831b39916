import type { Explanation, Shape } from "@expounder/model";
import type { GeneratorError } from "../generator-error.js";

/** The smallest call that was found to go wrong. */
export type Counterexample =
  | { readonly status: "failed"; readonly args: readonly unknown[]; readonly explanation: Explanation }
  | { readonly status: "threw"; readonly args: readonly unknown[]; readonly error: unknown };

/** What checking one function found. */
export type CheckResult = {
  readonly name: string;
  /** Whether the status is `"passed"`. A function that could not be checked has not passed. */
  readonly ok: boolean;
  readonly seed: number;
  /** How many calls were made before the first failure, or in all. */
  readonly runs: number;
  /** The arguments' schema, for masking. Not enumerable. */
  readonly shape?: Shape;
} & (
  | Counterexample
  | { readonly status: "passed" | "no-args" }
  | { readonly status: "no-generator"; readonly error: GeneratorError }
);
