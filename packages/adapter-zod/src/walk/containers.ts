import { constantsOf, type Failure } from "@expounder/model";
import { groupBy, isObject, pushAll } from "@expounder/values";
import type { Issue, ZodSchema } from "../dialect.js";
import { shapeOf } from "../shapes.js";
import { asGiven, type Built, reachesBelow, type Site, type Walk, without } from "./site.js";

type Container = Built<"object" | "array" | "record" | "map">;

function memberOf(built: Container, step: unknown): ZodSchema | undefined {
  if (built.type === "array") return built.prefix[step as number] ?? built.items;
  if (built.type !== "object") return built.value;
  return Object.hasOwn(built.fields, step as string) ? built.fields[step as string] : built.rest;
}

function isUnderStep({ path, type }: Issue, depth: number): boolean {
  return path.length > depth && !(type === "key" && path.length === depth + 1);
}

function inChildren(walk: Walk, site: Site, built: Container): Failure[] {
  const { at, depth } = site;
  const failures: Failure[] = [];
  for (const [step, issues] of groupBy(site.issues, (issue) =>
    isUnderStep(issue, depth) ? issue.path[depth] : site,
  )) {
    const schema = step === site ? undefined : memberOf(built, step);
    const child = schema && at.child(step);
    pushAll(
      failures,
      schema && child?.exists
        ? walk.follow({ schema, at: child, issues, depth: depth + 1 })
        : asGiven({ ...site, issues }),
    );
  }
  return failures;
}

/** zod takes a Map or a Date for an object, and then misses its keys. */
export function inObject(walk: Walk, site: Site, built: Built<"object">): Failure[] {
  const { at } = site;
  const isOther = isObject(at.value) && at.kind !== "object" && !Array.isArray(at.value) && reachesBelow(site);
  return isOther ? [{ kind: "type", at, expected: ["plain object"] }] : inChildren(walk, site, built);
}

/** zod looks at no item of a tuple that is too short. */
export function inArray(walk: Walk, site: Site, built: Built<"array">): Failure[] {
  const { at } = site;
  const failures = inChildren(walk, site, built);
  if (at.kind !== "array" || reachesBelow(site) || !failures.some(({ kind }) => kind === "size")) return failures;
  const items = built.prefix.slice(0, at.size);
  return [...failures, ...items.flatMap((item, index) => walk.rerun(item, at.child(index)) ?? [])];
}

export function inRecord(walk: Walk, site: Site, built: Built<"record" | "map">): Failure[] {
  const { key } = built;
  const { at, depth } = site;
  const failures: Failure[] = [];
  const issues: Issue[] = [];
  for (const group of groupBy(site.issues, (issue) => issue.path[depth]).values()) {
    const { path } = group[0] as Issue;
    const child = at.child(path[depth]);
    const ofKey: Issue[] = [];
    const given = group.find((issue) => issue.type === "key" && issue.path.length === depth + 1);
    // zod 3 reports a bad key as it would a bad value.
    const isUnmarked = path.length > depth && child.exists && !("_zod" in key);
    if (isUnmarked) failures.push(...(walk.rerun(key, child.asKey(), ofKey) ?? []));
    if (given?.type === "key") {
      const branch = { failures: walk.follow({ schema: key, at: child.asKey(), issues: given.issues, depth: 0 }) };
      failures.push({ kind: "any-of", at: child.asKey(), branches: [branch], custom: given.custom });
      // Nor does zod 4 look at the value under a bad key.
      if (group.length === 1 && !constantsOf(shapeOf(key))) pushAll(failures, walk.rerun(built.value, child) ?? []);
    }
    for (const issue of without(group, ofKey)) if (issue !== given) issues.push(issue);
  }
  return failures.concat(inChildren(walk, { ...site, issues }, built));
}

/** zod's paths into a Map or a Set are missing or ambiguous, so each member is run by itself. */
export function inMembers(walk: Walk, site: Site, built: Built<"map" | "record" | "set">): Failure[] {
  const { at, depth } = site;
  if (at.kind !== built.type) return asGiven(site);
  const failures: Failure[] = [];
  const seen: Issue[] = [];
  for (let position = 0; position < at.size; position++) {
    const member = at.nth(position);
    const ofKey = built.type === "set" ? [] : walk.rerun(built.key, member.asKey(), seen);
    const ofValue = walk.rerun(built.value, member, seen);
    if (!ofKey || !ofValue) return asGiven(site);
    pushAll(pushAll(failures, ofKey), ofValue);
  }
  const own = without(site.issues, seen).filter(
    (issue) => issue.type === "fact" && (issue.path.length === depth || issue.custom),
  );
  return failures.concat(asGiven({ ...site, issues: own }));
}
