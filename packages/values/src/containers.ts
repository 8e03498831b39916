/** Reading any JavaScript value without throwing, whatever its getters and proxy traps do. */

export type ContainerKind = "array" | "map" | "set" | "object";

/** Stands for a property whose getter threw. */
export const UNREADABLE: unique symbol = Symbol.for("expounder.unreadable");

export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === "object" && value !== null;
}

/** Any object but an array. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return isObject(value) && !Array.isArray(value);
}

/** Whether this is an object literal's kind of object, from this realm or another. */
export function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The name in `[object Name]`, which holds across realms where `instanceof` does not. */
export function builtinTag(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

const OPAQUE = /^(Date|RegExp|URL|Promise|Weak(Map|Set|Ref)|(Shared)?ArrayBuffer|DataView|String|Number|Boolean)$/;

/** How a value holds other values, or `undefined` when it is printed as a whole. */
export function containerKind(value: unknown): ContainerKind | undefined {
  if (!isObject(value)) return undefined;
  try {
    if (Array.isArray(value)) return "array";
    if (isPlain(value)) return "object";
    const tag = builtinTag(value);
    if (OPAQUE.test(tag)) return undefined;
    if (ArrayBuffer.isView(value)) return "array";
    if (tag === "Map" && typeof value.size === "number") return "map";
    return tag === "Set" && typeof value.size === "number" ? "set" : "object";
  } catch {
    return undefined;
  }
}

/** Whether a value keeps its entries behind methods, where a validator does not see them. */
export function isEntryList(value: unknown): boolean {
  try {
    return (
      isObject(value) &&
      !Array.isArray(value) &&
      !isPlain(value) &&
      /^(FormData|URLSearchParams|Headers)$/.test(builtinTag(value))
    );
  } catch {
    return false;
  }
}

/** An object's or a Map's keys, or a Set's members. */
export function listOf(container: unknown, kind: ContainerKind): unknown[] {
  try {
    if (kind === "map" || kind === "set") return [...(container as Set<unknown>).keys()];
    const keys: unknown[] = Object.keys(container as object);
    for (const symbol of Object.getOwnPropertySymbols(container)) {
      if (Object.prototype.propertyIsEnumerable.call(container, symbol)) keys.push(symbol);
    }
    return keys;
  } catch {
    return [];
  }
}

/** Whether an object has a key. A class's getters count; what every object inherits does not. */
export function hasKey(holder: object, key: unknown): boolean {
  const name = key as PropertyKey;
  try {
    return Object.hasOwn(holder, name) || (name in holder && !(name in Object.prototype));
  } catch {
    return false;
  }
}

export function readKey(holder: unknown, key: unknown): unknown {
  try {
    return (holder as Record<PropertyKey, unknown>)[key as PropertyKey];
  } catch {
    return UNREADABLE;
  }
}

/** Sets an own property, so that `__proto__` is a key like any other. */
export function writeKey(holder: object, key: unknown, value: unknown): void {
  if (key !== "__proto__") (holder as Record<PropertyKey, unknown>)[key as PropertyKey] = value;
  else Object.defineProperty(holder, key, { value, enumerable: true, writable: true, configurable: true });
}

/** The name of an instance's class, and `undefined` for plain objects and arrays. */
export function className(value: object): string | undefined {
  try {
    if (isPlain(value)) return undefined;
    const name = Object.getPrototypeOf(value)?.constructor?.name;
    return typeof name === "string" && name !== "Array" && name !== "" ? name : undefined;
  } catch {
    return undefined;
  }
}
