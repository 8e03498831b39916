import { jsonSchemaFailures } from "@expounder/adapter-ajv";
import type { Budget, Failure, Fault, ShapesAt } from "@expounder/model";
import { cached, groupBy, isStackOverflow, type Place } from "@expounder/values";
import { placeOf, type StandardIssue } from "./issues.js";
import { ABOUT_UNKNOWN_KEY, isStock, speaksOf } from "./messages.js";
import { unconfirmedFailures } from "./unconfirmed.js";

/** A validator's refusal, beside its schema as JSON Schema. */
export interface Refusal {
  readonly json: object;
  readonly issues: readonly StandardIssue[];
  /** It reads `"80"` as a number, which its JSON Schema does not say. */
  readonly converts?: boolean;
  /** It stopped listing, and its JSON Schema is exact, so that is trusted with the rest. */
  readonly isCut?: boolean;
}

/**
 * The failures that the JSON Schema finds and the validator confirms. The former brings facts and
 * the branches of unions. The latter decides what is wrong, and keeps its words where only it knows.
 */
export function confirmedFailures(
  { json, issues, converts, isCut }: Refusal,
  root: Place,
  shapesAt: ShapesAt,
  budget: Budget,
): Failure[] {
  const byPlace = groupBy(issues, ({ path }) => placeOf(path, root));
  const issuesAt = (at: Place | undefined): StandardIssue[] => byPlace.get(at as Place) ?? [];
  const heard = new Set<StandardIssue>();
  const known = new Map<Failure, Failure[]>();

  const isAbout = (fault: Fault) => (issue: StandardIssue) => isStock(issue) && speaksOf(issue.message, fault);
  const isConverted = (failure: Failure): boolean =>
    converts === true &&
    failure.kind === "type" &&
    typeof failure.at.value === "string" &&
    !issuesAt(failure.at).some(isAbout(failure));

  const ofFault = (fault: Fault): Failure[] => {
    if (isConverted(fault)) return [];
    const at = fault.kind === "missing-key" ? fault.at.child(fault.key) : fault.at;
    const here = issuesAt(at);
    // Some name all of an object's missing or unknown keys in one issue.
    const stock = [...here, ...issuesAt(fault.kind.endsWith("-key") ? at.parent : undefined)].filter(isAbout(fault));
    const own = stock.length > 0 ? undefined : here.find((issue) => !isStock(issue));
    const witnesses = [...stock, ...here.filter((issue) => issue === own || !at.exists)];
    for (const issue of witnesses) heard.add(issue);
    return witnesses.length > 0 || isCut ? [{ ...fault, custom: own?.message }] : [];
  };

  const confirm = (failure: Failure): Failure[] =>
    cached(known, failure, () => {
      if (failure.kind === "all-of") {
        const failures = failure.failures.flatMap(confirm);
        return failures.length > 0 ? [{ ...failure, failures }] : [];
      }
      if (failure.kind !== "any-of") return ofFault(failure);
      if (failure.branches.some(({ failures }) => failures.every(isConverted))) return [];
      const branches = failure.branches
        .map((branch) => ({ ...branch, failures: branch.failures.flatMap(confirm) }))
        .filter(({ failures }) => failures.length > 0);
      // An issue about the union as a whole confirms every branch.
      const whole = issuesAt(failure.at).find((issue) => !heard.has(issue));
      if (!whole) return branches.length > 0 ? [{ ...failure, branches }] : [];
      heard.add(whole);
      return [{ ...failure, custom: isStock(whole) ? undefined : whole.message }];
    });

  const suspects = [...byPlace].flatMap(([at, here]) => {
    const isAboutKeys = at.kind === "object" && here.some(({ message }) => ABOUT_UNKNOWN_KEY.test(message));
    return [at.path, ...(isAboutKeys ? at.keys.map((key) => [...at.path, key]) : [])];
  });
  try {
    const confirmed = jsonSchemaFailures(json, suspects, !isCut, root, budget).flatMap(confirm);
    const rest = issues.filter((issue) => !heard.has(issue));
    return [...confirmed, ...unconfirmedFailures(rest, root, shapesAt)];
  } catch (error) {
    // Values nest deeper than calls can.
    if (isStackOverflow(error)) return unconfirmedFailures(issues, root, shapesAt);
    throw error;
  }
}
