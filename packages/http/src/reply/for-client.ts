/** A client is a stranger: it may learn what is wrong with its request, and nothing about the server. */
import {
  amend,
  constantsOf,
  type Explanation,
  looksSecret,
  type MissingKey,
  type Problem,
  type Redact,
  Wording,
  type WordingOptions,
} from "@expounder/core";
import { isRecord } from "../contract/field-checks.js";
import { dateFrom } from "../request/scalars.js";
import type { Explained } from "./finding.js";

/** A finding and the options with which a client may read it. */
export function forClient(finding: Explained, given: WordingOptions): [Explanation, WordingOptions] {
  const { explanation } = finding;
  const options = { ...given, redact: withCredentials(finding, given.redact) };
  const wording = new Wording(explanation, options);
  const isCredential = (key: unknown): boolean => finding.in !== "body" && looksSecret(key);

  const missingKey = (missing: MissingKey): MissingKey => {
    if (!isCredential(missing.key) || !missing.shape || !constantsOf(missing.shape)) return missing;
    return { ...missing, spec: undefined };
  };
  const cleaned = (original: Problem): Problem => {
    // What a transform made of the input may have come from a database.
    const { became: _became, ...rest } = original;
    const problem = { ...rest, ...(rest.custom !== undefined && { custom: wording.message(original) }) } as Problem;
    // The one value that an API key should be is the API key.
    const isGuessable = problem.kind === "one-of" && isCredential(problem.path[0]);
    if (problem.kind === "predicate" || isGuessable) {
      const { path, target, value, via, because, custom } = problem;
      return {
        kind: "predicate",
        path,
        target,
        value,
        via,
        because,
        custom,
        message: custom ?? wording.messages.invalid,
      };
    }
    if (finding.in === "body" && isGoodDate(problem)) return { custom: wording.messages.dateInJson, ...problem };
    if (problem.kind === "alternatives")
      return { ...problem, options: problem.options.map((option) => option.map(cleaned)) };
    if (problem.kind !== "missing-keys" && problem.kind !== "missing-one-of") return problem;
    return { ...problem, keys: problem.keys.map(missingKey) };
  };

  const messages = { ...given.messages, predicate: wording.messages.invalid };
  return [amend(explanation, { problems: explanation.problems.map(cleaned) }), { ...options, messages }];
}

/** Only in JSON, which is not coerced. "should be a valid date" would have the client try one format after another. */
function isGoodDate(problem: Problem): boolean {
  const wantsDate = problem.kind === "type" && problem.expected.some((type) => type.toLowerCase() === "date");
  return wantsDate && typeof problem.value === "string" && dateFrom(problem.value) !== undefined;
}

/** Masking spares a value from a fixed set. A credential in a header or a URL is masked whatever its schema. */
export function withCredentials(
  { in: location, explanation: { value } }: Explained,
  redact?: Redact,
): Redact | undefined {
  const keys = location !== "body" && isRecord(value) ? Object.keys(value).filter(looksSecret) : [];
  if (keys.length === 0 || redact === false) return redact;
  if (typeof redact === "function") return (path, each) => keys.includes(path[0] as string) || redact(path, each);
  return [...(Array.isArray(redact) ? redact : []), ...keys.map((key) => [key])];
}
