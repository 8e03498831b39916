import { type MissingKey, type Problem, withShape } from "../model/problem.js";
import { REDACTED } from "../secrets/mask.js";
import type { Wording } from "./wording.js";

/**
 * A problem whose texts, constants and suggestion give no secret away, even once its values are taken from it.
 * The values themselves, and the options of an alternative, are left to the caller.
 */
export function withMaskedFacts(wording: Wording, problem: Problem): Problem {
  const { suggestion, ...facts } = problem;
  const copy: Record<string, unknown> = facts;
  if (wording.hidesConstants(problem)) {
    Object.assign(copy, problem.kind === "one-of" ? { allowed: [REDACTED] } : { values: [REDACTED], spec: REDACTED });
  }
  if (problem.custom !== undefined) copy.custom = wording.ownWords(problem.custom, problem);
  if (problem.note !== undefined) copy.note = wording.ownWords(problem.note, problem);
  if (wording.suggestion(problem) !== undefined) copy.suggestion = suggestion;
  if (problem.kind === "missing-keys" || problem.kind === "missing-one-of") {
    const maskedKey = (key: MissingKey): MissingKey =>
      key.custom === undefined ? key : withShape({ ...key, custom: wording.ownWords(key.custom, problem) }, key.shape);
    copy.keys = problem.keys.map(maskedKey);
  } else if (problem.kind === "predicate" && problem.threw !== undefined) {
    copy.threw = wording.thrown(problem.threw, problem);
  }
  return copy as unknown as Problem;
}
