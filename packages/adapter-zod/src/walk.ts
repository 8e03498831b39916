import { ambiguity, constantsOf, type Failure, inScope } from "@expounder/model";
import { cached, concatMap, copyData, groupBy, isObject, type Place, pushAll, UNKNOWN } from "@expounder/values";
import type { Issue, Run, Structure, ZodSchema } from "./dialect.js";
import { failuresOf } from "./faults.js";
import { callsUser, dialectOf, NULL_SHAPE, shapeOf, structureOf } from "./shapes.js";
import {
  type Built,
  type Container,
  isUnderStep,
  memberOf,
  reachesBelow,
  type Site,
  takesTag,
  without,
} from "./site.js";

const DEEPEST_CALL = 50;
const NONE: readonly ZodSchema[] = [];

/**
 * Follows issues down the schema that raised them, to learn what zod's issues leave out: names,
 * known keys, which half of a pipe failed. Where zod has dropped something (a union's other
 * branches, a Set member's position), that part of the schema is run again.
 */
export class Walk {
  readonly #mayCallUser: boolean;
  readonly #pending: [Site, Failure[]][] = [];
  #reruns: Map<Place, Map<ZodSchema, Failure[]>> | undefined;
  #nesting = 0;

  /** Without `mayCallUser`, no refinement or transform runs again. */
  constructor(mayCallUser: boolean) {
    this.#mayCallUser = mayCallUser;
  }

  failures(schema: ZodSchema, at: Place, issues: readonly Issue[]): Failure[] {
    const failures = this.#follow({ schema, at, issues, depth: 0 });
    for (const [site, into] of this.#pending) pushAll(into, this.#enter(site));
    return failures;
  }

  #follow(site: Site): Failure[] {
    if (site.issues.length === 0) return [];
    const shape = shapeOf(site.schema);
    // Most faults end here, at a plain schema with nothing inside.
    if (
      site.issues.length === 1 &&
      site.at.kind === undefined &&
      shape.types &&
      site.issues[0]?.path.length === site.depth
    ) {
      return inScope(failuresOf(site.issues[0], site.at, site.depth, shape), site.at, shape);
    }
    if (this.#nesting < DEEPEST_CALL) {
      this.#nesting++;
      const found = this.#enter(site);
      this.#nesting--;
      return inScope(found, site.at, shape);
    }
    // This scope is filled in later, from a fresh stack, since values nest deeper than calls can.
    const failures: Failure[] = [];
    this.#pending.push([site, failures]);
    return [{ kind: "all-of", at: site.at, failures, shape }];
  }

  /** What each schema has found at a place. A recursive union reaches one place by many branches. */
  #foundAt(at: Place): Map<ZodSchema, Failure[]> {
    this.#reruns ??= new Map();
    return cached(this.#reruns, at, () => new Map());
  }

  #run(schema: ZodSchema, { value }: Pick<Place, "value">): Run | undefined {
    if (value === UNKNOWN || (!this.#mayCallUser && callsUser(schema))) return undefined;
    try {
      const run = dialectOf(schema).run(schema, value);
      return run === "needs-async" ? undefined : run;
    } catch {
      // zod itself never ran this part on this value, so nothing is lost by doing without.
      return undefined;
    }
  }

  /** Runs a part again. Its issues are added to `seen`, and it gives `undefined` where it cannot run. */
  #rerun(schema: ZodSchema, at: Place, seen?: Issue[]): Failure[] | undefined {
    const known = this.#foundAt(at);
    if (known.has(schema) && !seen) return known.get(schema);
    const run = this.#run(schema, at);
    if (!run) return undefined;
    const issues = run.issues?.() ?? [];
    for (const issue of issues) seen?.push(issue);
    return cached(known, schema, () => this.#follow({ schema, at, issues, depth: 0 }));
  }

  #asGiven({ schema, at, issues, depth }: Site): Failure[] {
    const shape = shapeOf(schema);
    const only = issues.length === 1 ? issues[0] : undefined;
    return only
      ? failuresOf(only, at, depth, shape)
      : concatMap(issues, (issue) => failuresOf(issue, at, depth, shape));
  }

