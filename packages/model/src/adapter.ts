import type { Place } from "@expounder/values";
import type { Budget } from "./budget.js";
import type { Failure } from "./failure.js";
import type { Shape } from "./shape/shape.js";

/** How the caller wants a value checked. */
export interface CheckMode {
  /** The caller can wait for a promise. */
  readonly async: boolean;
  /** The caller's value must stay as it is, even if the validator is one that changes it. */
  readonly preserve: boolean;
  /** The value is a stranger's, so a validator that can stop at its first complaint had better, if the value is large. */
  readonly wary?: boolean;
}

/** A validator's "no". The failures are worked out only when somebody asks. */
export interface Rejection {
  readonly valid: false;
  /** Holds the value as it was before validation, if the validator has changed it since. */
  readonly original?: { readonly value: unknown };
  /** From `readError`: the value, where the error holds it. It serves if the caller gives none. */
  readonly recovered?: { readonly value: unknown };
  /** Work beyond the validator's own is taken from `budget`. */
  failures(root: Place, budget?: Budget): readonly Failure[];
}

/** A validator's answer. */
export type Verdict = { readonly valid: true; readonly output: unknown } | Rejection;

/** Teaches Expounder one validator. It reports facts, chooses no branch and writes no sentence. */
export interface Adapter<Schema = unknown> {
  readonly name: string;
  /** Recognises this validator's schemas. */
  accepts(schema: unknown): boolean;
  /** Runs the validator. In a synchronous call, an asynchronous schema gives a promise or `"needs-async"`. */
  check(schema: Schema, value: unknown, mode: CheckMode): Verdict | Promise<Verdict> | "needs-async";
  /** Feeds key tables, suggestions, `defmsg`, masking and "Relevant specs". */
  describe?(schema: Schema): Shape;
  /** Reads an error that the validator threw or returned, and gives `undefined` for any other. */
  readError?(error: unknown, schema: Schema | undefined): Rejection | undefined;
  /** A quicker `check` for `wrap`: it returns the output itself, or else whatever `refuse` returns. */
  bind?(
    schema: Schema,
    refuse: (verdict: Rejection | "needs-async", value: unknown) => unknown,
  ): ((value: unknown) => unknown) | undefined;
}
