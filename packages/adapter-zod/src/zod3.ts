import type { Rule, Shape } from "@expounder/model";
import type { Path } from "@expounder/values";
import { isObject, weakMemo } from "@expounder/values";
import { ANYTHING, type Dialect, type Run, type Structure, typeName, type ZodSchema } from "./dialect.js";
import { sharedPartOf } from "./identity.js";
import { boundRule, formatRule, patternRule } from "./rules.js";
import { type Inputs, readIssues, type Zod3Issue } from "./zod3-issues.js";

type Def = Readonly<Record<string, unknown>>;
type Result = { success: true; data: unknown } | { success: false; error: { issues: Zod3Issue[] } };

/** zod 3 has no other way to look inside a schema than `_def`. */
interface Schema3 {
  readonly _def: Def;
  safeParse(value: unknown, params?: object): Result;
  safeParseAsync(value: unknown, params?: object): Promise<Result>;
}

function defOf(schema: ZodSchema): Def {
  return (schema as Schema3)._def;
}

/** A getter may build a new schema on each call, and shapes need the same one each time. */
const resolved = weakMemo((getter: () => ZodSchema) => getter());

/** `z.preprocess` as the first half of a pipe, which is how zod 4 builds it. */
const preprocessor = weakMemo((effect: { transform(value: unknown, context: object): unknown }): Schema3 => {
  const safeParse = (value: unknown, { path = [] }: { path?: Path } = {}): Result => {
    const issues: Zod3Issue[] = [];
    const data = effect.transform(value, {
      path,
      addIssue: (issue: { path?: Path }) =>
        issues.push({ message: "", ...issue, path: [...path, ...(issue.path ?? [])] }),
    });
    return issues.length > 0 ? { success: false, error: { issues } } : { success: true, data };
  };
  return { _def: { effect }, safeParse, safeParseAsync: async (value) => safeParse(value) };
});

function structure(schema: ZodSchema): Structure {
  const def = defOf(schema);
  const part = (name: string): ZodSchema => def[name] as ZodSchema;
  switch (def.typeName) {
    case "ZodObject": {
      const rest = defOf(part("catchall")).typeName === "ZodNever" ? undefined : part("catchall");
      return { type: "object", fields: resolved(def.shape as () => ZodSchema) as Record<string, ZodSchema>, rest };
    }
    case "ZodArray":
      return { type: "array", prefix: [], items: part("type") };
    case "ZodTuple":
      return { type: "array", prefix: def.items as ZodSchema[], items: part("rest") ?? undefined };
    case "ZodRecord":
    case "ZodMap":
      return { type: def.typeName === "ZodMap" ? "map" : "record", key: part("keyType"), value: part("valueType") };
    case "ZodSet":
      return { type: "set", value: part("valueType") };
    case "ZodUnion":
    case "ZodDiscriminatedUnion":
      return { type: "union", options: def.options as ZodSchema[], tag: def.discriminator as string | undefined };
    case "ZodIntersection":
      return { type: "intersection", parts: [part("left"), part("right")] };
    case "ZodPipeline":
      return { type: "pipe", first: part("in"), second: part("out") };
    case "ZodEffects": {
      const effect = def.effect as Parameters<typeof preprocessor>[0] & { type: string };
      if (effect.type !== "preprocess") return { type: "wrapper", inner: part("schema") };
      return { type: "pipe", first: preprocessor(effect), second: part("schema") };
    }
    case "ZodLazy":
      return { type: "wrapper", inner: resolved(def.getter as () => ZodSchema) };
    case "ZodBranded":
      return { type: "wrapper", inner: part("type") };
    case "ZodNullable":
      return { type: "nullable", inner: part("innerType") };
    default:
      return def.innerType ? { type: "wrapper", inner: part("innerType") } : { type: "leaf" };
  }
}

const POSITIONS = { startsWith: "start", endsWith: "end", includes: "anywhere" } as const;

function ruleOf(check: Def, origin: string): Rule[] {
  const { kind, value } = check;
  switch (kind) {
    case "min":
    case "max":
      return [boundRule(origin, kind, value, check.inclusive !== false)];
    case "length":
      return [boundRule(origin, "min", value, true, true)];
    case "multipleOf":
      return [{ kind: "multiple-of", divisor: value as number }];
    case "regex":
      return [patternRule(check.regex)];
    case "startsWith":
    case "endsWith":
    case "includes":
      return [{ kind: "substring", position: POSITIONS[kind], text: String(value) }];
    case "datetime":
      return [
        {
          ...formatRule(kind),
          ...(typeof check.precision === "number" && { options: { precision: check.precision } }),
        },
      ];
    default:
      return origin === "string" && !/^(trim|to(Lower|Upper)Case)$/.test(String(kind))
        ? [formatRule(`${kind}${check.version ?? ""}`)]
        : [];
  }
}

