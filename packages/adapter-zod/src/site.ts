import { constantsOf, fieldShape } from "@expounder/model";
import { groupBy, type Place } from "@expounder/values";
import type { Issue, Structure, ZodSchema } from "./dialect.js";
import { shapeOf, structureOf } from "./shapes.js";

/** Some issues, with the schema and the place that the first `depth` steps of their paths lead to. */
export interface Site {
  readonly schema: ZodSchema;
  readonly at: Place;
  readonly issues: readonly Issue[];
  readonly depth: number;
}

export type Built<Type> = Structure & { type: Type };
export type Container = Built<"object" | "array" | "record" | "map">;

export function memberOf(built: Container, step: unknown): ZodSchema | undefined {
  if (built.type === "array") return built.prefix[step as number] ?? built.items;
  if (built.type !== "object") return built.value;
  return Object.hasOwn(built.fields, step as string) ? built.fields[step as string] : built.rest;
}

export function reachesBelow({ issues, depth }: Site): boolean {
  return issues.some(({ path }) => path.length > depth);
}

export function isUnderStep({ path, type }: Issue, depth: number): boolean {
  return path.length > depth && !(type === "key" && path.length === depth + 1);
}

export function takesTag(option: ZodSchema, tag: string, value: unknown): boolean {
  const built = structureOf(option);
  if (built.type === "union") return built.options.some((inner) => takesTag(inner, tag, value));
  const field = fieldShape(shapeOf(option), tag);
  return Boolean(field && constantsOf(field)?.includes(value));
}

/** The issues that are left when one of the same kind and message is taken away for each of `seen`. */
export function without(issues: readonly Issue[], seen: readonly Issue[]): readonly Issue[] {
  if (seen.length === 0) return issues;
  const keyOf = (issue: Issue): string => `${issue.type === "fact" ? issue.fact.kind : issue.type} ${issue.custom}`;
  const left = groupBy(seen, keyOf);
  return issues.filter((issue) => left.get(keyOf(issue))?.pop() === undefined);
}
