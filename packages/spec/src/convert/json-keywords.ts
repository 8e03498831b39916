import type { Rule } from "@expounder/model";
import { isObject, isPlain } from "@expounder/values";
import type { Count, KeyGroup, Node } from "../model/node.js";
import { bare, isSequence } from "../model/structure.js";
import { UUID } from "../run/scalar-tests.js";

export type Json = Record<string, unknown>;

export function isJson(value: unknown): boolean {
  if (!isObject(value))
    return value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
  return (Array.isArray(value) || isPlain(value)) && Object.values(value).every(isJson);
}

export function countKeywords({ min, max }: Count, unit: "Items" | "Properties"): Json {
  return { ...(min > 0 && { [`min${unit}`]: min }), ...(Number.isFinite(max) && { [`max${unit}`]: max }) };
}

/** A rule's keywords, or `undefined` if there are none for it. OpenAPI 3.0 makes "exclusive" a flag. */
export function ruleKeywords(rule: Rule, isOpenApi: boolean): Json | undefined {
  switch (rule.kind) {
    case "range": {
      const [inclusive, exclusive] =
        rule.bound === "min" ? ["minimum", "exclusiveMinimum"] : ["maximum", "exclusiveMaximum"];
      if (rule.inclusive) return { [inclusive]: rule.limit };
      return isOpenApi ? { [inclusive]: rule.limit, [exclusive]: true } : { [exclusive]: rule.limit };
    }
    case "size":
      return {
        ...(rule.bound !== "max" && { minLength: rule.limit }),
        ...(rule.bound !== "min" && { maxLength: rule.limit }),
      };
    case "format":
      // Validators differ on whether a UUID may start with "urn:uuid:".
      return rule.format === "uuid"
        ? { format: "uuid", pattern: UUID.source }
        : { format: rule.format === "url" ? "uri" : rule.format };
    case "pattern":
      return /[imsv]/.test(rule.flags ?? "") ? undefined : { pattern: rule.pattern };
    default:
      return undefined;
  }
}

export function groupKeywords({ rule, options }: KeyGroup): Json {
  const keys = options.flat();
  const each = options.map((option) => ({ required: [...option] }));
  if (rule === "anyOf") return { anyOf: each };
  if (rule === "together") return { anyOf: [{ required: [...keys] }, { not: { anyOf: each } }] };
  const pairs = keys.flatMap((key, index) => keys.slice(index + 1).map((other) => ({ required: [key, other] })));
  return pairs.length > 0 ? { not: { anyOf: pairs } } : {};
}

/** Some fixed elements, and then any number that each fit one of `rest`. */
export interface Layout {
  readonly prefix: readonly Node[];
  readonly rest: readonly Node[];
}

const MOST_LAYOUTS = 64;
const EMPTY: Layout = { prefix: [], rest: [] };

/** The arrays that a sequence matches, or `undefined` if it repeats a group or anything but its end. */
export function layoutsOf(node: Node): readonly Layout[] | undefined {
  const { form } = bare(node);
  if (!isSequence(form)) return [{ prefix: [node], rest: [] }];
  if (form.op === "constrain") return undefined;
  if (form.op === "alt" || form.op === "cat") {
    const parts = form.parts.map(([, part]) => layoutsOf(part));
    if (!parts.every((part) => part !== undefined)) return undefined;
    return form.op === "alt" ? parts.flat() : parts.reduce<readonly Layout[] | undefined>(followedBy, [EMPTY]);
  }
  const once = layoutsOf(form.node);
  if (form.op === "optional") return once && [...once, EMPTY];
  if (!once?.every(({ prefix, rest }) => prefix.length === 1 && rest.length === 0)) return undefined;
  const rest = once.flatMap(({ prefix }) => prefix);
  return form.op === "star" ? [{ prefix: [], rest }] : once.map(({ prefix }) => ({ prefix, rest }));
}

function followedBy(heads: readonly Layout[] | undefined, tails: readonly Layout[]): Layout[] | undefined {
  if (!heads || heads.some(({ rest }) => rest.length > 0) || heads.length * tails.length > MOST_LAYOUTS)
    return undefined;
  return heads.flatMap((head) => tails.map(({ prefix, rest }) => ({ prefix: [...head.prefix, ...prefix], rest })));
}

export function anyOf(schemas: readonly Json[]): Json {
  return schemas.length > 1 ? { anyOf: schemas } : (schemas[0] ?? { not: {} });
}

export function allOf(schemas: readonly Json[]): Json {
  const stated = schemas.filter((schema) => Object.keys(schema).length > 0);
  return stated.length > 1 ? { allOf: stated } : (stated[0] ?? {});
}
