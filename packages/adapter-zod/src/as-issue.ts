import type { Problem } from "@expounder/model";
import { configOf, isStock, messageFrom } from "./zod4-config.js";

/** The fields of an issue, without its path and message. */
export type IssueFields = Readonly<Record<string, unknown>> & { readonly code: string };

const ORIGINS = { characters: "string", items: "array", keys: "object", bytes: "file" } as const;
const AFFIXES = {
  start: ["starts_with", "prefix"],
  end: ["ends_with", "suffix"],
  anywhere: ["includes", "includes"],
} as const;
const NAMES = new Map([
  ["integer", "int"],
  ["finite", "number"],
  ["date-time", "datetime"],
  ["iso-time", "time"],
]);

function bound(isMin: boolean, limit: unknown, origin: string): IssueFields {
  return isMin ? { code: "too_small", minimum: limit, origin } : { code: "too_big", maximum: limit, origin };
}

/** A problem as zod 4 would have raised it. */
export function asIssue(problem: Problem): IssueFields {
  switch (problem.kind) {
    case "type":
      return { code: "invalid_type", expected: problem.expected.map((name) => NAMES.get(name) ?? name).join(" | ") };
    case "one-of":
      return problem.types?.length
        ? { code: "invalid_union", errors: [] }
        : { code: "invalid_value", values: [...problem.allowed] };
    case "range": {
      const { limit, inclusive } = problem;
      const origin = typeof limit === "object" ? "date" : typeof limit;
      return { ...bound(problem.bound === "min", limit.valueOf(), origin), inclusive };
    }
    case "size": {
      const { limit, unit, value } = problem;
      const exact = problem.bound === "exact";
      const { length, size = length } = Object(problem.became?.value ?? value);
      const isMin = exact ? size < limit : problem.bound === "min";
      return { ...bound(isMin, limit, ORIGINS[unit]), inclusive: true, ...(exact && { exact }) };
    }
    case "multiple-of":
      return { code: "not_multiple_of", divisor: problem.divisor };
    case "format":
      return { code: "invalid_format", format: NAMES.get(problem.format) ?? problem.format };
    case "pattern":
      return { code: "invalid_format", format: "regex", pattern: `/${problem.pattern}/${problem.flags ?? ""}` };
    case "substring": {
      const [format, field] = AFFIXES[problem.position];
      return { code: "invalid_format", format, [field]: problem.text };
    }
    case "unknown-key":
      return { code: "unrecognized_keys", keys: problem.path.slice(-1) };
    case "forbidden":
      return { code: "invalid_type", expected: "never" };
    case "alternatives":
    case "missing-one-of":
    case "conflicting-keys":
    case "ambiguous":
      return { code: "invalid_union", errors: [] };
    default:
      return { code: "custom" };
  }
}

/** What zod's locale says of a problem, unless that locale is English. */
export function inLocale(problem: Problem, schema?: object): string | undefined {
  const { localeError } = configOf(schema);
  const sample = messageFrom(localeError, { code: "custom" });
  if (sample === undefined || isStock(sample)) return undefined;
  return messageFrom(localeError, { ...asIssue(problem), input: problem.value });
}
