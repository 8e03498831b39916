import { cached, containerKind, isObject, isPlain, listOf, readKey, writeKey } from "@expounder/values";

type Entry = readonly [key: unknown, member: unknown];

/** What an array, a plain object, a Map, a Set or a Date holds now. Other objects are not looked into. */
function entriesOf(value: object): Entry[] | undefined {
  if (value instanceof Date) return [["time", value.getTime()]];
  if (value instanceof Map || value instanceof Set || Array.isArray(value)) return [...value.entries()];
  if (containerKind(value) !== "object" || !isPlain(value)) return undefined;
  return listOf(value, "object").map((key) => [key, readKey(value, key)]);
}

function isSame(a: readonly Entry[], b: readonly Entry[]): boolean {
  return a.length === b.length && a.every((entry, at) => entry.every((part, side) => Object.is(part, b[at]?.[side])));
}

function blankLike(value: object): object {
  if (value instanceof Date) return new Date(0);
  if (value instanceof Map) return new Map();
  if (value instanceof Set) return new Set();
  return Array.isArray(value) ? [] : Object.create(Object.getPrototypeOf(value));
}

function put(holder: object, key: unknown, member: unknown): void {
  if (holder instanceof Date) holder.setTime(member as number);
  else if (holder instanceof Map) holder.set(key, member);
  else if (holder instanceof Set) holder.add(member);
  else writeKey(holder, key, member);
}

/**
 * Notes what a value holds, and gives a function that returns the value as it was then. Only what
 * has changed since is copied, so a relation can still compare an untouched member by identity.
 */
export function snapshot<T extends object>(root: T): () => T {
  const before = new Map<object, Entry[]>();
  const holders = new Map<object, object[]>([[root, []]]);
  for (const value of holders.keys()) {
    const entries = entriesOf(value);
    if (entries) before.set(value, entries);
    for (const [, member] of entries ?? []) {
      if (isObject(member)) cached(holders, member, () => []).push(value);
    }
  }
  return () => {
    const changed = new Set(
      [...before].flatMap(([value, was]) => (isSame(was, entriesOf(value) ?? []) ? [] : [value])),
    );
    for (const value of changed) for (const holder of holders.get(value) ?? []) changed.add(holder);
    const copies = new Map<unknown, object>([...changed].map((value) => [value, blankLike(value)]));
    for (const [value, copy] of copies) {
      for (const [key, member] of before.get(value as object) ?? []) put(copy, key, copies.get(member) ?? member);
    }
    return (copies.get(root) ?? root) as T;
  };
}
