import { containerKind, duplicateGroups, isObject, isPlain, isRecord, writeKey } from "@expounder/values";
import { type FormOf, INVALID, type Node } from "../model/node.js";
import { type Entries, fieldValue, isGiven } from "./key-rules.js";

export type ContainerForm = FormOf<"keys" | "collOf" | "mapOf" | "tuple">;

/** Gives a member's new value, or `INVALID` to stop. */
export type Change = (node: Node, member: unknown, step: unknown) => unknown;

/** Whether a value is the kind of container that a spec is about. */
export function isContainerFor(form: ContainerForm, value: unknown): boolean {
  if (form.op === "keys") return isRecord(value);
  return form.op === "tuple" || form.kind === "array" ? Array.isArray(value) : containerKind(value) === form.kind;
}

export function sizeOf(container: unknown): number {
  if (Array.isArray(container)) return container.length;
  return containerKind(container) === "object"
    ? Object.keys(container as object).length
    : (container as Set<unknown>).size;
}

export function keysOf(container: unknown): unknown[] {
  return containerKind(container) === "map"
    ? [...(container as Map<unknown, unknown>).keys()]
    : Object.keys(container as object);
}

export function isDistinct(container: Iterable<unknown>): boolean {
  const items = [...container];
  return items.some(isObject) ? duplicateGroups(items).length === 0 : new Set(items).size === items.length;
}

/** A copy with the same keys in the same order, and the same class. */
export function shallowCopy(object: Entries): Entries {
  return isPlain(object) ? { ...object } : Object.setPrototypeOf({ ...object }, Object.getPrototypeOf(object));
}

export function changeItems(items: readonly unknown[], change: (item: unknown, index: number) => unknown): unknown {
  let copy: unknown[] | undefined;
  for (let index = 0; index < items.length; index++) {
    const item = change(items[index], index);
    if (item === INVALID) return INVALID;
    if (Object.is(item, items[index])) continue;
    copy ??= [...items];
    copy[index] = item;
  }
  return copy ?? items;
}

function changeEntries(
  object: Entries,
  keys: Iterable<string>,
  change: (value: unknown, key: string) => unknown,
): unknown {
  let copy: Entries | undefined;
  for (const key of keys) {
    const before = fieldValue(object, key);
    const after = change(before, key);
    if (after === INVALID) return INVALID;
    if (Object.is(after, before)) continue;
    copy ??= shallowCopy(object);
    // Defined and not assigned, since the class may have only a getter for it.
    if (isPlain(copy)) writeKey(copy, key, after);
    else Object.defineProperty(copy, key, { value: after, enumerable: true, writable: true, configurable: true });
  }
  return copy ?? object;
}

/**
 * A container with each member changed, or the container itself if none was. It is never written
 * to. Keys that are absent go to `absent`, which may supply a value.
 */
export function changeMembers(
  form: ContainerForm,
  container: unknown,
  change: Change,
  absent?: Change,
  order?: Iterable<string>,
): unknown {
  if (form.op === "keys") {
    const object = container as Entries;
    return changeEntries(object, order ?? form.fields.keys(), (value, key) => {
      const { node, required } = form.fields.get(key) as { node: Node; required: boolean };
      return isGiven(object, key, value, required) ? change(node, value, key) : absent?.(node, value, key);
    });
  }
  if (form.op === "tuple") {
    return changeItems(container as unknown[], (item, index) => {
      const node = form.nodes[index];
      return node ? change(node, item, index) : item;
    });
  }
  const each = (member: unknown, step: unknown): unknown => change(form.node, member, step);
  if (form.kind === "array") return changeItems(container as unknown[], each);
  if (form.kind === "object") return changeEntries(container as Entries, Object.keys(container as object), each);
  const keys = [...(container as Set<unknown>).keys()];
  const before = [...(container as Set<unknown>).values()];
  const after = changeItems(before, (member, index) => each(member, form.kind === "map" ? keys[index] : index));
  if (after === INVALID || after === before) return after === INVALID ? INVALID : container;
  return form.kind === "set"
    ? new Set(after as unknown[])
    : new Map(keys.map((key, index) => [key, (after as unknown[])[index]]));
}
