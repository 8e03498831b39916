import { ambiguity, constantsOf, type Failure, fieldShape } from "@expounder/model";
import { cached } from "@expounder/values";
import type { Issue, ZodSchema } from "../dialect.js";
import { NULL_SHAPE, shapeOf, structureOf } from "../shapes.js";
import { asGiven, type Built, type Site, type Walk, without } from "./site.js";

export function inNullable(walk: Walk, site: Site, inner: ZodSchema): Failure[] {
  const { at } = site;
  const failures = walk.follow({ ...site, schema: inner });
  const empty = { failures: [{ kind: "type", at, expected: ["null"] } as const], shape: NULL_SHAPE };
  return at.value === null
    ? failures
    : [{ kind: "any-of", at, branches: [{ failures, shape: shapeOf(inner) }, empty] }];
}

export function inUnion(walk: Walk, site: Site, { options, tag }: Built<"union">): Failure[] {
  const { at, issues, depth } = site;
  const [only] = options;
  if (only && options.length === 1) return walk.follow({ ...site, schema: only });
  const whole = issues.find(
    (issue) => issue.path.length === depth && (issue.type === "union" || issue.type === "ambiguous"),
  );
  const others = (): Failure[] => asGiven({ ...site, issues: issues.filter((issue) => issue !== whole) });
  if (whole?.type === "ambiguous" && whole.matches.length > 0) {
    const matched = options.filter((_, index) => whole.matches.includes(index));
    return [{ ...ambiguity(at, matched.map(shapeOf)), custom: whole.custom }, ...others()];
  }
  if (whole?.type === "union" && whole.branches.length === options.length) {
    const branches = options.map((schema, index) => {
      const known = walk.foundAt(at);
      const failures = cached(known, schema, () =>
        walk.follow({ schema, at, issues: whole.branches[index] ?? [], depth: 0 }),
      );
      return { failures, shape: shapeOf(schema) };
    });
    return [{ kind: "any-of", at, branches, custom: whole.custom }, ...others()];
  }
  const noTag = issues.find(
    (issue) => issue.type === "union" && issue.branches.length === 0 && issue.path.length === depth + 1,
  );
  if (tag !== undefined && !noTag) {
    const tagged = options.find((option) => takesTag(option, tag, at.child(tag).value));
    return tagged ? walk.follow({ ...site, schema: tagged }) : asGiven(site);
  }
  // zod has reported one branch only, or only the tag, and it may not have chosen as we would.
  const seen: Issue[] = [];
  const branches = options.map((option) => ({
    failures: walk.rerun(option, at, seen) ?? [],
    shape: shapeOf(option),
  }));
  if (noTag?.custom !== undefined || branches.some(({ failures }) => failures.length === 0)) return asGiven(site);
  const own = without(issues, seen).filter((issue) => issue !== noTag);
  return [{ kind: "any-of", at, branches }, ...asGiven({ ...site, issues: own })];
}

function takesTag(option: ZodSchema, tag: string, value: unknown): boolean {
  const built = structureOf(option);
  if (built.type === "union") return built.options.some((inner) => takesTag(inner, tag, value));
  const field = fieldShape(shapeOf(option), tag);
  return Boolean(field && constantsOf(field)?.includes(value));
}

export function inIntersection(walk: Walk, site: Site, { parts }: Built<"intersection">): Failure[] {
  const { at, depth } = site;
  // A key is unknown to an intersection only when no side takes it, which zod has already worked out.
  const isAboutKeys = (issue: Issue, level: number): boolean =>
    (issue.type === "unknown-keys" && issue.path.length === level) ||
    (issue.type === "key" && issue.path.length === level + 1);
  const runs = parts.map((part) => walk.run(part, at));
  if (runs.includes(undefined)) return asGiven(site);
  const sides = runs.map((run) => (run?.issues ?? []).filter((issue) => !isAboutKeys(issue, 0)));
  const own = without(site.issues, sides.flat()).filter((issue) => issue.type === "fact" || isAboutKeys(issue, depth));
  const failures = parts.flatMap((schema, index) => walk.follow({ schema, at, issues: sides[index] ?? [], depth: 0 }));
  return failures.concat(asGiven({ ...site, issues: own }));
}
