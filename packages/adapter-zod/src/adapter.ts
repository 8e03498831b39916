import type { Adapter, Rejection, Verdict } from "@expounder/model";
import { Budget, withOriginals } from "@expounder/model";
import { isObject } from "@expounder/values";
import type { Issues, Run, ZodSchema } from "./dialect.js";
import { failuresOf } from "./faults.js";
import { isZod3 } from "./identity.js";
import { dialectOf, isSchema, shapeOf } from "./shapes.js";
import { walk } from "./walk/walk.js";
import { areZod3Issues, type Inputs, readIssues as readZod3Issues, type Zod3Issue } from "./zod3-issues.js";
import { bindZod4, isZod4 } from "./zod4.js";
import { configOf, type ErrorMap } from "./zod4-config.js";
import { readIssues as readZod4Issues } from "./zod4-issues.js";

function rejection(schema: ZodSchema | undefined, read: Issues, mayCallUser: boolean): Rejection {
  return {
    valid: false,
    failures(root, budget = new Budget()) {
      const issues = read(budget);
      budget.earn(issues.length);
      return schema
        ? walk({ schema, at: root, issues, depth: 0 }, budget, mayCallUser)
        : issues.flatMap((issue) => failuresOf(issue, root, 0));
    },
  };
}

/** For the issues of a run of zod 4. `error` is that call's own error map. */
export function zod4Rejection(
  schema: ZodSchema | undefined,
  issues: readonly unknown[],
  mayCallUser: boolean,
  error?: ErrorMap,
): Rejection {
  const { customError, localeError } = configOf(schema);
  const config = {
    customError: error ? (issue: object) => error(issue) ?? customError?.(issue) : customError,
    localeError,
  };
  return rejection(schema, (budget) => readZod4Issues(issues, budget, config), mayCallUser);
}

/** For the issues of a run of zod 3, whose paths start `depth` steps above the schema. */
export function zod3Rejection(
  schema: ZodSchema | undefined,
  issues: readonly object[],
  mayCallUser: boolean,
  inputs?: Inputs,
  depth?: number,
): Rejection {
  return rejection(schema, (budget) => readZod3Issues(issues as Zod3Issue[], budget, inputs, depth), mayCallUser);
}

function toVerdict(schema: ZodSchema, { output, issues }: Run, mayCallUser: boolean): Verdict {
  return issues ? rejection(schema, issues, mayCallUser) : { valid: true, output };
}

function isIssueList(issues: unknown): issues is Zod3Issue[] {
  const isIssue = (issue: unknown): boolean =>
    isObject(issue) &&
    /^(invalid_|too_|not_|unrecognized_keys$|custom$)/.test(String(issue.code)) &&
    Array.isArray(issue.path) &&
    typeof issue.message === "string";
  return Array.isArray(issues) && issues.length > 0 && issues.every(isIssue);
}

/** zod 4 (classic, mini and compiled) and zod 3. */
export const zodAdapter: Adapter<ZodSchema> = {
  name: "zod",

  accepts: isSchema,

  check(schema, value, mode) {
    const dialect = dialectOf(schema);
    // An asynchronous refinement is often a query, so it is never run a second time.
    if (mode.async) return dialect.runAsync(schema, value).then((run) => toVerdict(schema, run, false));
    const run = dialect.run(schema, value);
    return run === "needs-async" ? run : toVerdict(schema, run, true);
  },

  bind(schema, refuse) {
    return isZod4(schema)
      ? bindZod4(schema, (run, value) => refuse(run === "needs-async" ? run : rejection(schema, run, true), value))
      : undefined;
  },

  describe: shapeOf,
};

/** Reads a `ZodError`, or its list of issues. */
export function readZodError(error: unknown, schema?: ZodSchema): Rejection | undefined {
  if (!isObject(error)) return undefined;
  const issues = Array.isArray(error) ? error : error.issues;
  const isNamed = /^\$?ZodError$/.test(String(error.name)) && Array.isArray(issues) && issues.length > 0;
  if (!isNamed && !isIssueList(issues)) return undefined;
  const list = withOriginals(issues as Zod3Issue[]);
  const isOld = schema ? isZod3(schema) : areZod3Issues(error, list);
  return (isOld ? zod3Rejection : zod4Rejection)(schema, list, false);
}
