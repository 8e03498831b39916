import type { Class } from "@expounder/runtime";
import { isObject, sameData } from "@expounder/values";
import { CANNOT_CONVERT, type UserCheck } from "../model/node.js";
import type { ConformingSpec, Spec, Takes, Unchecked } from "../model/types.js";
import type { IsConstant, IsUnion } from "../model/union-types.js";
import { ANYTHING, checkArgument, checkSettings, type Expectation, FUNCTION, TEXT } from "./arguments.js";
import { instancesOf, make, userCheck } from "./make.js";

type Steps = PropertyKey | readonly unknown[];

/** How a report speaks of a function that said no. */
export interface CheckOptions<T> {
  /** Follows "should satisfy". Default: the function's name, or else its source. */
  readonly name?: string;
  /** Replaces "should satisfy ...". */
  readonly message?: string | ((value: T) => string);
  /** The key, index or path to mark, or a list of paths: `[["from"], ["to"]]`. Default: the whole value. */
  readonly at?: Steps | ((value: T) => Steps | undefined);
}

const MESSAGE: Expectation = [(value) => TEXT[0](value) || FUNCTION[0](value), "a string or a function"];

function toCheck(call: string, fn: (value: never) => unknown, options: CheckOptions<never>): UserCheck {
  checkArgument(call, "the first argument", fn, FUNCTION);
  checkSettings(call, options, { name: TEXT, message: MESSAGE, at: ANYTHING });
  const { run, name } = userCheck(fn);
  return { run, name: options.name ?? name, message: options.message as UserCheck["message"], at: options.at };
}

/**
 * The values for which a function gives something truthy. A type guard gives the spec its type.
 *
 * @example
 * s.pred(({ from, to }) => from <= to, { at: "to", message: "should not be before from" });
 */
export function pred<T extends In, In = Unchecked, Never = never>(
  test: (value: In) => value is T,
  options?: CheckOptions<In>,
): Spec<T, "all"> & Takes<In, Never>;
export function pred<T = Unchecked, Never = never>(
  test: (value: T) => unknown,
  options?: CheckOptions<T>,
): Spec<unknown extends T ? unknown : T, "some"> & Takes<T, Never>;
export function pred(test: (value: never) => unknown, options: CheckOptions<never> = {}): Spec {
  return make({ op: "pred", check: toCheck("s.pred", test, options) });
}

/**
 * The instances of a class. The class alone stands for the same, unless it is a plain function with no methods.
 *
 * @example
 * const Price = s.instanceOf(Money);
 */
export function instanceOf<T>(type: Class<T>): Spec<T, "some">;
/** For a class whose constructor is private. */
export function instanceOf<T>(type: { readonly prototype: T; readonly name: string }): Spec<T, "some">;
export function instanceOf(type: Class | { readonly prototype: unknown }): Spec {
  checkArgument("s.instanceOf", "the argument", type, [() => FUNCTION[0](type) && Boolean(type.prototype), "a class"]);
  return instancesOf(type as Class);
}

/** Each value has to be one known constant, and not any of a type. */
type SetFit<T extends readonly unknown[]> = number extends T["length"]
  ? "some"
  : { [K in keyof T]: [IsConstant<T[K]>, IsUnion<T[K]>] extends [true, false] ? "all" : "some" }[number];

/** @deprecated This allows only the list itself. To allow each of its items, spread it: `s.set(...list)`. */
export function set<const T extends readonly [readonly unknown[]]>(...values: T): Spec<T[number], "some">;
/**
 * One of some constants. Objects compare as data.
 *
 * @example
 * const Role = s.set("admin", "member");
 */
export function set<const T extends readonly unknown[]>(...values: T): Spec<T[number], SetFit<T>>;
export function set(...values: readonly unknown[]): Spec {
  const members = new Set<unknown>(values);
  const objects = values.filter(isObject);
  const has = (value: unknown): boolean =>
    members.has(value) || (isObject(value) && objects.some((member) => sameData(member, value)));
  return make({ op: "set", values: [...members], has });
}

/** What a conformer returns for a value that it cannot convert. */
export const invalid: typeof CANNOT_CONVERT = CANNOT_CONVERT;

type Converted<Out> = Exclude<Awaited<Out>, symbol>;

/**
 * Converts a value. It fails by returning `s.invalid` or by throwing. `unform` needs the `inverse`.
 *
 * @example
 * const Count = s.and(s.string, s.conformer(Number, String), s.natInt);
 */
export function conformer<Out, In = Unchecked, Never = never>(
  convert: (value: In) => Out,
  inverse?: (value: Converted<Out>) => NoInfer<In>,
  options: CheckOptions<In> = {},
): ConformingSpec<Converted<Out>, Converted<Out>, unknown extends In ? unknown : In> & Converting & Takes<In, Never> {
  if (inverse !== undefined) checkArgument("s.conformer", "the inverse", inverse, FUNCTION);
  const check = toCheck("s.conformer", convert, options);
  return make({ op: "conformer", check, inverse: inverse as UserCheck["run"] | undefined });
}

/** Tells `and` that a spec replaces the value, even where the types are the same. */
export interface Converting {
  /** Only in the type. */
  readonly "~converts": true;
}
