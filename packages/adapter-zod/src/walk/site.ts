import type { Failure } from "@expounder/model";
import { concatMap, groupBy, type Place } from "@expounder/values";
import type { Issue, Structure, ZodSchema } from "../dialect.js";
import { failuresOf } from "../faults.js";
import { shapeOf } from "../shapes.js";

/** Some issues, with the schema and the place that the first `depth` steps of their paths lead to. */
export interface Site {
  readonly schema: ZodSchema;
  readonly at: Place;
  readonly issues: readonly Issue[];
  readonly depth: number;
}

export type Built<Type> = Structure & { type: Type };

/** What each kind of schema needs from the walk as a whole. */
export interface Walk {
  follow(site: Site): Failure[];
  /** Runs a part again. It gives `undefined` where that is not allowed, or past the budget. */
  run(schema: ZodSchema, at: Place, onCopy?: boolean): Rerun | undefined;
  /** {@link run}, and then {@link follow}. The issues are added to `seen`. */
  rerun(schema: ZodSchema, at: Place, seen?: Issue[]): Failure[] | undefined;
  /** What each schema has found at a place. A recursive union reaches one place by many branches. */
  foundAt(at: Place): Map<ZodSchema, Failure[]>;
}

export interface Rerun {
  readonly output: unknown;
  readonly issues: readonly Issue[];
}

/** The issues as zod gave them, where following them further would tell nothing. */
export function asGiven({ schema, at, issues, depth }: Site): Failure[] {
  return concatMap(issues, (issue) => failuresOf(issue, at, depth, shapeOf(schema)));
}

export function reachesBelow({ issues, depth }: Site): boolean {
  return issues.some(({ path }) => path.length > depth);
}

/** The issues that are left when one of the same kind and message is taken away for each of `seen`. */
export function without(issues: readonly Issue[], seen: readonly Issue[]): readonly Issue[] {
  if (seen.length === 0) return issues;
  const keyOf = (issue: Issue): string => `${issue.type === "fact" ? issue.fact.kind : issue.type} ${issue.custom}`;
  const left = groupBy(seen, keyOf);
  return issues.filter((issue) => left.get(keyOf(issue))?.pop() === undefined);
}