  #enter(site: Site): Failure[] {
    const built = structureOf(site.schema);
    const refined = this.#transformed(site, built);
    if (refined) return this.#asGiven({ ...site, at: site.at.becoming(refined.output) });
    switch (built.type) {
      case "leaf":
        return this.#asGiven(site);
      case "wrapper":
        return this.#follow({ ...site, schema: built.inner });
      case "nullable": {
        const inner = { failures: this.#follow({ ...site, schema: built.inner }), shape: shapeOf(built.inner) };
        const empty = { failures: [{ kind: "type", at: site.at, expected: ["null"] } as const], shape: NULL_SHAPE };
        return site.at.value === null ? inner.failures : [{ kind: "any-of", at: site.at, branches: [inner, empty] }];
      }
      case "object":
        // zod takes a Map or a Date for an object, and then misses its keys.
        if (
          isObject(site.at.value) &&
          site.at.kind !== "object" &&
          !Array.isArray(site.at.value) &&
          reachesBelow(site)
        ) {
          return [{ kind: "type", at: site.at, expected: ["plain object"] }];
        }
        return this.#children(site, built);
      case "array":
        return built.prefix.length > 0 ? this.#tuple(site, built) : this.#children(site, built);
      case "record":
        return this.#record(site, built);
      case "map":
      case "set":
        return this.#members(site, built);
      case "union":
        return this.#union(site, built);
      case "intersection":
        return this.#intersection(site, built);
      case "pipe":
        return this.#pipe(site, built);
    }
  }

