import type { Place } from "@expounder/values";
import { isObject, writeKey } from "@expounder/values";
import type { Mask } from "./mask.js";

/**
 * The value at a place with its secrets masked, for code that is not ours to print. A value that
 * holds no secret is given as it is. One that is shared, and secret anywhere, is masked everywhere.
 */
export function maskedCopy(top: Place, mask: Mask): unknown {
  const isAtom = (place: Place): boolean => !place.kind || ArrayBuffer.isView(place.value);
  if (isAtom(top)) return mask.value(top);

  const containers = new Map<unknown, { place: Place; changes: Map<unknown, unknown> }>();
  const visits = new Map<unknown, number>();
  const queue = [top];
  for (const place of queue) {
    // A shared container may be open by one path and secret by another, so a few paths are tried.
    const visit = (visits.get(place.value) ?? 0) + 1;
    visits.set(place.value, visit);
    if (visit > 4) continue;
    const entry = containers.get(place.value) ?? { place, changes: new Map() };
    containers.set(place.value, entry);
    for (let position = 0; position < place.size; position++) {
      const child = place.nth(position);
      if (!isAtom(child)) queue.push(child);
      else if (!Object.is(mask.value(child), child.value)) entry.changes.set(child.step, mask.value(child));
    }
  }
  if (![...containers.values()].some(({ changes }) => changes.size > 0)) return top.value;

  const copies = new Map([...containers].map(([value, { place }]) => [value, blankLike(place)]));
  for (const [value, { place, changes }] of containers) {
    const copy = copies.get(value) as object;
    for (let position = 0; position < place.size; position++) {
      const { step, value: member } = place.nth(position);
      const copied = changes.has(step) ? changes.get(step) : (isObject(member) && copies.get(member)) || member;
      if (copy instanceof Map) copy.set(step, copied);
      else if (copy instanceof Set) copy.add(copied);
      else writeKey(copy, step, copied);
    }
  }
  return copies.get(top.value);
}

function blankLike({ kind }: Place): object {
  if (kind === "map") return new Map();
  return kind === "set" ? new Set() : kind === "array" ? [] : {};
}
