import { containerKind, isObject, isPlain } from "@expounder/values";

/** Arguments that a function may change without spoiling the record of them. Instances of classes are not copied. */
export function disposable(value: unknown, copies = new Map<unknown, unknown>()): unknown {
  if (!isObject(value) || copies.has(value)) return copies.get(value) ?? value;
  // A cycle leads back to the original.
  copies.set(value, value);
  const each = (member: unknown): unknown => disposable(member, copies);
  const kind = containerKind(value);
  let copy: unknown =
    value instanceof Date
      ? new Date(value)
      : value instanceof Uint8Array
        ? Uint8Array.prototype.slice.call(value)
        : value;
  if (Array.isArray(value)) copy = value.map(each);
  else if (kind === "set") copy = new Set([...(value as unknown as Set<unknown>)].map(each));
  else if (kind === "map")
    copy = new Map([...(value as unknown as Map<unknown, unknown>)].map(([key, member]) => [key, each(member)]));
  else if (isPlain(value))
    copy = { ...value, ...Object.fromEntries(Object.entries(value).map(([key, member]) => [key, each(member)])) };
  copies.set(value, copy);
  return copy;
}