  /** What a transform gave, where the issues are those of a refinement that points into that. */
  #transformed(site: Site, built: Structure): Run | undefined {
    const steps = built.type === "pipe" ? [built.first, built.second] : built.type === "wrapper" ? [built.inner] : NONE;
    const last = steps.at(-1);
    if (!last || !shapeOf(site.schema).refined || !shapeOf(last).output || !reachesBelow(site)) return undefined;
    let run: Run | undefined = { output: site.at.value };
    for (const step of steps) if (run && !run.issues) run = this.#run(step, { value: run.output });
    return run?.issues ? undefined : run;
  }

  #children(site: Site, built: Container): Failure[] {
    const { at, depth, issues } = site;
    const failures: Failure[] = [];
    // zod lists the issues under one step together, so they can be taken in runs.
    for (let start = 0, end = 1; start < issues.length; start = end++) {
      const first = issues[start] as Issue;
      const step = first.path[depth];
      const isBelow = isUnderStep(first, depth);
      while (
        isBelow &&
        end < issues.length &&
        issues[end]?.path[depth] === step &&
        isUnderStep(issues[end] as Issue, depth)
      )
        end++;
      const run = end - start === issues.length ? issues : issues.slice(start, end);
      const schema = isBelow ? memberOf(built, step) : undefined;
      const child = schema && at.child(step);
      const found =
        schema && child?.exists
          ? this.#follow({ schema, at: child, issues: run, depth: depth + 1 })
          : this.#asGiven({ schema: site.schema, at, issues: run, depth });
      if (run === issues) return found;
      pushAll(failures, found);
    }
    return failures;
  }

  /** zod looks at no item of a tuple that is too short. */
  #tuple(site: Site, built: Built<"array">): Failure[] {
    const { at } = site;
    const failures = this.#children(site, built);
    if (at.kind !== "array" || reachesBelow(site) || !failures.some(({ kind }) => kind === "size")) return failures;
    const items = built.prefix.slice(0, at.size);
    return [...failures, ...items.flatMap((item, index) => this.#rerun(item, at.child(index)) ?? [])];
  }

  #record(site: Site, built: Built<"record" | "map">): Failure[] {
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
      if (isUnmarked) failures.push(...(this.#rerun(key, child.asKey(), ofKey) ?? []));
      if (given?.type === "key") {
        const branch = { failures: this.#follow({ schema: key, at: child.asKey(), issues: given.issues, depth: 0 }) };
        failures.push({ kind: "any-of", at: child.asKey(), branches: [branch], custom: given.custom });
        // Nor does zod 4 look at the value under a bad key.
        if (group.length === 1 && !constantsOf(shapeOf(key))) pushAll(failures, this.#rerun(built.value, child) ?? []);
      }
      for (const issue of without(group, ofKey)) if (issue !== given) issues.push(issue);
    }
    return failures.concat(this.#children({ ...site, issues }, built));
  }

  /** zod's paths into a Map or a Set are missing or ambiguous, so each member is run by itself. */
  #members(site: Site, built: Built<"map" | "record" | "set">): Failure[] {
    const { at, depth } = site;
    if (at.kind !== built.type) return this.#asGiven(site);
    const failures: Failure[] = [];
    const seen: Issue[] = [];
    for (let position = 0; position < at.size; position++) {
      const member = at.nth(position);
      const ofKey = built.type === "set" ? [] : this.#rerun(built.key, member.asKey(), seen);
      const ofValue = this.#rerun(built.value, member, seen);
      if (!ofKey || !ofValue) return this.#asGiven(site);
      pushAll(pushAll(failures, ofKey), ofValue);
    }
    const own = without(site.issues, seen).filter(
      (issue) => issue.type === "fact" && (issue.path.length === depth || issue.custom),
    );
    return failures.concat(this.#asGiven({ ...site, issues: own }));
  }

  #union(site: Site, { options, tag }: Built<"union">): Failure[] {
    const { at, issues, depth } = site;
    const [only] = options;
    if (only && options.length === 1) return this.#follow({ ...site, schema: only });
    const whole = issues.find(
      (issue) => issue.path.length === depth && (issue.type === "union" || issue.type === "ambiguous"),
    );
    const others = (): Failure[] => this.#asGiven({ ...site, issues: issues.filter((issue) => issue !== whole) });
    if (whole?.type === "ambiguous" && whole.matches.length > 0) {
      const matched = options.filter((_, index) => whole.matches.includes(index));
      return [{ ...ambiguity(at, matched.map(shapeOf)), custom: whole.custom }, ...others()];
    }
    if (whole?.type === "union" && whole.branches.length === options.length) {
      const branches = options.map((schema, index) => {
        const known = this.#foundAt(at);
        const failures = cached(known, schema, () =>
          this.#follow({ schema, at, issues: whole.branches[index] ?? [], depth: 0 }),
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
      return tagged ? this.#follow({ ...site, schema: tagged }) : this.#asGiven(site);
    }
    // zod has reported one branch only, or only the tag, and it may not have chosen as we would.
    const seen: Issue[] = [];
    const branches = options.map((option) => ({
      failures: this.#rerun(option, at, seen) ?? [],
      shape: shapeOf(option),
    }));
    if (noTag?.custom !== undefined || branches.some(({ failures }) => failures.length === 0))
      return this.#asGiven(site);
    const own = without(issues, seen).filter((issue) => issue !== noTag);
    return [{ kind: "any-of", at, branches }, ...this.#asGiven({ ...site, issues: own })];
  }

  #intersection(site: Site, { parts }: Built<"intersection">): Failure[] {
    const { at, depth } = site;
    // A key is unknown to an intersection only when no side takes it, which zod has already worked out.
    const isAboutKeys = (issue: Issue, level: number): boolean =>
      (issue.type === "unknown-keys" && issue.path.length === level) ||
      (issue.type === "key" && issue.path.length === level + 1);
    const runs = parts.map((part) => this.#run(part, at));
    if (runs.includes(undefined)) return this.#asGiven(site);
    const sides = runs.map((run) => (run?.issues?.() ?? []).filter((issue) => !isAboutKeys(issue, 0)));
    const own = without(site.issues, sides.flat()).filter(
      (issue) => issue.type === "fact" || isAboutKeys(issue, depth),
    );
    const failures = parts.flatMap((schema, index) =>
      this.#follow({ schema, at, issues: sides[index] ?? [], depth: 0 }),
    );
    return failures.concat(this.#asGiven({ ...site, issues: own }));
  }

  #pipe(site: Site, { first, second }: Built<"pipe">): Failure[] {
    // A preprocessing step gets the caller's own object, and some write to it.
    const run = this.#run(first, shapeOf(site.schema).preprocessed ? { value: copyData(site.at.value) } : site.at);
    if (!run) return this.#asGiven(site);
    if (run.issues) return this.#follow({ ...site, schema: first });
    return this.#follow({ ...site, schema: second, at: site.at.becoming(run.output) });
  }
}
