import { jsonSchemaShape } from "@expounder/adapter-ajv";
import {
  type Adapter,
  Budget,
  type Failure,
  type Rejection,
  type Shape,
  shapeFinder,
  type Verdict,
  withOriginals,
} from "@expounder/model";
import { isObject, isRecord, UNKNOWN, weakMemo } from "@expounder/values";
import { ARKTYPE_OPTIONS, arkTypeFailures, isArkTypeIssue } from "./arktype.js";
import { confirmedFailures, type Refusal } from "./confirmed.js";
import type { StandardIssue } from "./issues.js";
import { type JoiSchema, joiIssues } from "./joi.js";
import { ABOUT_UNKNOWN_KEY } from "./messages.js";
import { withinShapes } from "./scopes.js";
import { unconfirmedFailures } from "./unconfirmed.js";
import { isValibotIssue, valibotFailures, valibotInput } from "./valibot.js";
import { type ValibotSchema, valibotShape } from "./valibot-shapes.js";
import { type YupSchema, yupIssues, yupJsonSchema, yupResult } from "./yup.js";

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

const jsonOf = weakMemo((schema: StandardSchema): object | null => {
  const { vendor, jsonSchema } = schema["~standard"];
  for (const target of ["draft-2020-12", "draft-07"]) {
    try {
      const json = jsonSchema?.input({ target, libraryOptions: vendor === "arktype" ? ARKTYPE_OPTIONS : undefined });
      if (isObject(json)) return json;
      if (vendor === "yup") return yupJsonSchema((schema as unknown as YupSchema).describe());
    } catch {
      // A vendor may refuse a target, or a schema that JSON Schema cannot express.
    }
  }
  return null;
});

const describe = weakMemo((schema: StandardSchema): Shape => {
  if (schema["~standard"].vendor === "valibot" && "type" in schema)
    return valibotShape(schema as unknown as ValibotSchema);
  const json = jsonOf(schema);
  return json ? { identities: [schema], allOf: [() => jsonSchemaShape(json)] } : { identities: [schema] };
});

/** Whether Effect refuses unknown keys is an option of the call, which its JSON Schema knows nothing of. */
const closed = weakMemo((json: object): object =>
  JSON.parse(JSON.stringify(json), (key, value) => (key === "additionalProperties" && value === true ? false : value)),
);

function refusalOf(
  schema: StandardSchema,
  given: readonly StandardIssue[],
  value: unknown,
  budget: Budget,
): Refusal | undefined {
  const { vendor } = schema["~standard"];
  const json = jsonOf(schema);
  if (!json || value === UNKNOWN) return undefined;
  const all = vendor === "joi" && budget.spendOnRun(value) && joiIssues(schema as unknown as JoiSchema, value);
  const issues = all ? budget.read(all, (issue) => issue) : given;
  const isClosed = vendor === "effect" && issues.some(({ message }) => ABOUT_UNKNOWN_KEY.test(message));
  return { json: isClosed ? closed(json) : json, issues, converts: vendor === "joi" || vendor === "yup" };
}

function rejection(schema: StandardSchema | undefined, given: readonly StandardIssue[]): Rejection {
  return {
    valid: false,
    failures(root, budget = new Budget()) {
      const issues = budget.read(withOriginals(given), (issue) => issue);
      budget.earn(issues.length);
      const shapesAt = shapeFinder(schema && describe(schema));
      const scoped = (failures: Failure[]): Failure[] => failures.map((failure) => withinShapes(failure, shapesAt));
      if (issues.every(isValibotIssue)) return scoped(valibotFailures(issues, root, shapesAt, budget));
      if (issues.every(isArkTypeIssue)) return scoped(arkTypeFailures(issues, root, shapesAt));
      const refusal = schema && refusalOf(schema, issues, root.value, budget);
      if (refusal) return confirmedFailures(refusal, root, shapesAt, budget);
      return unconfirmedFailures(issues, root, shapesAt);
    },
  };
}

/** Any Standard Schema. Valibot's and ArkType's issues are read as facts, and others' beside their JSON Schema. */
export const standardAdapter: Adapter<StandardSchema> = {
  name: "standard-schema",

  accepts(schema) {
    const props =
      isObject(schema) || typeof schema === "function" ? (schema as Partial<StandardSchema>)["~standard"] : undefined;
    return typeof props?.validate === "function";
  },

  check(schema, value, mode) {
    const toVerdict = (result: Result): Verdict =>
      result.issues ? rejection(schema, result.issues) : { valid: true, output: result.value };
    const standard = schema["~standard"];
    const isYup = standard.vendor === "yup" && !mode.async;
    const result = isYup ? yupResult(schema as unknown as YupSchema, value) : standard.validate(value);
    if (result === "needs-async") return result;
    return "then" in result ? Promise.resolve(result).then(toVerdict) : toVerdict(result);
  },

  describe,
};

/** Reads a Standard Schema's issues, or an error that holds them. */
export function readStandardError(error: unknown, schema?: StandardSchema): Rejection | undefined {
  const held: unknown = isObject(error)
    ? (error.issues ?? error.arkErrors ?? (error.isJoi ? error.details : yupIssues(error)) ?? error)
    : undefined;
  const issues: unknown = isRecord(held) ? held.issues : held;
  const isIssue = (issue: unknown): boolean =>
    isObject(issue) &&
    !(issue instanceof Error) &&
    // Ajv 6 has its paths there, and a message without its path misleads.
    !("dataPath" in issue) &&
    typeof issue.message === "string" &&
    (issue.path === undefined || Array.isArray(issue.path));
  if (!Array.isArray(issues) || issues.length === 0 || !issues.every(isIssue)) return undefined;
  return { ...rejection(schema, issues), recovered: isValibotIssue(issues[0]) ? valibotInput(issues[0]) : undefined };
}