function valuesOf({ typeName: name, value, values }: Def): unknown[] | undefined {
  if (name === "ZodLiteral") return [value];
  if (name === "ZodEnum") return values as unknown[];
  if (name !== "ZodNativeEnum") return undefined;
  // TypeScript's numeric enums also map each number back to its name.
  const members = values as Record<string, unknown>;
  return Object.values(members).filter((member) => typeof member !== "string" || typeof members[member] !== "number");
}

const PLAIN_TYPES =
  /^(string|number|bigint|boolean|date|symbol|undefined|null|void|nan|function|promise|object|array|tuple|record|map|set)$/;

function traits(schema: ZodSchema): Shape {
  const def = defOf(schema);
  const type = String(def.typeName).slice(3).toLowerCase();
  const sizes = Object.entries({
    min: def.minLength ?? def.minSize,
    max: def.maxLength ?? def.maxSize,
    length: def.exactLength,
  });
  const checks = [
    ...((def.checks ?? []) as Def[]),
    ...sizes.flatMap(([kind, size]) => (isObject(size) ? [{ ...size, kind }] : [])),
  ];
  const name = checks.some((check) => check.kind === "int") ? "integer" : typeName(type);
  const sharedPart = sharedPartOf(def);
  const identities = [schema, ...(sharedPart ? [sharedPart] : [])];
  return {
    description: typeof def.description === "string" ? def.description : undefined,
    identities: def.description === undefined ? identities.reverse() : identities,
    types: type === "never" ? [] : PLAIN_TYPES.test(type) ? [name] : undefined,
    values: valuesOf(def),
    closed: def.unknownKeys === "strict" && defOf(def.catchall as ZodSchema).typeName === "ZodNever",
    refined: isObject(def.effect) && def.effect.type === "refinement",
    default: type === "default" ? (def.defaultValue as () => unknown) : undefined,
    output: isObject(def.effect) && def.effect.type === "transform" ? () => ANYTHING : undefined,
    rules: checks.flatMap((check) => ruleOf(check, type)),
  };
}

function isOptional(schema: ZodSchema): boolean {
  if (/^Zod(Optional|Default|Catch|Any|Unknown|Undefined|Void)$/.test(String(defOf(schema).typeName))) return true;
  const built = structure(schema);
  if (built.type === "union") return built.options.some(isOptional);
  if (built.type === "pipe") return isOptional(defOf(schema).effect ? built.second : built.first);
  return (built.type === "wrapper" || built.type === "nullable") && isOptional(built.inner);
}

type ErrorMap = (issue: { path: object }, context: { data: unknown; defaultError: string }) => { message: string };

/** An error map that notes the value that each check saw, and leaves the message to `theirs` or to zod. */
export function noting(inputs: Inputs, theirs?: ErrorMap): ErrorMap {
  return (issue, context) => {
    inputs.set(issue.path, { value: context.data });
    return theirs?.(issue, context) ?? { message: context.defaultError };
  };
}

function toRun(result: Result, inputs: Inputs, depth = 0): Run {
  return result.success
    ? { output: result.data }
    : { output: undefined, issues: (budget) => readIssues(result.error.issues, budget, inputs, depth) };
}

export const zod3: Dialect = {
  structure,
  traits,
  isOptional,
  callsUser: (schema) => defOf(schema).effect !== undefined,
  run(schema, value, at) {
    const path = at?.path ?? [];
    const inputs: Inputs = new WeakMap();
    try {
      return toRun((schema as Schema3).safeParse(value, { errorMap: noting(inputs), path }), inputs, path.length);
    } catch (error) {
      if (error instanceof Error && /^(Async\w* \w+ encountered|Synchronous parse encountered)/.test(error.message))
        return "needs-async";
      throw error;
    }
  },
  async runAsync(schema, value) {
    const inputs: Inputs = new WeakMap();
    return toRun(await (schema as Schema3).safeParseAsync(value, { errorMap: noting(inputs) }), inputs);
  },
};
