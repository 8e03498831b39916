import type { Edit } from "@expounder/model";
import { hasKey, isCopyable, isObject, listOf, type Path, readKey, writeKey } from "@expounder/values";

type Container = Record<PropertyKey, unknown> | Map<unknown, unknown>;

const get = (holder: Container, key: unknown): unknown =>
  holder instanceof Map ? holder.get(key) : hasKey(holder, key) ? readKey(holder, key) : undefined;
const set = (holder: Container, key: unknown, value: unknown): unknown =>
  holder instanceof Map ? holder.set(key, value) : writeKey(holder, key, value);
const drop = (holder: Container, key: unknown): unknown =>
  holder instanceof Map ? holder.delete(key) : delete holder[key as PropertyKey];

/** Whether a container can be copied faithfully, which a Set or an instance with hidden state cannot. */
export function isEditable(value: unknown): boolean {
  return value instanceof Map || (isObject(value) && isCopyable(value));
}

/** A value with edits made. Only the containers on their way are copied, each once, and the rest is shared. */
export function applyEdits(value: unknown, edits: Iterable<Edit>): unknown {
  const top: Container = { value };
  const copies = new Set<unknown>();
  const holderOf = (path: Path): Container => {
    let holder: Container = top;
    for (const step of ["value", ...path].slice(0, -1)) {
      let next = get(holder, step);
      if (!copies.has(next)) {
        next = shallowCopy(next as Container);
        copies.add(next);
        set(holder, step, next);
      }
      holder = next as Container;
    }
    return holder;
  };
  for (const edit of edits) {
    const [holder, key] = [holderOf(edit.path), edit.path.length > 0 ? edit.path.at(-1) : "value"];
    if (edit.op === "remove") drop(holder, key);
    else if (edit.op !== "move") set(holder, key, edit.value);
    else {
      const [from, old] = [holderOf(edit.from), edit.from.at(-1)];
      // A key that is renamed keeps its position, so those after it are written again.
      const keys = from === holder ? listOf(from, from instanceof Map ? "map" : "object") : [old];
      for (const each of keys.slice(keys.indexOf(old))) {
        const member = get(from, each);
        drop(from, each);
        set(holder, each === old ? key : each, member);
      }
    }
  }
  return top.value;
}

function shallowCopy(original: Container): Container {
  if (original instanceof Map) return new Map(original);
  if (Array.isArray(original)) return original.slice() as unknown as Container;
  const copy = Object.create(Object.getPrototypeOf(original));
  for (const key of listOf(original, "object")) writeKey(copy, key, readKey(original, key));
  return copy;
}
