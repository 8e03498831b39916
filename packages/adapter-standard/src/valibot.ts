import type { Budget, ShapesAt } from "@expounder/model";
import { declaredKeys, type Fact, type Failure, possibleParts, type Shape } from "@expounder/model";
import { isObject, type Place } from "@expounder/values";
import { constantsIn, placeOf, type Reading, type StandardIssue, toFault } from "./issues.js";
import { valibotRule, valibotType } from "./valibot-rules.js";

export function isValibotIssue(issue: StandardIssue): boolean {
  return /^(schema|validation|transformation)$/.test(String(issue.kind)) && "received" in issue;
}

/** The value that was checked, which each of Valibot's paths starts with. */
export function valibotInput({ path, input }: StandardIssue): { value: unknown } {
  const first = path?.[0];
  return { value: isObject(first) ? first.input : input };
}

export function valibotFailures(
  issues: readonly StandardIssue[],
  from: Place,
  shapesAt: ShapesAt,
  budget: Budget,
): Failure[] {
  return issues.map((issue): Failure => {
    const place = placeOf(issue.path, from);
    const reading = read(issue, place, shapesAt);
    if (issue.type !== "union" || !Array.isArray(issue.issues) || !place.exists) return toFault(issue, place, reading);
    const branches = branchesOf(issue.issues, place, shapesAt, budget);
    return { kind: "any-of", at: place, branches, custom: reading.isStock ? undefined : issue.message };
  });
}

/** A union's issues come in one list. Each branch is run again to see which are whose. */
function branchesOf(
  issues: readonly StandardIssue[],
  at: Place,
  shapesAt: ShapesAt,
  budget: Budget,
): { failures: Failure[]; shape?: Shape }[] {
  const read = (issue: StandardIssue): Failure[] => valibotFailures([issue], at, shapesAt, budget);
  const unions = shapesAt(at)
    .flatMap(possibleParts)
    .filter((part) => schemaOf(part)?.type === "union");
  for (const union of unions.filter((part) => schemaOf(part)?.async !== true)) {
    const branches = (union.unions?.[0] ?? []).map((option, index, { length }) => {
      const found = (budget.spendOnRun(at.value) && schemaOf(option())?.["~standard"].validate(at.value).issues) || [];
      return { failures: budget.read(found, read, length - 1 - index).flat(), shape: option() };
    });
    if (branches.every(({ failures }) => failures.length > 0)) return branches;
  }
  return budget.read(issues, (issue) => ({ failures: read(issue) }));
}

interface Runnable {
  readonly type: string;
  readonly async: boolean;
  readonly "~standard": { validate(value: unknown): { issues?: StandardIssue[] } };
}

function schemaOf(shape: Shape): Runnable | undefined {
  return shape.identities?.[0] as Runnable | undefined;
}

function read(issue: StandardIssue, place: Place, shapesAt: ShapesAt): Reading {
  const isStock = /^Invalid [\w -]+: (Expected|Received) /.test(issue.message);
  const last = issue.path?.at(-1);
  const isAboutKey = isObject(last) && last.origin === "key";
  if (isAboutKey && issue.expected === "never" && /object/.test(String(issue.type)) && place.parent) {
    return {
      isStock,
      fact: { kind: "unknown-key", known: shapesAt(place.parent).flatMap((shape) => [...declaredKeys(shape)]) },
    };
  }
  if (issue.type === "strict_tuple" && issue.expected === "never" && place.parent) {
    return { isStock, fact: { kind: "extra-items", count: place.parent.size - Number(place.step) } };
  }
  // A check that is forwarded to a key sees the whole object. The path tells what a transform put under that key.
  const forwarded = issue.type === "check" && !place.exists && isObject(last) ? { value: last.value } : undefined;
  const seen =
    forwarded ??
    (isAboutKey || issue.type === "check" || typeof issue.input === "object" ? undefined : { value: issue.input });
  const fact = factOf(issue, shapesAt(place));
  const expected = issue.type === "variant" && fact?.kind === "one-of" ? { values: fact.allowed } : undefined;
  return { isStock, isAboutKey, fact, seen, expected };
}

function factOf(
  { type: given, expected, requirement, input }: StandardIssue,
  shapes: readonly Shape[],
): Fact | undefined {
  const type = String(given);
  if (type === "never") return { kind: "forbidden" };
  const allowed = /^(literal|picklist|enum|variant)$/.test(type) ? constantsIn(expected) : undefined;
  if (allowed) return { kind: "one-of", allowed };
  if (type === "instance") return { kind: "type", expected: [String(expected)] };
  const name = valibotType(type);
  if (name === undefined) return valibotRule(type, requirement, typeof input === "string");
  const isInteger = name === "number" && shapes.length > 0 && shapes.every((shape) => shape.types?.[0] === "integer");
  const isNullable = shapes.length > 0 && shapes.every((shape) => /^null(able|ish)$/.test(schemaOf(shape)?.type ?? ""));
  return { kind: "type", expected: [isInteger ? "integer" : name, ...(isNullable ? ["null"] : [])] };
}
