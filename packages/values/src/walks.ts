import type { Place } from "./place.js";

/** The deepest place that holds both. */
export function commonAncestor(first: Place, second: Place): Place {
  let [a, b] = [first, second];
  while (a !== b && (a.parent || b.parent)) {
    if (a.depth >= b.depth) a = a.parent ?? a;
    else b = b.parent ?? b;
  }
  return a;
}

/** A place and those below it, nearest first, each shared container opened once. */
export function* placesWithin(top: Place, limit: number): Generator<Place> {
  const queue = [top];
  const opened = new Set<unknown>();
  for (const place of queue) {
    yield place;
    if (!place.kind || opened.has(place.value)) continue;
    opened.add(place.value);
    const count = Math.min(place.size, limit - queue.length);
    for (let position = 0; position < count; position++) queue.push(place.nth(position));
  }
}

/** Computes something for a place from its parent's result, without recursion, and remembers it. */
export function inherited<T extends NonNullable<unknown> | null>(
  derive: (place: Place, fromParent: T | undefined) => T,
): (place: Place) => T {
  let results: Map<Place, T> | undefined;
  return (place) => {
    results ??= new Map();
    let result = results.get(place);
    if (result !== undefined) return result;
    const pending = [place];
    for (let above = place.parent; above && result === undefined; above = above.parent) {
      result = results.get(above);
      if (result === undefined) pending.push(above);
    }
    for (let next = pending.pop(); next; next = pending.pop()) {
      result = derive(next, result);
      results.set(next, result);
    }
    return result as T;
  };
}

/** Orders places as they stand in the value, a container before its contents. */
export function comparePlaces(first: Place, second: Place): number {
  let a = first;
  let b = second;
  while (a.depth > b.depth) a = a.parent as Place;
  while (b.depth > a.depth) b = b.parent as Place;
  if (a === b) return first.depth - second.depth;
  while (a.parent !== b.parent) {
    a = a.parent as Place;
    b = b.parent as Place;
  }
  return a.position - b.position;
}

export function isWithin(place: Place, top: Place): boolean {
  let above: Place | undefined = place;
  while (above && above.depth > top.depth) above = above.parent;
  return above === top;
}

export function ancestorsOf(place: Place): Place[] {
  const ancestors: Place[] = [];
  for (let above = place.parent; above; above = above.parent) ancestors.push(above);
  return ancestors;
}
