import { certainParts, type Rule, type Shape } from "@expounder/model";
import { isObject, literal } from "@expounder/values";
import type { Definitions } from "./definitions.js";
import { combined, LOSSES, type Node, type Side, WRITTEN_AS, withLoss } from "./node.js";

/** A lazy schema can make new ones for ever. */
const DEEPEST = 100;
const MOST_NODES = 50_000;
const JSON_TYPES = /^(string|number|integer|boolean|null|object|array)$/;
const SIZE_KEYWORDS = { characters: "Length", bytes: "Length", items: "Items", keys: "Properties" } as const;

/** JSON Schema for a validator that writes none itself. */
export function fromShape(root: Shape, side: Side, definitions: Definitions<unknown>): Node {
  let [depth, count] = [0, 0];
  const define = (shape: Shape): Node => {
    if (depth >= DEEPEST || ++count > MOST_NODES) return withLoss({}, "the schema has no end, so it is cut off here");
    depth++;
    const node = definitions.nodeFor(shape, shape.name, () => convert(shape, side, define));
    depth--;
    return node;
  };
  return define(root);
}

function convert(shape: Shape, side: Side, define: (shape: Shape) => Node): Node {
  const notes = defined({ description: shape.description, default: side === "input" ? defaultOf(shape) : undefined });
  if (side === "output" && shape.output) {
    const result = define(shape.output());
    return combined([Object.keys(result).length > 0 ? result : withLoss({}, LOSSES.transform), notes]);
  }
  const all = (shapes: readonly (() => Shape)[]): Node[] => shapes.map((part) => define(part()));
  const own = combined([typeOf(shape), containerOf(shape, side, define), ...(shape.rules ?? []).map(ruleOf)]);
  const unions = (shape.unions ?? []).map((union) => unionOf(all(union)));
  const node = combined([...all(shape.allOf ?? []), ...unions, ...(Object.keys(own).length > 0 ? [own] : [])]);
  const described = { ...node, ...notes };
  return shape.refined ? withLoss(described, LOSSES.check) : described;
}

function defined(node: Node): Node {
  return Object.fromEntries(Object.entries(node).filter(([, value]) => value !== undefined));
}

function defaultOf(shape: Shape): unknown {
  try {
    const value = shape.default?.();
    return value instanceof Promise ? void value.catch(() => undefined) : value;
  } catch {
    return undefined;
  }
}

function unionOf(branches: readonly Node[]): Node {
  const real = branches.filter((branch) => JSON.stringify(branch.not) !== "{}");
  return real.length > 1 ? { anyOf: real } : (real[0] ?? { not: {} });
}

function typeOf({ types, values }: Shape): Node {
  if (values) {
    const known = values.filter((value) => value !== undefined);
    if (known.length === 0) return { not: {} };
    const kinds = new Set(
      known.map((value) =>
        typeof value === "bigint" ? "integer" : isObject(value) || value === null ? "" : typeof value,
      ),
    );
    const [type] = kinds;
    return {
      ...(kinds.size === 1 && type && { type }),
      ...(known.length === 1 ? { const: known[0] } : { enum: known }),
    };
  }
  if (!types) return {};
  const written = types
    .filter((type) => type !== "undefined")
    .map((type) => {
      if (JSON_TYPES.test(type)) return { type };
      return type === "set"
        ? { type: "array", uniqueItems: true }
        : (WRITTEN_AS.get(type) ?? withLoss({}, LOSSES.type(type)));
    });
  return unionOf(written);
}

function containerOf(shape: Shape, side: Side, define: (shape: Shape) => Node): Node {
  const { fields, required = [], patternFields, rest, closed, prefix, items } = shape;
  const named = [...(fields ?? [])].filter(([key]) => typeof key === "string");
  const isFilledIn = (field: Shape): boolean => side === "output" && certainParts(field).some((part) => part.default);
  const needed = [...new Set([...required, ...named.filter(([, field]) => isFilledIn(field())).map(([key]) => key)])];
  return defined({
    properties: fields && Object.fromEntries(named.map(([key, field]) => [key, define(field())])),
    required: needed.length > 0 ? needed.filter((key) => typeof key === "string") : undefined,
    patternProperties:
      patternFields && Object.fromEntries(patternFields.map(([key, field]) => [key.source, define(field())])),
    additionalProperties: rest ? define(rest()) : closed ? false : undefined,
    prefixItems: prefix?.length ? prefix.map((item) => define(item())) : undefined,
    items: items && define(items()),
    // A shape does not say which items are optional, but only a wrapper can be.
    minItems: (prefix?.findLastIndex((item) => !item().allOf?.length) ?? -1) + 1 || undefined,
    maxItems: prefix && !items ? prefix.length : undefined,
  });
}

function ruleOf(rule: Rule): Node {
  switch (rule.kind) {
    case "range": {
      if (typeof rule.limit !== "number" && typeof rule.limit !== "bigint") {
        return withLoss({}, `JSON Schema cannot express the bound ${literal(rule.limit)}`);
      }
      const names = rule.inclusive ? ["minimum", "maximum"] : ["exclusiveMinimum", "exclusiveMaximum"];
      return Number.isFinite(Number(rule.limit))
        ? { [names[rule.bound === "min" ? 0 : 1] as string]: Number(rule.limit) }
        : {};
    }
    case "size": {
      const bounds = rule.bound === "exact" ? ["min", "max"] : [rule.bound];
      return Object.fromEntries(bounds.map((bound) => [bound + SIZE_KEYWORDS[rule.unit], rule.limit]));
    }
    case "multiple-of":
      return { multipleOf: Number(rule.divisor) };
    case "format":
      return { format: rule.format === "url" ? "uri" : rule.format };
    case "pattern":
      return /[ims]/.test(rule.flags ?? "")
        ? withLoss({}, `JSON Schema cannot express the flags of /${rule.pattern}/${rule.flags}`)
        : { pattern: rule.pattern };
    case "substring": {
      const text = rule.text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
      return { pattern: { start: `^${text}`, end: `${text}$`, anywhere: text }[rule.position] };
    }
  }
}
