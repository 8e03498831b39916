import { jsonSchemaShape } from "@expounder/adapter-ajv";
import { pointerSteps } from "@expounder/json-schema";
import { type Adapter, Budget, shapeFinder } from "@expounder/model";
import { isObject, isStackOverflow, weakMemo } from "@expounder/values";
import { confirmedFailures } from "./confirmed.js";
import type { StandardIssue } from "./issues.js";

/** An error of TypeBox 0.34, which has `path` and the `errors` of a union's branches, or of TypeBox 1. */
interface TypeBoxError {
  readonly message: string;
  readonly path?: string;
  readonly errors?: readonly Iterable<TypeBoxError>[];
  readonly instancePath?: string;
  readonly keyword?: string;
}

/** What `Compile` and `TypeCompiler.Compile` give. */
interface Checker {
  Check(value: unknown): boolean;
  Errors(value: unknown): Iterable<TypeBoxError>;
  Type?(): object;
  readonly schema?: object;
}

/** TypeBox 1 lists no more errors than this, by default. */
const MOST_LISTED = 8;
const SUMMARY = /^(must match a schema in anyOf|Expected all values to match)$/;
const OLD_KIND = Symbol.for("TypeBox.Kind");

function isChecker(schema: object): schema is Checker {
  return "Check" in schema && "Errors" in schema && ("Type" in schema || "checkFunc" in schema);
}

/** TypeBox's own checks, from the application's copy, which holds its formats and kinds. We import none. */
function loadValue(isOld: boolean): Record<"Check" | "Errors", (schema: object, value: unknown) => never> {
  const { process } = globalThis;
  for (const base of [`${process?.cwd?.()}/`, process?.argv?.[1] ?? ""]) {
    try {
      const require = process.getBuiltinModule("node:module").createRequire(base);
      const file = require.resolve(isOld ? "@sinclair/typebox/value" : "typebox/value");
      // 0.34 has a build for `import` and one for `require`, each with its own registries.
      const isRequired = require.cache[require.resolve(isOld ? "@sinclair/typebox" : file)];
      return require(isRequired ? file : file.replace(/cjs(.value.index\.)js$/, "esm$1mjs")).Value;
    } catch {
      // The application may have been started from another folder.
    }
  }
  throw new TypeError(
    `TypeBox cannot be loaded here, so pass this schema compiled: ${isOld ? "TypeCompiler." : ""}Compile(schema).`,
  );
}

const checkerOf = weakMemo((schema: object): Checker => {
  if (isChecker(schema)) return schema;
  const checks = loadValue(OLD_KIND in schema);
  return { Check: (value) => checks.Check(schema, value), Errors: (value) => checks.Errors(schema, value) };
});

function jsonOf(schema: object): object {
  return (isChecker(schema) && (schema.Type?.() ?? schema.schema)) || schema;
}

/** Whether a schema asks something that only TypeBox can judge. */
const hasOwnChecks: (node: object) => boolean = weakMemo(
  (node: { format?: unknown; type?: unknown }) =>
    "~refine" in node ||
    typeof node.format === "string" ||
    node.type === "bigint" ||
    Object.values(node).some((part) => isObject(part) && hasOwnChecks(part)),
);

function issuesOf(errors: Iterable<TypeBoxError>, budget: Budget, issues: StandardIssue[]): void {
  for (const { message, path, instancePath, errors: branches = [], keyword } of errors) {
    if (!budget.takesMore()) break;
    budget.count();
    for (const branch of branches) issuesOf(branch, budget, issues);
    if (branches.length === 0) issues.push({ message, keyword, path: pointerSteps(instancePath ?? path ?? "") });
  }
}

/** TypeBox 0.34 and 1: a schema as it is, or compiled. TypeBox gives the verdict. */
export const typeBoxAdapter: Adapter<object> = {
  name: "typebox",
  accepts: (schema) =>
    isObject(schema) && ("~kind" in schema || "~unsafe" in schema || OLD_KIND in schema || isChecker(schema)),
  check(schema, value) {
    const checker = checkerOf(schema);
    if (checker.Check(value)) return { valid: true, output: value };
    return {
      valid: false,
      failures(root, budget = new Budget()) {
        const listed: StandardIssue[] = [];
        try {
          issuesOf(checker.Errors(value), budget, listed);
        } catch (error) {
          // Listing errors takes more stack than the verdict did.
          if (!isStackOverflow(error)) throw error;
          budget.isCut = true;
        }
        budget.earn(listed.length);
        const isCut = listed.length === MOST_LISTED && listed[0]?.keyword !== undefined;
        const json = jsonOf(schema);
        budget.isCut ||= isCut && hasOwnChecks(json);
        const issues = listed.filter(({ message }) => !SUMMARY.test(message));
        return confirmedFailures({ json, issues, isCut }, root, shapeFinder(jsonSchemaShape(json)), budget);
      },
    };
  },
  describe: (schema) => jsonSchemaShape(jsonOf(schema)),
};
