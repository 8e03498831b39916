import { SchemaDocument, shapeReader } from "@expounder/json-schema";
import type { Rule, Shape } from "@expounder/model";
import { findAdapter, shapeOf } from "@expounder/runtime";
import { isObject } from "@expounder/values";

/** What a generator needs and a `Shape` leaves out is read from the schema that the shape stands for. */
interface Source {
  readonly uniqueItems?: unknown;
  readonly propertyNames?: unknown;
  readonly _zod?: { readonly def: ZodDef };
  readonly _def?: ZodDef;
}

interface ZodDef {
  readonly keyType?: unknown;
  readonly format?: string;
  readonly pattern?: RegExp;
  readonly protocol?: RegExp;
  readonly hostname?: RegExp;
  readonly checks?: readonly Source[];
}

function sourceOf(shape: Shape): Source {
  const [identity] = shape.identities ?? [];
  return isObject(identity) ? identity : {};
}

/** The schema behind a shape, if it can validate by itself, as each part of a zod schema can. */
export function validatorOf(shape: Shape): object | undefined {
  const source = sourceOf(shape);
  return findAdapter(source) ? source : undefined;
}

export function wantsDistinct(shape: Shape): boolean {
  return sourceOf(shape).uniqueItems === true;
}

/** What the keys of a record or a Map must be. */
export function keyShapeOf(shape: Shape): Shape | undefined {
  const { propertyNames, _zod, _def } = sourceOf(shape);
  if (isObject(propertyNames)) return shapeReader(new SchemaDocument(propertyNames))(propertyNames);
  const key = (_zod?.def ?? _def)?.keyType;
  const adapter = findAdapter(key);
  return adapter && shapeOf(adapter, key);
}

const NUMBER_FORMATS: Readonly<Record<string, readonly [number | bigint, number | bigint]>> = {
  int32: [-(2 ** 31), 2 ** 31 - 1],
  uint32: [0, 2 ** 32 - 1],
  int64: [-(2n ** 63n), 2n ** 63n - 1n],
  uint64: [0n, 2n ** 64n - 1n],
};

/** zod 4 keeps the pattern of a format, such as a UUID of one version, and the bounds of a sized integer. */
export function hiddenRules(shape: Shape): Rule[] {
  const def = sourceOf(shape)._zod?.def;
  return [def, ...(def?.checks ?? []).map((check) => check._zod?.def)].flatMap((check): Rule[] => {
    const { format = "", pattern } = check ?? {};
    const limits = Object.hasOwn(NUMBER_FORMATS, format) ? NUMBER_FORMATS[format] : undefined;
    if (limits)
      return limits.map((limit, index) => ({
        kind: "range",
        bound: index === 0 ? "min" : "max",
        limit,
        inclusive: true,
      }));
    if (check?.protocol || check?.hostname) return [urlRule(check)];
    const isImplied =
      /^(regex|email|url|ipv6|cidrv6|starts_with|ends_with|includes|lowercase|uppercase|base64|base64url|duration|emoji|hostname)$/.test(
        format,
      );
    return pattern && !isImplied ? [{ kind: "pattern", pattern: pattern.source, flags: pattern.flags }] : [];
  });
}

function urlRule({ protocol = /https?/, hostname = /example\.com/ }: ZodDef): Rule {
  const [scheme, host] = [protocol, hostname].map(({ source }) => source.replace(/^\^|\$$/g, ""));
  return { kind: "pattern", pattern: `^(?:${scheme}):\\/\\/(?:${host})(?:\\/[a-z0-9]{1,8}){0,3}$` };
}
