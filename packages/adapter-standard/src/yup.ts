import { isObject } from "@expounder/values";
import type { StandardIssue } from "./issues.js";

/** What `describe()` gives. */
interface Description {
  readonly type: string;
  readonly optional?: boolean;
  readonly nullable?: boolean;
  readonly default?: unknown;
  readonly meta?: object;
  readonly oneOf?: readonly unknown[];
  readonly tests?: readonly { name?: string; params?: Record<string, unknown> }[];
  readonly fields?: Record<string, Description>;
  readonly innerType?: Description | Description[];
}

export interface YupSchema {
  describe(): Description;
  validateSync(value: unknown, options: object): unknown;
}

/** Yup exports no JSON Schema, but describes itself in much the same terms. */
export function yupJsonSchema({ type, nullable, meta, oneOf, tests = [], fields, innerType }: Description): object {
  const has = (name: RegExp): string | undefined => tests.find((test) => name.test(String(test.name)))?.name;
  const { min, max, length, more, less } = Object.assign({}, ...tests.map(({ params }) => params));
  const measure = type === "number" ? "imum" : type === "string" ? "Length" : "Items";
  const name = has(/^integer$/) ?? (type === "tuple" ? "array" : type);
  const entries = Object.entries(fields ?? {});
  return {
    ...meta,
    type: /^(mixed|lazy|ref)$/.test(type) ? undefined : name,
    nullable,
    // A reference to another field is listed as an object.
    enum: oneOf?.length && !oneOf.some(isObject) ? oneOf : undefined,
    [`min${measure}`]: min ?? length,
    [`max${measure}`]: max ?? length,
    exclusiveMinimum: more,
    exclusiveMaximum: less,
    format: has(/^(email|url|uuid)$/),
    pattern: tests
      .find((test) => test.name === "matches")
      ?.params?.regex?.toString()
      .replace(/^.|\/\w*$/g, ""),
    properties: fields && Object.fromEntries(entries.map(([key, field]) => [key, yupJsonSchema(field)])),
    required: entries.filter(([, field]) => field.optional === false).map(([key]) => key),
    additionalProperties: has(/^(noUnknown|exact)$/) && false,
    items: Array.isArray(innerType) ? innerType.map(yupJsonSchema) : innerType && yupJsonSchema(innerType),
  };
}

/** The issues of Yup's `ValidationError`, and `undefined` for anything else. */
export function yupIssues(error: unknown): StandardIssue[] | undefined {
  if (!isObject(error) || error.name !== "ValidationError" || !Array.isArray(error.inner)) return undefined;
  return (error.inner.length > 0 ? error.inner : [error]).map(({ message, path = "" }) => ({
    message,
    path: [...path.matchAll(/\["(.*?)"\]|\[(\d+)\]|[^.[]+/g)].map(
      ([key, quoted, index]) => quoted ?? (index ? Number(index) : key),
    ),
  }));
}

/** Yup's Standard Schema always waits, even where it need not. */
export function yupResult(
  schema: YupSchema,
  value: unknown,
): { value?: unknown; issues?: StandardIssue[] } | "needs-async" {
  try {
    return { value: schema.validateSync(value, { abortEarly: false }) };
  } catch (error) {
    const issues = yupIssues(error);
    if (issues) return { issues };
    if (/returned a Promise/.test(String(error))) return "needs-async";
    throw error;
  }
}
