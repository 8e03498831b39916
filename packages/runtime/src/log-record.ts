import type { Explanation } from "@expounder/model";
import { checkOptions, mergeOptions, type PrinterOptions } from "@expounder/printer";
import { inOneLine, isObject, shorten, visible } from "@expounder/values";
import { Wording } from "@expounder/wording";
import { explainErrorWithin } from "./explain.js";
import { originOf } from "./expound-error.js";
import { effectiveOptions } from "./global-printer.js";

/** A failure as bounded, masked and JSON-safe data. */
export interface LogRecord {
  readonly label?: string;
  /** How many problems there are in all. */
  readonly count: number;
  /** Explaining stopped at its budget, so there may be more. */
  readonly incomplete?: boolean;
  /** The first `maxProblems` of them. */
  readonly problems: readonly { readonly path: string; readonly kind: string; readonly message: string }[];
}

const LONGEST_TEXT = 300;

/**
 * A record for a structured log, from an explanation or any error that `explainError` reads. Gives
 * `undefined` for anything else, so that another serializer can take over.
 *
 * @example
 * pino({ serializers: { err: (error) => logRecord(error) ?? pino.stdSerializers.err(error) } });
 */
export function logRecord(failure: unknown, options?: PrinterOptions): LogRecord | undefined {
  checkOptions(options);
  const isExplanation = isObject(failure) && "value" in failure && Array.isArray(failure.problems);
  // An error with such a cause has a message and a stack of its own, which a record would lose.
  const explanation = isExplanation ? (failure as unknown as Explanation) : explainErrorWithin(undefined, failure);
  if (!explanation) return undefined;
  // What was masked when the error was thrown stays masked.
  const effective = mergeOptions(originOf(failure)?.options ?? effectiveOptions(), options);
  const wording = new Wording(explanation, effective);
  const label = effective.label ?? explanation.label;
  const problems = explanation.problems.slice(0, effective.maxProblems ?? 20).map((problem) => ({
    path: shorten(wording.path(problem.path), LONGEST_TEXT),
    kind: problem.kind,
    message: shorten(inOneLine([wording.message(problem), ...wording.hints(problem)]), LONGEST_TEXT),
  }));
  return {
    ...(label && { label: visible(shorten(label, LONGEST_TEXT)) }),
    count: explanation.problems.length,
    ...(explanation.incomplete && { incomplete: true }),
    problems,
  };
}
