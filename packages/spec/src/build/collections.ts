import type { Count } from "../model/node.js";
import type {
  Conformed,
  FitOf,
  FitWith,
  Infer,
  Input,
  Naming,
  Side,
  SpecFor,
  SpecLike,
  TypeOf,
} from "../model/types.js";
import { checkSettings, FLAG, oneOf, WHOLE } from "./arguments.js";
import { make, toNode } from "./make.js";

export interface CountOptions {
  readonly count?: number;
  readonly minCount?: number;
  readonly maxCount?: number;
}

export interface CollOptions<Kind> extends CountOptions {
  /** Default: `"array"`. */
  readonly kind?: Kind;
  /** No two items may be equal as data. Default: `false`. */
  readonly distinct?: boolean;
}

export interface MapOptions<Kind> extends CountOptions {
  /** Default: `"object"`. */
  readonly kind?: Kind;
}

const COUNTS = { count: WHOLE, minCount: WHOLE, maxCount: WHOLE };

export function toCount(call: string, exact?: number, min = 0, max = Number.POSITIVE_INFINITY): Count {
  const count = { min: Math.max(min, exact ?? 0), max: Math.min(max, exact ?? max) };
  if (count.min > count.max)
    throw new TypeError(`${call}(): nothing has at least ${count.min} and at most ${count.max}.`);
  return count;
}

type Coll<Kind, T> = Kind extends "set" ? Set<T> : T[];

/**
 * An array or a Set whose items all fit one spec.
 *
 * @example
 * const Tags = s.collOf(s.string, { minCount: 1, distinct: true });
 */
export function collOf<
  S extends SpecLike,
  Kind extends "array" | "set" = "array",
  Options extends keyof CollOptions<Kind> = never,
>(
  item: S,
  options: CollOptions<Kind> & Naming<Options> = {},
): SpecFor<Coll<Kind, Infer<S>>, Coll<Kind, Conformed<S>>, Coll<Kind, Input<S>>, FitOf<S> | FitWith<Options, "kind">> {
  checkSettings("s.collOf", options, { ...COUNTS, kind: oneOf("array", "set"), distinct: FLAG });
  const { kind = "array", distinct = false } = options;
  const count = toCount("s.collOf", options.count, options.minCount, options.maxCount);
  return make({ op: "collOf", node: toNode(item, "s.collOf"), kind, count, distinct });
}

type Dictionary<Kind, K, V> = Kind extends "map"
  ? Map<K, V>
  : string extends K
    ? Record<string, V>
    : { [Key in K & string]?: V };

/**
 * An object or a Map whose keys all fit one spec, and whose values fit another. Keys are never converted.
 *
 * @example
 * const Stock = s.mapOf(s.matches(/^[A-Z]{3}$/), s.natInt);
 */
export function mapOf<
  K extends SpecLike,
  V extends SpecLike,
  Kind extends "object" | "map" = "object",
  Options extends keyof MapOptions<Kind> = never,
>(
  key: K,
  value: V,
  options: MapOptions<Kind> & Naming<Options> = {},
): SpecFor<
  Dictionary<Kind, Input<K>, Infer<V>>,
  Dictionary<Kind, Input<K>, Conformed<V>>,
  Dictionary<Kind, Input<K>, Input<V>>,
  FitOf<K | V> | FitWith<Options, "kind">
> {
  checkSettings("s.mapOf", options, { ...COUNTS, kind: oneOf("object", "map") });
  const { kind = "object" } = options;
  const count = toCount("s.mapOf", options.count, options.minCount, options.maxCount);
  const keyNode = toNode(key, "s.mapOf");
  const { form } = keyNode;
  if (kind === "object" && form.op === "scalar" && form.type !== "string" && form.type !== "any") {
    throw new TypeError('s.mapOf(): the keys of an object are strings. For other keys, pass { kind: "map" }.');
  }
  return make({ op: "mapOf", key: keyNode, node: toNode(value, "s.mapOf"), kind, count });
}

type Slots<T, Of extends Side> = { -readonly [K in keyof T]: TypeOf<T[K], Of> };

/**
 * An array of a fixed length, with a spec for each position.
 *
 * @example
 * const Point = s.tuple(s.number, s.number);
 */
export function tuple<T extends readonly SpecLike[]>(
  ...items: T
): SpecFor<Slots<T, "out">, Slots<T, "tagged">, Slots<T, "in">, FitOf<T[number]>> {
  return make({ op: "tuple", nodes: items.map((item) => toNode(item, "s.tuple")) });
}
