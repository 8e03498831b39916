import type { Explanation } from "@expounder/model";
import { checkOptions, type Line, line, mergeOptions, type PrinterOptions, paragraphs } from "@expounder/printer";
import { linkedErrors, readThrown, type Thrown } from "@expounder/register";
import { effectiveOptions, printLines } from "@expounder/runtime";
import { isObject } from "@expounder/values";

/** A report that is laid out, with the options that say how to colour it. */
export interface Report {
  readonly lines: readonly Line[];
  readonly options: PrinterOptions;
}

/** Whether this came from `explainData`. DevTools asks it of every object that is logged. */
function isExplanation(subject: unknown): subject is Explanation {
  if (!isObject(subject) || subject instanceof Error || !Array.isArray(subject.problems)) return false;
  const [first] = subject.problems;
  return "value" in subject && isObject(first) && ["kind", "path", "target", "via"].every((key) => key in first);
}

/** An explanation or a validation error, ready to print. `undefined` for anything else. */
export function readSubject(subject: unknown): Thrown | undefined {
  return isExplanation(subject) ? { explanation: subject } : readThrown(subject);
}

export function reportOn({ explanation, options: own = {}, headline }: Thrown, over?: PrinterOptions): Report {
  const options = effectiveOptions(mergeOptions(own, over));
  const top = headline === undefined ? [] : [line(headline, "location")];
  return { lines: paragraphs(top, printLines(explanation, options)), options };
}

/** The report for a public call, whose subject may also be a valid value's `undefined`, or have a cause. */
export function reportFor(call: string, subject: unknown, options: PrinterOptions | undefined): Report {
  checkOptions(options);
  if (subject === undefined) return reportOn({ explanation: { value: undefined, problems: [] } }, options);
  const thrown = linkedErrors(subject).map(readSubject).find(Boolean);
  if (thrown) return reportOn(thrown, options);
  const message = `${call}() takes an explanation, from explainData(schema, value), or a validation error.`;
  throw new TypeError(message, subject instanceof Error ? { cause: subject } : {});
}
