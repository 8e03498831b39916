import {
  annotation,
  type Explanation,
  type Rejection,
  type Shape,
  subjectAt,
  type Writable,
  withShape,
} from "@expounder/model";
import { pinpoint, toProblems } from "@expounder/pinpoint";
import { Place, UNKNOWN } from "@expounder/values";
import { putIntoWords } from "@expounder/wording";

/** Takes a validator's "no" through the stages, in their order. Pass `UNKNOWN` for a value that was lost. */
export function explainRejection(rejection: Rejection, given: unknown, shape: Shape | undefined): Explanation {
  const { value } = rejection.original ?? (given === UNKNOWN ? rejection.recovered : undefined) ?? { value: given };
  const subject = subjectAt(new Place(value), shape);
  const found = pinpoint(rejection.failures(subject.root), subject);
  // The validator said no, so there is a problem, even if it gave no reason.
  const findings = found.length > 0 ? found : [{ fault: { kind: "predicate", at: subject.root } as const }];
  const problems = toProblems(findings, subject.shapesAt);

  const explanation: Writable<Explanation> = { value: value === UNKNOWN ? undefined : value, problems };
  const label = shape && annotation(shape, "name");
  if (label !== undefined) explanation.label = label;
  if (value === UNKNOWN) explanation.valueUnknown = true;
  putIntoWords(explanation, subject);
  return withShape(explanation, shape);
}
