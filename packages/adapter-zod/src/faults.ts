import {
  certainParts,
  constantsOf,
  declaredKeys,
  type Fact,
  type Failure,
  fieldShape,
  knowsKey,
  possibleParts,
  type Shape,
  testIfQuick,
} from "@expounder/model";
import { type Place, UNKNOWN } from "@expounder/values";
import { type Issue, typeFact } from "./dialect.js";
import { fixedLength } from "./shapes.js";

const WITH_OFFSET = /^\d{4}-(0[1-9]|1[0-2])-([0-2]\d|3[01])T([01]\d|2[0-3])(:[0-5]\d){2}(\.\d+)?[+-]\d\d:\d\d$/;

/**
 * The failures of one issue, taken as zod gave it. `at` is where the first `depth` steps of its
 * path lead, and `shape` is the schema there, if that is known.
 */
export function failuresOf(issue: Issue, at: Place, depth: number, shape?: Shape): Failure[] {
  const { custom } = issue;
  let place = at;
  let known = shape;
  for (let index = depth; index < issue.path.length; index++) {
    const key = issue.path[index];
    const child = place.child(key);
    // A refinement may point at a name that is no key of the object, and adding it would mend nothing.
    const isLabel = isPredicate(issue) && known && !knowsKey(known, key);
    if (!child.exists && isLabel) return [{ at: place, custom, ...issue.fact }];
    // zod 4 judges the absent start of a tuple with a rest as if it were there.
    if (!child.exists && place.kind === "array" && known?.prefix?.[key as number] && !isPredicate(issue))
      return [{ kind: "size", at: place, bound: "min", limit: Number(key) + 1, unit: "items", custom }];
    // A value under a key that neither the input nor its schema has was put there by a transform.
    const isAdded = !child.exists && known && sawSomething(issue) && !mayTakeKey(known, key);
    known = known && fieldShape(known, key);
    const isLast = index === issue.path.length - 1;
    // Where the value is lost, an absent key cannot be told from an undefined one, and is far likelier.
    const isAbsent = place.value === UNKNOWN && isLast && typeof key === "string" && sawNothing(issue);
    if (isAbsent || (!child.exists && !isAdded && place.kind === "object")) {
      const tags = issue.type === "union" && issue.tags ? { values: issue.tags } : undefined;
      return [
        { kind: "missing-key", at: place, key: child.step, shape: tags ?? known ?? expectedShape(issue), custom },
      ];
    }
    place = child;
  }
  switch (issue.type) {
    case "fact": {
      const { seen, fact } = issue;
      // A container's checks see zod's copy of it, which is no change worth showing.
      const isChanged = seen && (place.value === UNKNOWN || !place.kind || typeof seen.value !== "object");
      return [{ at: isChanged ? place.becoming(seen.value) : place, custom, ...sharpen(fact, known, place) }];
    }
    case "unknown-keys": {
      const keys = known ? [...declaredKeys(known)] : [];
      return issue.keys.map((key) => ({ kind: "unknown-key", at: place.child(key), known: keys, custom }));
    }
    case "union":
      if (issue.branches.length === 0) {
        // Before 4.4, zod does not list the tags.
        const allowed = issue.tags ?? (shape && tagsOf(shape, place.step));
        return [
          {
            at: place,
            custom,
            ...(allowed?.length ? { kind: "one-of", allowed } : { kind: "predicate", isTag: true }),
          },
        ];
      }
      return [
        {
          kind: "any-of",
          at: place,
          branches: issue.branches.map((branch) => ({ failures: within(branch, place) })),
          custom,
        },
      ];
    case "ambiguous":
      return [{ kind: "ambiguous", at: place, matches: [], custom }];
    case "key":
    case "member": {
      const inner = issue.type === "key" && place.kind !== "map" ? place.asKey() : place;
      return [{ kind: "any-of", at: inner, branches: [{ failures: within(issue.issues, inner) }], custom }];
    }
  }
}

function tagsOf(union: Shape, key: unknown): unknown[] {
  return [...new Set(possibleParts(union).flatMap((part) => constantsOf(part.fields?.get(key)?.() ?? {}) ?? []))];
}

function isPredicate(issue: Issue): issue is Issue & { fact: { kind: "predicate" } } {
  return issue.type === "fact" && issue.fact.kind === "predicate";
}

function sawNothing(issue: Issue): boolean {
  return (
    issue.type === "fact" && issue.fact.kind === "type" && issue.seen !== undefined && issue.seen.value === undefined
  );
}

function sawSomething(issue: Issue): boolean {
  return issue.type === "fact" && issue.seen?.value !== undefined;
}

/** Unlike `knowsKey`, this leaves out the keys of what a pipe's transform gives. */
function mayTakeKey(shape: Shape, key: unknown): boolean {
  const branches = certainParts(shape).flatMap((part) => part.unions?.flat() ?? []);
  return fieldShape(shape, key) !== undefined || branches.some((branch) => knowsKey(branch(), key));
}

function within(issues: readonly Issue[], at: Place): Failure[] {
  return issues.flatMap((issue) => failuresOf(issue, at, 0));
}

function expectedShape(issue: Issue): Shape | undefined {
  if (issue.type !== "fact") return undefined;
  const { fact } = issue;
  if (fact.kind === "one-of") return { values: fact.allowed };
  return fact.kind === "type" && fact.expected[0] !== "defined" ? { types: fact.expected } : undefined;
}

/** Adds what the schema knows and the issue leaves out, so that equivalent schemas read alike. */
function sharpen(fact: Fact, shape: Shape | undefined, { value }: Place): Fact {
  if (!shape) return fact;
  if (fact.kind === "type") {
    if (shape.values) return { kind: "one-of", allowed: shape.values };
    const isInteger =
      shape.types?.[0] === "integer" && (fact.expected[0] === "number" || fact.expected[0] === "finite");
    if (isInteger) return typeFact("integer");
    return fact.expected[0] === "finite" && typeof value !== "number" ? { kind: "type", expected: ["number"] } : fact;
  }
  if (fact.kind === "size" && fact.bound !== "exact") {
    const isOpposite = (rule: Fact): boolean =>
      rule.kind === "size" && rule.bound !== fact.bound && rule.limit === fact.limit;
    return shape.rules?.some(isOpposite) || fixedLength(shape) === fact.limit ? { ...fact, bound: "exact" } : fact;
  }
  if (fact.kind === "format") {
    // zod 3 says "ip" or "datetime" whichever variant was asked for.
    const isVariant = (rule: Fact): boolean =>
      rule.kind === "format" &&
      (rule.format.startsWith(`${fact.format}v`) || (rule.format === fact.format && rule.options !== undefined));
    const hasOffset =
      fact.format === "date-time" && !fact.options && typeof value === "string" && WITH_OFFSET.test(value);
    return shape.rules?.find(isVariant) ?? (hasOffset ? { ...fact, options: { offset: "Z" } } : fact);
  }
  if (fact.kind !== "predicate" || fact.name !== "regex") return fact;
  const patterns = certainParts(shape)
    .flatMap((part) => part.rules ?? [])
    .filter((rule) => rule.kind === "pattern");
  const failing = patterns.find(
    ({ pattern, flags }) => testIfQuick(new RegExp(pattern, flags), String(value)) !== true,
  );
  return failing ?? patterns[0] ?? fact;
}
