import type { Rejection } from "./model/adapter.js";
import { type Explanation, withShape } from "./model/problem.js";
import { pinpoint } from "./pinpoint/pinpoint.js";
import { toProblems } from "./pinpoint/to-problems.js";
import { annotation } from "./shape/navigate.js";
import type { Shape } from "./shape/shape.js";
import { Place, UNKNOWN } from "./value/place.js";
import { Wording } from "./wording/wording.js";

/** Explains a validator's "no". Pass `UNKNOWN` for a value that was lost. */
export function explainRejection(rejection: Rejection, given: unknown, shape: Shape | undefined): Explanation {
  const { value } = rejection.original ?? (given === UNKNOWN ? rejection.recovered : undefined) ?? { value: given };
  const root = new Place(value);
  const wording = new Wording({ value, problems: [], shape }, {}, root);
  const { shapesAt } = wording.mask;
  const found = pinpoint(rejection.failures(root), wording.mask);
  // The validator said no, so there is a problem, even if it gave no reason.
  const findings = found.length > 0 ? found : [{ fault: { kind: "predicate", at: root } as const }];
  const problems = toProblems(findings, { shapesAt, word: (problem) => wording.message(problem) });
  const label = shape && annotation(shape, "name");
  const explanation: { -readonly [Field in keyof Explanation]: Explanation[Field] } = {
    value: value === UNKNOWN ? undefined : value,
    problems,
  };
  if (label !== undefined) explanation.label = label;
  if (value === UNKNOWN) explanation.valueUnknown = true;
  return withShape(explanation, shape);
}
