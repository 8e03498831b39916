import { certainParts, fieldShape, type LazyShape, notation, type Rule, type Shape } from "@expounder/model";
import { countOf, toNode } from "@expounder/spec";
import { cached, sameData, typeNameOf } from "@expounder/values";
import { GeneratorError } from "../generator-error.js";
import { fitting } from "./blame.js";
import { choice, filter, link, list, map, NOTHING, type Plan, step, tuple } from "./plan.js";
import { hiddenRules, keyShapeOf, validatorOf, wantsDistinct } from "./shape-extras.js";
import { ANY_VALUE, constants, distinctList, entryList, functionPlan, mergedObjects, scalarPlan } from "./values.js";

type Union = readonly LazyShape[];

const OPEN: Shape = {};
const STRING: Shape = { types: ["string"] };
const MOST_CONDITIONS = 4;
/** Unions that apply at one place multiply. */
const MOST_COMBINATIONS = 50_000;

/** Gives the plan for the shape of a zod schema, a JSON Schema or any other. The caller filters by the validator. */
export function shapePlanner(): (shape: Shape) => Plan {
  const ids = new Map<Shape, number>();
  const plans = new Map<string, Plan>();
  let combinations = 0;

  /** A value that fits all of some shapes. */
  const planOf = (shapes: readonly Shape[]): Plan => {
    const key = shapes.map((shape) => cached(ids, shape, () => ids.size)).join();
    return cached(plans, key, () => {
      const validators = shapes
        .flatMap((shape) => validatorOf(shape) ?? [])
        .map((schema) => toNode(schema, "arbitrary"));
      const plan = link(() => validators.reduce((inner, node) => fitting(inner, node), branched(shapes, [])));
      const names = shapes.flatMap(certainParts).flatMap(({ name }) => name ?? []);
      return names.reduce((inner, name) => link(() => inner, name), plan);
    });
  };

  /** Settles one union at a time, so that a branch is read together with all that stands around it. */
  const branched = (shapes: readonly Shape[], settled: readonly (Union | LazyShape)[]): Plan => {
    const parts = [...new Set(shapes.flatMap(certainParts))];
    if (commonTypes(parts)?.length === 0) return NOTHING;
    if (++combinations > MOST_COMBINATIONS)
      throw new GeneratorError([], "a schema whose unions combine in too many ways");
    const union = parts.flatMap((part) => part.unions ?? []).find((branches) => !settled.includes(branches));
    const withBranch = (branch: Shape, done: Union | LazyShape): Plan =>
      link(
        () => branched([...shapes, branch], [...settled, done]),
        certainParts(branch).find(({ name }) => name)?.name,
      );
    if (union) return choice(union.map((branch) => withBranch(branch(), union)));
    // Whether a conditional part applies is left to the validator. Values are made both with it and without.
    const conditions = parts
      .flatMap((part) => part.sometimes ?? [])
      .filter((part) => !(validatorOf(part()) && part().fields));
    const condition = conditions.slice(0, MOST_CONDITIONS).find((part) => !settled.includes(part));
    return condition ? choice([withBranch(OPEN, condition), withBranch(condition(), condition)]) : plain(parts);
  };

  const plain = (parts: readonly Shape[]): Plan => {
    const rules = parts.flatMap((part) => [...(part.rules ?? []), ...hiddenRules(part)]);
    const types = commonTypes(parts);
    const [values, ...others] = parts.flatMap((part) => (part.values ? [part.values] : []));
    if (values) {
      const hasType = (value: unknown): boolean =>
        !types || types.includes(typeNameOf(value)) || (Number.isInteger(value) && types.includes("integer"));
      return constants(
        values.filter((value) => hasType(value) && others.every((set) => set.some((other) => sameData(value, other)))),
      );
    }
    const plan = (type: string): Plan => {
      const what = notation({ types: [type], rules });
      if (type === "object" || type === "map") return object(parts, rules, type, what);
      if (type === "array" || type === "set") return array(parts, rules, type, what);
      if (type === "function") return functionPlan(ANY_VALUE);
      return (
        scalarPlan(type, rules, what) ??
        filter(
          ANY_VALUE,
          () => false,
          () => ({ spec: what }),
        )
      );
    };
    return choice((types ?? [impliedType(parts, rules)]).map(plan));
  };

  const below = (parts: readonly Shape[], key: unknown): Plan =>
    planOf([...new Set(parts.flatMap((part) => ownChildren(part, key)))]);

  const array = (parts: readonly Shape[], rules: readonly Rule[], type: string, what: string): Plan => {
    const count = countOf(rules.filter((rule) => rule.kind === "size" && rule.unit === "items"));
    const slots = Math.min(count.max, Math.max(0, ...parts.map((part) => part.prefix?.length ?? 0)));
    const items = parts.flatMap((part) => part.items?.() ?? []);
    const min = Math.max(0, count.min - slots);
    const rest = { min, max: slots > 0 && items.length === 0 ? min : count.max - slots };
    const item = step("*", planOf(items));
    const tail = type === "set" || parts.some(wantsDistinct) ? distinctList(item, rest, what) : list(item, rest);
    const head = tuple(Array.from({ length: slots }, (_, index) => step(index, below(parts, index))));
    return map(tuple([head, tail]), (runs: unknown[][]) => (type === "set" ? new Set(runs.flat()) : runs.flat()));
  };

  const object = (parts: readonly Shape[], rules: readonly Rule[], type: string, what: string): Plan => {
    const count = countOf(rules.filter((rule) => rule.kind === "size" && rule.unit === "keys"));
    const required = new Set(parts.flatMap((part) => part.required ?? []));
    const isAllowed = (key: unknown): boolean =>
      parts.every((part) => !part.closed || validatorOf(part) || ownChildren(part, key).length > 0);
    if (![...required].every(isAllowed)) return NOTHING;
    const keys = [...new Set([...parts.flatMap((part) => [...(part.fields?.keys() ?? [])]), ...required])].filter(
      isAllowed,
    );
    const fields = keys.map((key) => ({
      key: key as string,
      plan: step(String(key), below(parts, key)),
      required: required.has(key),
    }));

    const keyShapes = parts.flatMap((part) => keyShapeOf(part) ?? []);
    const rests = parts.flatMap((part) => part.rest?.() ?? []);
    const [pattern, patterned] = parts.flatMap((part) => part.patternFields ?? [])[0] ?? [];
    const min = Math.max(0, count.min - keys.length);
    // Keys that nobody has described are made only where the object would otherwise be too small.
    if (type === "object" && rests.length === 0 && !pattern && min === 0) return { kind: "record", fields };
    if (pattern) keyShapes.push({ rules: [{ kind: "pattern", pattern: pattern.source, flags: pattern.flags }] });
    const key = planOf(type === "map" || keyShapes.some((shape) => shape.types) ? keyShapes : [STRING, ...keyShapes]);
    const value = step("*", planOf(patterned ? [patterned()] : rests));
    const entries = entryList(key, value, { min, max: Math.max(min, count.max - keys.length) }, what);
    if (type === "map") return map(entries, (pairs: [unknown, unknown][]) => new Map(pairs));
    const others = map(entries, (pairs: [string, unknown][]) =>
      Object.fromEntries(pairs.filter(([name]) => !keys.includes(name))),
    );
    return mergedObjects([{ kind: "record", fields }, others]);
  };

  return (shape) => planOf([shape]);
}

