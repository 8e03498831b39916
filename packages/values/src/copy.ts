import { containerKind, isObject, isPlain, listOf, readKey, writeKey } from "./containers.js";

/**
 * A deep copy of a value's arrays and objects, for a validator that changes what it is given.
 * Prototypes, cycles and sharing are kept. Other things, such as Maps and instances with private
 * state behind getters, could not be copied faithfully and are used as they are.
 */
export function copyData(value: unknown): unknown {
  const copies = new Map<object, object>();
  const copyOf = (original: unknown): unknown => {
    if (!isObject(original) || !isCopyable(original)) return original;
    if (!copies.has(original)) {
      const blank = Array.isArray(original)
        ? new Array(original.length)
        : Object.create(Object.getPrototypeOf(original));
      copies.set(original, blank);
    }
    return copies.get(original);
  };
  const root = copyOf(value);
  // A Map's iterator also visits entries added on the way, so this needs no recursion.
  for (const [original, copy] of copies) {
    for (const key of listOf(original, "object")) writeKey(copy, key, copyOf(readKey(original, key)));
  }
  return root;
}

export function isCopyable(value: object): boolean {
  const kind = containerKind(value);
  if (kind !== "object") return kind === "array" && Array.isArray(value);
  if (isPlain(value)) return true;
  let prototype = Object.getPrototypeOf(value);
  for (; !(value instanceof Error) && Object.getPrototypeOf(prototype); prototype = Object.getPrototypeOf(prototype)) {
    if (Object.values(Object.getOwnPropertyDescriptors(prototype)).some((member) => member.get)) return false;
  }
  return !(value instanceof Error);
}
