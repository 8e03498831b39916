import type { Flat } from "../model/types.js";

/** `"orders.*.sku"`, or its steps where a key holds a dot. */
export type KeyPath = string | readonly string[];

export type StepsOf<P> = P extends `${infer Head}.${infer Rest}`
  ? [Head, ...StepsOf<Rest>]
  : P extends string
    ? [P]
    : P;

/** What is left of the paths that pass through a key. */
type Below<Paths, Key> = Paths extends readonly [infer Head, ...infer Rest]
  ? Head extends Key | "*"
    ? Rest
    : never
  : never;

type Deeper<Paths, Key> = Exclude<Below<Paths, Key>, []>;

type Named<T, Paths> = { [K in keyof T]-?: [Below<Paths, K>] extends [never] ? never : K }[keyof T];

export type Selected<T, Paths> = [Paths] extends [never]
  ? T
  : T extends readonly (infer Item)[]
    ? Selected<Item, Deeper<Paths, "*">>[]
    : T extends Set<infer Item>
      ? Set<Selected<Item, Deeper<Paths, "*">>>
      : T extends Map<infer Key, infer Item>
        ? Map<Key, Selected<Item, Deeper<Paths, "*">>>
        : T extends object
          ? string extends keyof T
            ? Record<string, Selected<T[keyof T], Deeper<Paths, "*">>>
            : SelectedKeys<T, Paths>
          : T;

export type SelectedKeys<T, Paths> = Flat<
  { [K in Named<T, Paths>]: Selected<Required<T>[K], Deeper<Paths, K>> } & Partial<Omit<T, Named<T, Paths>>>
>;

export type Omitted<T, Paths> = [Paths] extends [never]
  ? T
  : T extends readonly (infer Item)[]
    ? Omitted<Item, Deeper<Paths, "*">>[]
    : T extends Set<infer Item>
      ? Set<Omitted<Item, Deeper<Paths, "*">>>
      : T extends Map<infer Key, infer Item>
        ? Map<Key, Omitted<Item, Deeper<Paths, "*">>>
        : T extends object
          ? { [K in keyof T as [] extends Below<Paths, K> ? never : K]: Omitted<T[K], Deeper<Paths, K>> }
          : T;

export type Selection<T, Paths> = [Paths] extends [never] ? Flat<Partial<T>> : Selected<T, Paths>;
