/** Objects whose members are not looked into. */
export type Opaque = Date | RegExp | ArrayBufferView | ((...args: never) => unknown);

/** The items, values or properties of a container. */
export type MembersOf<T> = T extends Opaque
  ? never
  : T extends readonly (infer Item)[] | ReadonlySet<infer Item>
    ? Item
    : T extends ReadonlyMap<unknown, infer Item>
      ? Item
      : T extends object
        ? T[keyof T]
        : never;

export type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never;

type Scalar = string | number | bigint | boolean | null | undefined;

/** Whether a type is one value, as `"a"` is and `string` is not. */
export type IsConstant<T> = T extends Scalar ? (Record<never, never> extends Record<`${T}`, 0> ? false : true) : false;

/** Constants of one type are one kind, since `s.set` lists them with no tags. */
type Kind<T> = T extends string ? string : T extends number ? number : T extends boolean ? "boolean" : T;

type Boxed<T> = T extends Opaque
  ? never
  : T extends readonly (infer Item)[] | ReadonlySet<infer Item>
    ? [Item]
    : T extends ReadonlyMap<unknown, infer Item>
      ? [Item]
      : T extends object
        ? { [K in keyof T]-?: [T[K]] }[keyof T]
        : never;

/** Has `true` among its members if a type has a union of several kinds in its first few levels. */
export type HoldsUnion<T, Depth extends unknown[] = []> = Depth["length"] extends 5
  ? false
  : IsUnion<Kind<NonNullable<T>>> | EachHolds<Boxed<T>, [...Depth, 0]>;

type EachHolds<Boxes, Depth extends unknown[]> = Boxes extends [infer Member] ? HoldsUnion<Member, Depth> : never;
