import { type Explanation, type Problem, replacedIn } from "@expounder/model";
import type { PrinterOptions } from "@expounder/printer";
import { effectiveOptions, explainErrorWithin, originOf } from "@expounder/runtime";
import { isObject } from "@expounder/values";
import { Wording } from "@expounder/wording";
import { explainParse, installedReportOf } from "./parse-records.js";
import { issuesOf, ownWordsOf } from "./recognise.js";

/** A thrown validation error, ready to print. */
export interface Thrown {
  readonly explanation: Explanation;
  /** The options of the call that threw. */
  readonly options?: PrinterOptions;
  /** What the application put in the error's message, with secrets masked. */
  readonly headline?: string;
}

const MOST_LINKED = 100;

function read(error: unknown): Thrown | undefined {
  const origin = originOf(error);
  if (origin) return origin;
  const explanation = explainParse(error) ?? explainErrorWithin(undefined, issuesOf(error));
  if (!explanation) return undefined;
  const holder = error as Record<string, unknown>;
  const replaced = replacedIn(error);
  const { options, report = replaced?.error === error ? replaced?.report : "" } = installedReportOf(error) ?? {};
  const own = report ? String(holder.message).replace(report, "").trim() : ownWordsOf(holder);
  if (own === "") return { explanation, options };
  const wording = new Wording(explanation, effectiveOptions(options));
  return { explanation, options, headline: wording.ownWords(own, explanation.problems[0] as Problem) };
}

/** Reads anything that was thrown, and gives `undefined` unless it is a validation error. It never throws. */
export function readThrown(error: unknown): Thrown | undefined {
  try {
    return read(error);
  } catch {
    // Anything at all can be thrown, and our trouble with it must not take its place.
    return undefined;
  }
}

function linksOf(error: Readonly<Record<string, unknown>>): unknown[] {
  try {
    const members = error.name === "AggregateError" && Array.isArray(error.errors) ? error.errors : [];
    return [error.cause, ...members.slice(0, MOST_LINKED)];
  } catch {
    return [];
  }
}

/** An error, its causes and the members of an `AggregateError`: the first hundred, each once. */
export function linkedErrors(error: unknown): Record<string, unknown>[] {
  const found = new Set(isObject(error) ? [error] : []);
  for (const each of found) {
    for (const link of linksOf(each)) if (isObject(link) && found.size < MOST_LINKED) found.add(link);
  }
  return [...found];
}
