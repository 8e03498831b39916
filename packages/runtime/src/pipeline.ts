import { findFixes } from "@expounder/fixes";
import {
  annotation,
  Budget,
  type Explanation,
  keepSubject,
  type Limits,
  type Rejection,
  type Shape,
  subjectAt,
  USUAL_LIMITS,
  type Writable,
  withShape,
} from "@expounder/model";
import { pinpoint, toProblems } from "@expounder/pinpoint";
import { Place, UNKNOWN } from "@expounder/values";
import { putIntoWords } from "@expounder/wording";

/** Takes a validator's "no" through the stages, in their order. Pass `UNKNOWN` for a value that was lost. */
export function explainRejection(
  rejection: Rejection,
  given: unknown,
  shape: Shape | undefined,
  limits: Limits = USUAL_LIMITS,
): Explanation {
  const { value } = rejection.original ?? (given === UNKNOWN ? rejection.recovered : undefined) ?? { value: given };
  const subject = subjectAt(new Place(value), shape);
  const budget = new Budget(limits);
  const failures = rejection.failures(subject.root, budget);
  // What the adapter has spent must not leave the first problems without their fixes, so those have their own budget.
  const forFixes = new Budget(limits);
  // An adapter need not know of budgets.
  const found = pinpoint(failures.slice(0, limits.complaints), subject, forFixes);
  forFixes.earn(found.length);
  // The validator said no, so there is a problem, even if it gave no reason.
  const findings = found.length > 0 ? found : [{ fault: { kind: "predicate", at: subject.root } as const }];
  const problems = findFixes(toProblems(findings, subject.shapesAt), subject, forFixes);

  const explanation: Writable<Explanation> = { value: value === UNKNOWN ? undefined : value, problems };
  const label = shape && annotation(shape, "name");
  if (label !== undefined) explanation.label = label;
  if (value === UNKNOWN) explanation.valueUnknown = true;
  if (budget.isCut || failures.length > limits.complaints) explanation.incomplete = true;
  putIntoWords(explanation, subject);
  return keepSubject(withShape(explanation, shape), subject);
}
