import { SchemaDocument, shapeReader } from "@expounder/json-schema";
import {
  type Adapter,
  Budget,
  type Rejection,
  type Shape,
  shapeFinder,
  type Verdict,
  withOriginals,
} from "@expounder/model";
import { isObject, isRecord, weakMemo } from "@expounder/values";
import { ARKTYPE_OPTIONS, arkTypeFailures, isArkTypeIssue } from "./arktype.js";
import { placeOf, type StandardIssue, toFault } from "./issues.js";
import { withinShapes } from "./scopes.js";
import { isValibotIssue, valibotFailures, valibotInput } from "./valibot.js";
import { type ValibotSchema, valibotShape } from "./valibot-shapes.js";

interface Result {
  readonly value?: unknown;
  readonly issues?: readonly StandardIssue[];
}

interface StandardSchema {
  readonly "~standard": {
    readonly vendor: string;
    validate(value: unknown): Result | Promise<Result>;
    readonly jsonSchema?: { input(options: { target: string; libraryOptions?: object }): unknown };
  };
}

const describe = weakMemo((schema: StandardSchema): Shape => {
  const { vendor, jsonSchema } = schema["~standard"];
  if (vendor === "valibot" && "type" in schema) return valibotShape(schema as unknown as ValibotSchema);
  for (const target of jsonSchema ? ["draft-2020-12", "draft-07"] : []) {
    try {
      const json = jsonSchema?.input({ target, libraryOptions: vendor === "arktype" ? ARKTYPE_OPTIONS : undefined });
      const shape = shapeReader(new SchemaDocument(json))(json);
      return { identities: [schema], allOf: [() => shape] };
    } catch {
      // A vendor may refuse a target, or a schema that JSON Schema cannot express.
    }
  }
  return { identities: [schema] };
});

function rejection(schema: StandardSchema | undefined, given: readonly StandardIssue[]): Rejection {
  return {
    valid: false,
    failures(root, budget = new Budget()) {
      const issues = budget.read(withOriginals(given), (issue) => issue);
      budget.earn(issues.length);
      const shape = schema && describe(schema);
      const shapesAt = shapeFinder(shape);
      const failures = issues.every(isValibotIssue)
        ? valibotFailures(issues, root, shapesAt, budget)
        : issues.every(isArkTypeIssue)
          ? arkTypeFailures(issues, root, shapesAt)
          : issues.map((issue) => toFault(issue, placeOf(issue.path, root), { isStock: false }));
      return failures.map((failure) => withinShapes(failure, shapesAt));
    },
  };
}

/** Any Standard Schema. Valibot's and ArkType's issues are read as facts; others keep their messages. */
export const standardAdapter: Adapter<StandardSchema> = {
  name: "standard-schema",

  accepts(schema) {
    const props =
      isObject(schema) || typeof schema === "function" ? (schema as Partial<StandardSchema>)["~standard"] : undefined;
    return typeof props?.validate === "function";
  },

  check(schema, value) {
    const toVerdict = (result: Result): Verdict =>
      result.issues ? rejection(schema, result.issues) : { valid: true, output: result.value };
    const result = schema["~standard"].validate(value);
    return "then" in result ? Promise.resolve(result).then(toVerdict) : toVerdict(result);
  },

  describe,

  readError(error, schema) {
    const held: unknown = isObject(error) ? (error.issues ?? error.arkErrors ?? error) : undefined;
    const issues: unknown = isRecord(held) ? held.issues : held;
    const isIssue = (issue: unknown): boolean =>
      isObject(issue) &&
      !(issue instanceof Error) &&
      typeof issue.message === "string" &&
      (issue.path === undefined || Array.isArray(issue.path));
    if (!Array.isArray(issues) || issues.length === 0 || !issues.every(isIssue)) return undefined;
    return { ...rejection(schema, issues), recovered: isValibotIssue(issues[0]) ? valibotInput(issues[0]) : undefined };
  },
};
