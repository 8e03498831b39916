import { maskedCopy, maskedProblem } from "@expounder/mask";
import type { Edit } from "@expounder/model";
import { amend, type Explanation, type Problem } from "@expounder/model";
import { isObject, Place, shorten } from "@expounder/values";
import { Wording, type WordingOptions } from "@expounder/wording";

const LONGEST_VALUE = 200;

/** Node can be told to print what is not enumerable too, so it is given the rest alone. */
function hiddenValue(holder: object, read: () => unknown): void {
  Object.defineProperties(holder, {
    value: { get: read, configurable: true },
    [Symbol.for("nodejs.util.inspect.custom")]: { value: () => ({ ...holder }) },
  });
}

/** A problem with no secret in it. `attach` decides how a value joins it. */
function masked(problem: Problem, wording: Wording, attach: (holder: object, place: Place) => void): Problem {
  const { value, became, ...facts } = maskedProblem(problem, wording.mask);
  const copy: Record<string, unknown> = { ...facts, message: wording.message(problem) };
  const shown = (edit: Edit): object => {
    if (!("value" in edit)) return edit;
    const copy = { op: edit.op, path: edit.path };
    attach(copy, new Place(edit.value));
    return copy;
  };
  const place = wording.root.at(problem.path);
  attach(copy, problem.target === "key" ? place.asKey() : place);
  if (problem.path.some(isObject)) {
    copy.path = problem.path.map((step) => (isObject(step) ? maskedCopy(new Place(step), wording.mask) : step));
  }
  if (facts.fixes) {
    const messages = wording.fixes(problem);
    copy.fixes = facts.fixes.map((fix, index) => ({ ...fix, message: messages[index], edits: fix.edits.map(shown) }));
  }
  if (became) {
    copy.became = { path: became.path };
    attach(copy.became as object, place.becoming(became.value));
  }
  if (problem.kind === "alternatives") {
    copy.options = problem.options.map((option) => option.map((part) => masked(part, wording, attach)));
  } else if (facts.kind === "missing-keys" || facts.kind === "missing-one-of") {
    // A spread drops each key's shape, which leads back to the schema and its secret constants.
    copy.keys = facts.keys.map((key) => ({ ...key }));
  }
  return copy as unknown as Problem;
}

/**
 * Problems that are safe to log: a plain value is masked and shortened as in the report, and a
 * container, of which the report shows only a part, is there when asked for but is not enumerable.
 */
export function loggableProblems(explanation: Explanation, options: WordingOptions): Problem[] {
  const wording = new Wording(explanation, options);
  const attach = (holder: object, place: Place): void => {
    const read = (): unknown =>
      explanation.valueUnknown && typeof place.value === "symbol" ? undefined : maskedCopy(place, wording.mask);
    if (place.value !== null && (typeof place.value === "object" || typeof place.value === "function"))
      hiddenValue(holder, read);
    else {
      const value = read();
      Object.assign(holder, { value: typeof value === "string" ? shorten(value, LONGEST_VALUE) : value });
    }
  };
  return explanation.problems.map((problem) => masked(problem, wording, attach));
}

/** An explanation with its secrets masked, for a printer that is not ours. */
export function maskedExplanation(explanation: Explanation, options: WordingOptions): Explanation {
  if (explanation.valueUnknown) return amend(explanation, { problems: loggableProblems(explanation, options) });
  const wording = new Wording(explanation, options);
  const attach = (holder: object, place: Place): void => {
    Object.assign(holder, { value: maskedCopy(place, wording.mask) });
  };
  const problems = explanation.problems.map((problem) => masked(problem, wording, attach));
  return amend(explanation, { value: maskedCopy(wording.root, wording.mask), problems });
}
