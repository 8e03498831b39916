import {
  ambiguity,
  cached,
  constantsOf,
  type Failure,
  fieldShape,
  groupBy,
  isObject,
  type Place,
  UNKNOWN,
} from "@expounder/core";
import type { Issue, Run, Structure, ZodSchema } from "./dialect.js";
import { failuresOf } from "./faults.js";
import { callsUser, dialectOf, NULL_SHAPE, shapeOf, structureOf } from "./shapes.js";

/** Some issues, with the schema and the place that the first `depth` steps of their paths lead to. */
interface Site {
  readonly schema: ZodSchema;
  readonly at: Place;
  readonly issues: readonly Issue[];
  readonly depth: number;
}

type Built<Type> = Structure & { type: Type };

/**
 * Follows issues down the schema that raised them, to learn what zod's issues leave out: names,
 * known keys, which half of a pipe failed. Where zod has dropped something (a union's other
 * branches, a Set member's position), that part of the schema is run again.
 */
export class Walk {
  readonly #mayCallUser: boolean;
  readonly #reruns = new Map<Place, Map<ZodSchema, Failure[]>>();
  readonly #pending: [Site, Failure[]][] = [];

  /** Without `mayCallUser`, no refinement or transform runs again. */
  constructor(mayCallUser: boolean) {
    this.#mayCallUser = mayCallUser;
  }

  failures(schema: ZodSchema, at: Place, issues: readonly Issue[]): Failure[] {
    const failures = this.#later({ schema, at, issues, depth: 0 });
    // Scopes are filled in from a queue, so a deep value needs no deep stack.
    for (const [site, into] of this.#pending) for (const failure of this.#enter(site)) into.push(failure);
    return failures;
  }

  #later(site: Site): Failure[] {
    if (site.issues.length === 0) return [];
    const failures: Failure[] = [];
    this.#pending.push([site, failures]);
    return [{ kind: "all-of", at: site.at, failures, shape: shapeOf(site.schema) }];
  }

  #run(schema: ZodSchema, { value }: Place): Run | undefined {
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
    const known = cached(this.#reruns, at, () => new Map());
    if (known.has(schema) && !seen) return known.get(schema);
    const run = this.#run(schema, at);
    if (!run) return undefined;
    const issues = run.issues?.() ?? [];
    for (const issue of issues) seen?.push(issue);
    return cached(known, schema, () => this.#later({ schema, at, issues, depth: 0 }));
  }

  #asGiven({ schema, at, issues, depth }: Site): Failure[] {
    return issues.flatMap((issue) => failuresOf(issue, at, depth, shapeOf(schema)));
  }

  #enter(site: Site): Failure[] {
    const built = structureOf(site.schema);
    switch (built.type) {
      case "leaf":
        return this.#asGiven(site);
      case "wrapper":
        return this.#later({ ...site, schema: built.inner });
      case "nullable": {
        const inner = { failures: this.#later({ ...site, schema: built.inner }), shape: shapeOf(built.inner) };
        const empty = { failures: [{ kind: "type", at: site.at, expected: ["null"] } as const], shape: NULL_SHAPE };
        return site.at.value === null ? inner.failures : [{ kind: "any-of", at: site.at, branches: [inner, empty] }];
      }
      case "object":
        // zod takes a Map or a Date for an object, and then misses its keys.
        if (
          isObject(site.at.value) &&
          site.at.kind !== "object" &&
          !Array.isArray(site.at.value) &&
          site.issues.some(({ path }) => path.length > site.depth)
        ) {
          return [{ kind: "type", at: site.at, expected: ["plain object"] }];
        }
        return this.#children(site, (key) =>
          Object.hasOwn(built.fields, key as string) ? built.fields[key as string] : built.rest,
        );
      case "array":
        return this.#children(site, (index) => built.prefix[index as number] ?? built.items);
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

  #children(site: Site, schemaAt: (step: unknown) => ZodSchema | undefined): Failure[] {
    const { at, depth } = site;
    const isOwn = (issue: Issue): boolean =>
      issue.path.length <= depth || (issue.type === "key" && issue.path.length === depth + 1);
    const failures = this.#asGiven({ ...site, issues: site.issues.filter(isOwn) });
    for (const [step, issues] of groupBy(
      site.issues.filter((issue) => !isOwn(issue)),
      (issue) => issue.path[depth],
    )) {
      const [schema, child] = [schemaAt(step), at.child(step)];
      if (schema && child.exists) failures.push(...this.#later({ schema, at: child, issues, depth: depth + 1 }));
      else for (const failure of this.#asGiven({ ...site, issues })) failures.push(failure);
    }
    return failures;
  }

  #record(site: Site, { key, value }: Built<"record" | "map">): Failure[] {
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
        const branch = { failures: this.#later({ schema: key, at: child.asKey(), issues: given.issues, depth: 0 }) };
        failures.push({ kind: "any-of", at: child.asKey(), branches: [branch], custom: given.custom });
      }
      for (const issue of without(group, ofKey)) if (issue !== given) issues.push(issue);
    }
    return failures.concat(this.#children({ ...site, issues }, () => value));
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
      failures.push(...ofKey, ...ofValue);
    }
    const own = without(site.issues, seen).filter(
      (issue) => issue.type === "fact" && (issue.path.length === depth || issue.custom),
    );
    return failures.concat(this.#asGiven({ ...site, issues: own }));
  }

  #union(site: Site, { options, tag }: Built<"union">): Failure[] {
    const { at, issues, depth } = site;
    const [only] = options;
    if (only && options.length === 1) return this.#later({ ...site, schema: only });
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
        const known = cached(this.#reruns, at, () => new Map());
        const failures = cached(known, schema, () =>
          this.#later({ schema, at, issues: whole.branches[index] ?? [], depth: 0 }),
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
      return tagged ? this.#later({ ...site, schema: tagged }) : this.#asGiven(site);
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
      this.#later({ schema, at, issues: sides[index] ?? [], depth: 0 }),
    );
    return failures.concat(this.#asGiven({ ...site, issues: own }));
  }

  #pipe(site: Site, { first, second }: Built<"pipe">): Failure[] {
    const run = this.#run(first, site.at);
    if (!run) return this.#asGiven(site);
    if (run.issues) return this.#later({ ...site, schema: first });
    return this.#later({ ...site, schema: second, at: site.at.becoming(run.output) });
  }
}

function takesTag(option: ZodSchema, tag: string, value: unknown): boolean {
  const built = structureOf(option);
  if (built.type === "union") return built.options.some((inner) => takesTag(inner, tag, value));
  const field = fieldShape(shapeOf(option), tag);
  return Boolean(field && constantsOf(field)?.includes(value));
}

/** The issues that are left when one of the same kind and message is taken away for each of `seen`. */
function without(issues: readonly Issue[], seen: readonly Issue[]): readonly Issue[] {
  if (seen.length === 0) return issues;
  const keyOf = (issue: Issue): string => `${issue.type === "fact" ? issue.fact.kind : issue.type} ${issue.custom}`;
  const left = groupBy(seen, keyOf);
  return issues.filter((issue) => left.get(keyOf(issue))?.pop() === undefined);
}
