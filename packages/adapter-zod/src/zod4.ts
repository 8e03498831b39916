import type { Rule, Shape } from "@expounder/model";
import { isObject } from "@expounder/values";
import { ANYTHING, type Dialect, type Issues, type Run, type Structure, typeName, type ZodSchema } from "./dialect.js";
import { boundRule } from "./rules.js";
import { configOf } from "./zod4-config.js";
import { type Internals, readIssues, stringRule } from "./zod4-issues.js";

interface Payload {
  readonly value: unknown;
  readonly issues: readonly unknown[];
}

/** `_zod` is all that classic, mini and compiled schemas share, and `run` is what their `parse` calls. */
interface Schema4 extends Internals {
  readonly _zod: Internals["_zod"] & {
    readonly parent?: Schema4;
    readonly optin?: string;
    readonly values?: ReadonlySet<unknown>;
    readonly innerType?: ZodSchema;
    readonly pattern?: RegExp;
    readonly bag?: { readonly Class?: { readonly name: string } };
    run(payload: Payload, context: object): Payload | Promise<Payload>;
  };
  meta?(): Record<string, unknown> | undefined;
}

type Def = Readonly<Record<string, unknown>>;

function internals(schema: ZodSchema): Schema4["_zod"] {
  return (schema as Schema4)._zod;
}

export function isZod4(schema: unknown): boolean {
  return isObject(schema) && isObject(schema._zod) && typeof schema._zod.run === "function";
}

function structure(schema: ZodSchema): Structure {
  const { def, innerType } = internals(schema);
  const part = (name: string): ZodSchema => def[name] as ZodSchema;
  switch (def.type) {
    case "object": {
      const rest = def.catchall && internals(part("catchall")).def.type !== "never" ? part("catchall") : undefined;
      return { type: "object", fields: def.shape as Record<string, ZodSchema>, rest };
    }
    case "array":
      return { type: "array", prefix: [], items: part("element") };
    case "tuple":
      return { type: "array", prefix: def.items as ZodSchema[], items: part("rest") ?? undefined };
    case "record": {
      const exhaustive = internals(part("keyType")).values !== undefined && !def.partial;
      return {
        type: "record",
        key: part("keyType"),
        value: part("valueType"),
        exhaustive,
        loose: def.mode === "loose",
      };
    }
    case "map":
      return { type: "map", key: part("keyType"), value: part("valueType") };
    case "set":
      return { type: "set", value: part("valueType") };
    case "union":
      return { type: "union", options: def.options as ZodSchema[], tag: def.discriminator as string | undefined };
    case "intersection":
      return { type: "intersection", parts: [part("left"), part("right")] };
    case "pipe":
      return { type: "pipe", first: part("in"), second: part("out") };
    case "lazy":
      return { type: "wrapper", inner: innerType as ZodSchema };
    case "nullable":
      return { type: "nullable", inner: part("innerType") };
    default:
      return def.innerType ? { type: "wrapper", inner: part("innerType") } : { type: "leaf" };
  }
}

function checksOf(def: Def): Def[] {
  const checks = ((def.checks ?? []) as Internals[]).map((check) => check._zod.def);
  return def.check ? [def, ...checks] : checks;
}

function ruleOf(check: Def, origin: unknown): Rule[] {
  switch (check.check) {
    case "greater_than":
    case "less_than":
      return [boundRule(origin, check.check === "less_than" ? "max" : "min", check.value, check.inclusive === true)];
    case "min_length":
    case "min_size":
      return check.minimum === 0 ? [] : [boundRule(origin, "min", check.minimum, true)];
    case "max_length":
    case "max_size":
      return [boundRule(origin, "max", check.maximum, true)];
    case "length_equals":
    case "size_equals":
      return [boundRule(origin, "min", check.length ?? check.size, true, true)];
    case "multiple_of":
      return [{ kind: "multiple-of", divisor: check.value as number }];
    case "string_format":
      return [stringRule(check)];
    default:
      return [];
  }
}

const PLAIN_TYPES =
  /^(string|number|bigint|boolean|date|symbol|undefined|null|void|nan|file|function|promise|object|array|tuple|record|map|set)$/;

function typesOf(schema: ZodSchema, checks: readonly Def[]): string[] | undefined {
  const { def, bag } = internals(schema);
  if (def.type === "never") return [];
  if (def.type === "template_literal") return ["string"];
  if (def.type === "number" && checks.some((check) => String(check.format).includes("int"))) return ["integer"];
  if (def.type === "custom" && bag?.Class) return [bag.Class.name];
  return PLAIN_TYPES.test(String(def.type)) ? [typeName(def.type)] : undefined;
}

