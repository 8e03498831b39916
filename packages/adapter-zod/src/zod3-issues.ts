import { type Budget, type Fact, withOriginals } from "@expounder/model";
import { isObject } from "@expounder/values";
import { type Issue, typeFact } from "./dialect.js";
import { boundRule, formatRule, substringRule } from "./rules.js";

export type Zod3Issue = Readonly<Record<string, unknown>> & {
  readonly path: readonly unknown[];
  readonly message: string;
};

/** What each issue's check saw, by the issue's path array, which is all that zod 3 keeps of it. */
export type Inputs = WeakMap<object, { readonly value: unknown }>;

const STOCK =
  /^(Expected .+, received \w+|Invalid( (input|function (arguments|return type)))?|Invalid literal value, expected .*|Unrecognized key\(s\) in object: .*|Invalid (enum|discriminator) value\. Expected .*|Invalid input: must (include|start with|end with) ".*|(Array|String) must contain (exactly|at least|at most|more than|less than|over|under) \d+ \w+\(s\)|(Number|BigInt|Date) must be ((exactly|greater|less|smaller) (than|equal|-?\d).*|a multiple of \S+|finite)|Intersection results could not be merged)$/s;

/** Authors write "Required" and "Invalid email" too, but zod has them only for one check each. */
function isStock({ code, message, validation }: Zod3Issue): boolean {
  if (message === "Required") return code === "invalid_type";
  const subject = message.match(/^Invalid (?!input$)(\w+)$/)?.[1];
  return subject ? subject === validation || code === `invalid_${subject}` : STOCK.test(message);
}

/** Whether an error's issues are zod 3's, judging by fields and codes that zod 4 does not have. */
export function areZod3Issues(error: Readonly<Record<string, unknown>>, issues: readonly unknown[]): boolean {
  if ("_zod" in error) return false;
  const marks = (issue: unknown): boolean =>
    isObject(issue) &&
    ("unionErrors" in issue ||
      "validation" in issue ||
      "multipleOf" in issue ||
      (/^too_/.test(String(issue.code)) && !("origin" in issue)) ||
      /^(Required$|Expected |Unrecognized key\(s\))/.test(String(issue.message)) ||
      /^(invalid_(literal|enum_value|union_discriminator|date)|not_finite)$/.test(String(issue.code)));
  return "errors" in error || issues.some(marks);
}

/** zod 3's paths start at the root even inside a union, so `depth` steps are cut off. */
export function readIssues(
  issues: readonly Zod3Issue[],
  budget: Budget,
  inputs?: Inputs,
  depth = 0,
  rivals = 0,
): Issue[] {
  const read = (issue: Zod3Issue): Issue => {
    const path = depth === 0 ? issue.path : issue.path.slice(depth);
    const instance = issue.code === "custom" ? issue.message.match(/^Input not instance of (\w+)$/)?.[1] : undefined;
    if (instance) return { type: "fact", fact: typeFact(instance), path };
    const custom = isStock(issue) ? undefined : issue.message;
    switch (issue.code) {
      case "unrecognized_keys":
        return { type: "unknown-keys", keys: budget.read(issue.keys as unknown[], (key) => key), path, custom };
      case "invalid_union": {
        const errors = issue.unionErrors as { issues: Zod3Issue[] }[];
        const start = startOfBranches(
          issue.path,
          errors.map(({ issues: [first] }) => first?.path ?? []),
        );
        return {
          type: "union",
          branches: errors.map((error, index) =>
            readIssues(error.issues, budget, inputs, start, errors.length - 1 - index),
          ),
          path,
          custom,
        };
      }
      case "invalid_union_discriminator":
        return { type: "union", branches: [], tags: issue.options as unknown[], path, custom };
      default:
        return {
          type: "fact",
          fact: factOf(issue),
          path,
          custom,
          seen:
            issue.code === "custom"
              ? undefined
              : (inputs?.get(issue.path) ??
                (issue.received === "undefined" && issue.code === "invalid_type" ? { value: undefined } : undefined)),
        };
    }
  };
  return budget.read(withOriginals(issues), read, rivals);
}

/** How many steps of its branches' paths lead to a union. An issue that a refinement passed on has grown its own path only. */
function startOfBranches(path: readonly unknown[], branches: readonly (readonly unknown[])[]): number {
  let start = path.length;
  const leadsThere = (steps: readonly unknown[]): boolean =>
    path.slice(path.length - start).every((step, index) => step === steps[index]);
  while (start > 0 && !branches.every(leadsThere)) start--;
  return start;
}

function factOf(issue: Zod3Issue): Fact {
  const { type, inclusive, exact, validation } = issue;
  switch (issue.code) {
    case "invalid_type":
      return typeFact(issue.expected === "number" && issue.received === "nan" ? "finite" : issue.expected);
    case "invalid_literal":
      return { kind: "one-of", allowed: [issue.expected] };
    case "invalid_enum_value":
      return { kind: "one-of", allowed: issue.options as unknown[] };
    case "invalid_date":
      return typeFact("date");
    case "not_finite":
      return typeFact("finite");
    case "too_small":
      return boundRule(type, "min", issue.minimum, inclusive !== false, exact === true);
    case "too_big":
      return boundRule(type, "max", issue.maximum, inclusive !== false, exact === true);
    case "not_multiple_of":
      return { kind: "multiple-of", divisor: issue.multipleOf as number };
    case "invalid_string": {
      const affix =
        isObject(validation) && substringRule(validation.startsWith, validation.endsWith, validation.includes);
      // The issue does not say which pattern failed. The schema does, where it is at hand.
      return (
        affix ||
        (validation === "regex"
          ? { kind: "predicate", name: "regex" }
          : formatRule(validation === "time" ? "iso-time" : String(validation)))
      );
    }
    default:
      return {
        kind: "predicate",
        ...(issue.code !== "custom" && { name: String(issue.code).replace(/^invalid_/, "") }),
      };
  }
}