/** What a shape says of one key, leaving out its `allOf`, whose shapes are among the parts already. */
function ownChildren({ fields, patternFields, rest, prefix, items }: Shape, key: unknown): Shape[] {
  const shape = fieldShape({ fields, patternFields, rest, prefix, items }, key);
  return shape === undefined ? [] : shape.identities || !shape.allOf ? [shape] : shape.allOf.map((part) => part());
}

function commonTypes(parts: readonly Shape[]): readonly string[] | undefined {
  const stated = parts.flatMap((part) => (part.types ? [part.types] : []));
  const allows = (types: readonly string[], type: string): boolean =>
    types.includes(type) || (type === "integer" && types.includes("number"));
  return stated.length > 0
    ? [...new Set(stated.flat())].filter((type) => stated.every((types) => allows(types, type)))
    : undefined;
}

/** JSON Schema often leaves `type` out where the other keywords make it plain. */
function impliedType(parts: readonly Shape[], [rule]: readonly Rule[]): string {
  if (parts.some((part) => part.fields ?? part.required ?? part.rest ?? part.patternFields)) return "object";
  if (parts.some((part) => part.items ?? part.prefix)) return "array";
  if (!rule) return "any";
  if (rule.kind === "size" && rule.unit !== "characters") return rule.unit === "keys" ? "object" : "array";
  return rule.kind === "range" || rule.kind === "multiple-of" ? "number" : "string";
}
