import { certainParts, declaredKeys, type Fact, type Failure, knowsKey, type Shape } from "@expounder/model";
import { isObject, type Place } from "@expounder/values";
import { placeOf, type StandardIssue, toFault } from "./issues.js";

/** Has ArkType name the types that JSON lacks, where it would leave them unconstrained. */
export const ARKTYPE_OPTIONS: object = {
  fallback: {
    date: (): object => ({ type: "date" }),
    domain: ({ domain }: { domain: string }): object => ({ type: domain }),
    proto: ({ proto }: { proto: { name: string } }): object => ({ type: proto.name === "File" ? "file" : proto.name }),
    default: ({ base }: { base: object }): object => base,
  },
};

export function isArkTypeIssue(issue: StandardIssue): boolean {
  return typeof issue.code === "string" && "propString" in issue;
}

export function arkTypeFailures(
  issues: readonly StandardIssue[],
  root: Place,
  shapesAt: (place: Place) => readonly Shape[],
): Failure[] {
  return issues.map((issue): Failure => {
    const place = placeOf(issue.path, root);
    const meta = isObject(issue.meta) ? issue.meta : {};
    const isStock = ["message", "problem", "expected"].every((field) => meta[field] === undefined);
    if (Array.isArray(issue.errors) && issue.errors.length > 0 && place.exists) {
      const parts = arkTypeFailures(issue.errors, root, shapesAt);
      if (issue.code !== "union") return { kind: "all-of", at: place, failures: parts };
      // ArkType keeps the first error of each branch.
      const branches = parts.map((part) => ({ failures: [part], shape: branchOf(part, place, shapesAt(place)) }));
      return { kind: "any-of", at: place, branches, custom: isStock ? undefined : issue.message };
    }
    if (issue.code === "undeclared" && place.parent) {
      const known = shapesAt(place.parent).flatMap((shape) => [...declaredKeys(shape)]);
      return toFault(issue, place, { isStock, fact: { kind: "unknown-key", known } });
    }
    // A description of the user's becomes the text of the message.
    const isDescribed = meta.description !== undefined && meta.keyword === undefined && issue.code !== "required";
    const fact = factOf(issue, meta, shapesAt(place));
    const seen = "data" in issue && typeof issue.data !== "object" && !issue.absent ? { value: issue.data } : undefined;
    const expected = fact?.kind === "one-of" ? { values: fact.allowed } : undefined;
    return toFault(issue, place, { isStock: isStock && !isDescribed, fact, seen, expected });
  });
}

/** The branch that an error is from, where only one knows the key that it is about. */
function branchOf(failure: Failure, union: Place, shapes: readonly Shape[]): Shape | undefined {
  const key = failure.kind === "missing-key" && failure.at === union ? failure.key : failure.at.path[union.path.length];
  const branches = shapes.flatMap(certainParts).flatMap(({ unions = [] }) => unions.flat());
  const [only, other] = branches.map((branch) => branch()).filter((branch) => knowsKey(branch, key));
  return other ? undefined : only;
}

function factOf(issue: StandardIssue, meta: Record<PropertyKey, unknown>, shapes: readonly Shape[]): Fact | undefined {
  const { code, rule, cases } = issue;
  const unit = typeof issue.data === "string" ? "characters" : "items";
  switch (code) {
    case "domain": {
      const isInteger = shapes.length > 0 && shapes.every((shape) => shape.types?.join() === "integer");
      return { kind: "type", expected: [isInteger ? "integer" : String(issue.domain)] };
    }
    case "proto":
      return issue.expected === "an array" ? { kind: "type", expected: ["array"] } : undefined;
    case "unit":
      return { kind: "one-of", allowed: [issue.unit] };
    case "discriminant":
      if (!Array.isArray(cases)) return undefined;
      if (issue.discriminantKind === "domain") return { kind: "type", expected: cases.map(String) };
      if (issue.discriminantKind !== "unit") return undefined;
      return issue.expected === "boolean"
        ? { kind: "type", expected: ["boolean"] }
        : { kind: "one-of", allowed: cases };
    case "divisor":
      return rule === 1 ? { kind: "type", expected: ["integer"] } : { kind: "multiple-of", divisor: Number(rule) };
    case "min":
    case "max":
      return { kind: "range", bound: code, limit: Number(rule), inclusive: issue.exclusive !== true };
    case "minLength":
    case "maxLength":
    case "exactLength":
      return {
        kind: "size",
        bound: code.slice(0, -"Length".length) as "min" | "max" | "exact",
        limit: Number(rule),
        unit,
      };
    case "pattern":
      if (typeof meta.format === "string") return { kind: "format", format: meta.format };
      return meta.keyword === undefined ? { kind: "pattern", pattern: String(rule) } : undefined;
    default:
      return undefined;
  }
}
