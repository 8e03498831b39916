/** A client is a stranger: it may learn what is wrong with its request, and nothing about the server. */

import { bothRedacts, embeddedSecrets, looksSecret, maskedProblem } from "@expounder/mask";
import {
  amend,
  constantsOf,
  type Explanation,
  type MissingKey,
  notation,
  type Problem,
  type Redact,
  type Shape,
} from "@expounder/model";
import { isRecord, type Path, weakMemo } from "@expounder/values";
import { Wording, type WordingOptions } from "@expounder/wording";
import { messagesOf } from "../messages.js";
import { dateFrom } from "../request/scalars.js";
import type { Explained } from "./finding.js";

/** A finding and the options with which a client may read it. */
export function forClient(finding: Explained, given: WordingOptions): [Explanation, WordingOptions] {
  const { explanation } = finding;
  const options = { ...given, redact: withCredentials(finding, given.redact) };
  const wording = new Wording(explanation, options);
  // The one value that an API key should be is the API key. In a body, a choice under `auth` is more likely a tag.
  const givesAway = (path: Path, allowed: readonly unknown[] | undefined): boolean =>
    allowed !== undefined &&
    (finding.in === "body" ? allowed.length === 1 && looksSecret(path.at(-1)) : looksSecret(path[0]));
  const missingKey = (missing: MissingKey): MissingKey => {
    const { key, shape } = missing;
    if (!shape) return missing;
    // A spread drops the shape, from which a key table would quote the source of a check.
    const isSecret = givesAway([key], constantsOf(shape)) || holdsSecret(shape);
    return { ...missing, spec: isSecret ? undefined : notation(shape, { width: 180, or: wording.messages.or }) };
  };
  const cleaned = (original: Problem): Problem => {
    // What a transform made of the input may have come from a database.
    const { became: _became, ...problem } = maskedProblem(original, wording.mask, true);
    const isGuessable = problem.kind === "one-of" && givesAway(problem.path, problem.allowed);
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
    if (problem.kind === "one-of") return { ...problem, dispatcher: undefined };
    // A client cannot pass a `Date`, whatever the advice.
    if (finding.in === "body" && isGoodDate(problem))
      return { custom: messagesOf(options).dateInJson, ...problem, fixes: undefined };
    if (problem.kind === "type" && problem.spec && showsSecret(problem.spec)) return { ...problem, spec: undefined };
    if (problem.kind === "alternatives") {
      // "or is not valid" tells a client nothing, so an option that is only a check of ours is left out.
      const all = problem.options.map((option) => option.map(cleaned));
      const told = all.filter((option) => option.some(({ kind, custom }) => kind !== "predicate" || custom));
      return { ...problem, options: told.length > 0 ? told : all };
    }
    if (problem.kind !== "missing-keys" && problem.kind !== "missing-one-of") return problem;
    return { ...problem, keys: problem.keys.map(missingKey) };
  };

  const messages = { ...given.messages, predicate: wording.messages.invalid };
  return [amend(explanation, { problems: explanation.problems.map(cleaned) }), { ...options, messages }];
}

/** Whether a schema's notation shows something like `{ password: "..." }`. */
function showsSecret(text: string): boolean {
  return embeddedSecrets(text).some(({ start }) => text[start - 1] === '"');
}

const holdsSecret = weakMemo((shape: Shape): boolean => showsSecret(notation(shape, { width: 1000 })));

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
  return bothRedacts(
    redact,
    keys.map((key) => [key]),
  );
}