function metadataOf(schema: ZodSchema): Def {
  // zod/mini has no `meta` method, and reaches the same registry through this global.
  const { __zod_globalRegistry: registry } = globalThis as { __zod_globalRegistry?: WeakMap<object, Def> };
  return registry?.get(schema) ?? (schema as Schema4).meta?.() ?? {};
}

function traits(schema: ZodSchema): Shape {
  const { def, values } = internals(schema);
  const checks = checksOf(def);
  const meta = metadataOf(schema);
  const text = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);
  // `.describe()` and `.meta()` make an alias: a new schema with the same definition.
  const identities: ZodSchema[] = [schema];
  for (let { parent } = internals(schema); parent?._zod.def === def; parent = parent._zod.parent)
    identities.push(parent);
  const isRule = def.type === "template_literal";
  return {
    name: text(meta.id) ?? identities.map((alias) => text(metadataOf(alias).id)).find(Boolean) ?? text(meta.title),
    description: text(meta.description),
    deprecated: meta.deprecated === true,
    sensitive: meta.sensitive === true || meta.writeOnly === true || meta.format === "password",
    identities,
    closed:
      def.type === "object" && def.catchall !== undefined && internals(def.catchall as ZodSchema).def.type === "never",
    refined: checks.some((check) => check.check === "custom"),
    default: def.type === "default" || def.type === "prefault" ? () => def.defaultValue : undefined,
    output: def.type === "transform" ? () => ANYTHING : undefined,
    types: typesOf(schema, checks),
    values: (def.type === "enum" || def.type === "literal") && values ? [...values] : undefined,
    rules: isRule
      ? [stringRule({ format: "regex", pattern: internals(schema).pattern })]
      : checks.flatMap((check) => ruleOf(check, typeName(def.type))),
  };
}

function toRun(schema: ZodSchema, { value, issues }: Payload): Run {
  return issues.length === 0
    ? { output: value }
    : { output: value, issues: (budget) => readIssues(issues, budget, configOf(schema)) };
}

function isAsyncError(error: unknown): boolean {
  return error instanceof Error && error.message.startsWith("Encountered Promise during synchronous parse");
}

/** `run` with nothing around it that a valid value does not need. */
export function bindZod4(
  schema: ZodSchema,
  refuse: (issues: Issues | "needs-async", value: unknown) => unknown,
): (value: unknown) => unknown {
  const zod = internals(schema);
  return (value) => {
    let result: Payload | Promise<Payload>;
    try {
      result = zod.run({ value, issues: [] }, { async: false, reportInput: true, willExplain: true });
    } catch (error) {
      if (isAsyncError(error)) return refuse("needs-async", value);
      throw error;
    }
    const { issues } = result as Partial<Payload>;
    if (issues?.length === 0) return (result as Payload).value;
    if (result instanceof Promise) result.catch(() => undefined);
    return refuse(issues ? (budget) => readIssues(issues, budget, configOf(schema)) : "needs-async", value);
  };
}

/** The functions of the user's that this schema itself calls, where it keeps them. */
export function functionsOf(schema: ZodSchema): unknown[] {
  const { def } = internals(schema);
  return [def.transform, ...checksOf(def).map((check) => check.fn)];
}

export const zod4: Dialect = {
  structure,
  traits,
  isOptional: (schema) => internals(schema).optin !== undefined && !isBareTransform(schema),
  callsUser(schema) {
    const { def } = internals(schema);
    return def.transform !== undefined || checksOf(def).some((check) => check.check === "custom");
  },
  run(schema, value) {
    try {
      const result = internals(schema).run(
        { value, issues: [] },
        { async: false, reportInput: true, willExplain: true },
      );
      if (!(result instanceof Promise)) return toRun(schema, result);
      result.catch(() => undefined);
    } catch (error) {
      if (!isAsyncError(error)) throw error;
    }
    return "needs-async";
  },
  runAsync: async (schema, value) =>
    toRun(
      schema,
      await internals(schema).run({ value, issues: [] }, { async: true, reportInput: true, willExplain: true }),
    ),
};

/** A preprocessing step takes `undefined`, but the schema after it usually does not. */
function isBareTransform(schema: ZodSchema): boolean {
  const { def } = internals(schema);
  return (
    def.type === "pipe" &&
    internals(def.in as ZodSchema).def.type === "transform" &&
    !zod4.isOptional(def.out as ZodSchema)
  );
}
