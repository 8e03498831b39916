import type { Path } from "../model/problem.js";
import { type ContainerKind, containerKind, hasKey, isObject, listOf, readKey, UNREADABLE } from "./containers.js";

/** The value of a place in an input that was lost, as with a bare `ZodError`. */
export const UNKNOWN: unique symbol = Symbol.for("expounder.unknown");

const FEW = 8;

let placesMade = 0;

/**
 * A position in the value under examination. There is one object for each position, so places
 * compare with `===`, and going one level deeper never copies a path.
 */
export class Place {
  readonly id: number = placesMade++;
  readonly parent: Place | undefined;
  /** How this place hangs from its parent: under `step`, as the parent's own key, or as what it became. */
  readonly link: "step" | "key" | "became";
  readonly step: unknown;
  readonly exists: boolean;
  readonly depth: number;
  /** Whether the input has this place as it is: nothing on the way is absent, a key or transformed. */
  readonly isInInput: boolean;
  readonly #steps: number;
  #value: unknown;
  #kind: ContainerKind | undefined;
  /** A short list is quicker to make and to search than a Map, and most places have few children. */
  #children: Place[] | Map<unknown, Place> | undefined;
  #versions: Map<unknown, Place> | undefined;
  #key: Place | undefined;
  #list: unknown[] | undefined;
  #positions: Map<unknown, number> | undefined;

  constructor(value: unknown, parent?: Place, step?: unknown, exists = true, link: Place["link"] = "step") {
    this.#value = value;
    this.#kind = containerKind(value);
    this.parent = parent;
    this.step = step;
    this.exists = exists;
    this.link = link;
    this.depth = parent ? parent.depth + 1 : 0;
    this.isInInput = !parent || (parent.isInInput && exists && link === "step");
    this.#steps = parent ? parent.#steps + (link === "step" ? 1 : 0) : 0;
  }

  get value(): unknown {
    return this.#value;
  }

  get kind(): ContainerKind | undefined {
    return this.#kind;
  }

  /** How many children there are. */
  get size(): number {
    if (this.kind !== "array") return this.#listed().length;
    const length = readKey(this.#value, "length");
    return typeof length === "number" ? length : 0;
  }

  /** The keys of an object or a Map, and none for anything else. */
  get keys(): readonly unknown[] {
    const { kind } = this;
    return kind === "object" || kind === "map" ? this.#listed() : [];
  }

  /** The steps from the root to here. */
  get path(): Path {
    const steps = new Array<unknown>(this.#steps);
    for (let place: Place = this; place.parent; place = place.parent) {
      if (place.link === "step") steps[place.#steps - 1] = place.step;
    }
    return steps;
  }

  /** Where this place stands among its siblings. Keys that are not listed come last. */
  get position(): number {
    const { parent, step } = this;
    if (!parent) return 0;
    if (typeof step === "number" && parent.kind !== "map") return step;
    if (parent.keys.length <= FEW) return parent.keys.includes(step) ? parent.keys.indexOf(step) : parent.size;
    parent.#positions ??= new Map(parent.keys.map((key, index) => [key, index]));
    return parent.#positions.get(step) ?? parent.size;
  }

  /** The place one step down. It is given even where the value has no such step: see `exists`. */
  child(step: unknown): Place {
    const { kind } = this;
    const name = normalise(step, kind);
    const children = this.#children;
    if (Array.isArray(children)) {
      for (const known of children) if (Object.is(known.step, name)) return known;
    } else {
      const known = children?.get(name);
      if (known) return known;
    }
    const exists = this.#has(name, kind);
    const child = new Place(exists ? this.#read(name, kind) : undefined, this, name, exists);
    if (!children) this.#children = [child];
    else if (!Array.isArray(children)) children.set(name, child);
    else if (children.push(child) > FEW) this.#children = new Map(children.map((known) => [known.step, known]));
    return child;
  }

  /** The child at a position, from 0 up to `size`. */
  nth(position: number): Place {
    const { kind } = this;
    return this.child(kind === "object" || kind === "map" ? this.#listed()[position] : position);
  }

  /** The place at the end of a path from here. */
  at(path: Path): Place {
    let place: Place = this;
    for (const step of path) place = place.child(step);
    return place;
  }

  /** The key that this place stands under, as a thing that can be at fault itself. */
  asKey(): Place {
    this.#key ??= new Place(this.step, this, undefined, true, "key");
    return this.#key;
  }

  /** This place after a transform or a coercion gave it another value. */
  becoming(value: unknown): Place {
    if (Object.is(value, this.#value)) return this;
    if (this.#value === UNKNOWN) {
      this.#value = value;
      this.#kind = containerKind(value);
      return this;
    }
    this.#versions ??= new Map();
    const version = this.#versions.get(value) ?? new Place(value, this, undefined, true, "became");
    this.#versions.set(value, version);
    return version;
  }

  #listed(): unknown[] {
    const { kind } = this;
    this.#list ??= kind ? listOf(this.#value, kind) : [];
    return this.#list;
  }

  #has(step: unknown, kind: ContainerKind | undefined): boolean {
    const value = this.#value;
    if (value === UNKNOWN) return true;
    if (kind === "map") return this.#readMap("has", step) === true;
    if (typeof step === "number" && (kind === "array" || kind === "set")) return step >= 0 && step < this.size;
    return kind === "object" && isObject(value) && hasKey(value, step);
  }

  #read(step: unknown, kind: ContainerKind | undefined): unknown {
    if (this.#value === UNKNOWN) return UNKNOWN;
    if (kind === "map") return this.#readMap("get", step);
    return kind === "set" ? this.#listed()[step as number] : readKey(this.#value, step);
  }

  #readMap(method: "has" | "get", key: unknown): unknown {
    try {
      return (this.#value as Map<unknown, unknown>)[method](key);
    } catch {
      return UNREADABLE;
    }
  }
}

/** Validators disagree on whether `0` or `"0"` is a step; the container decides. */
function normalise(step: unknown, kind: ContainerKind | undefined): unknown {
  if (typeof step === "number") return kind === "object" ? String(step) : step;
  return kind === "array" && typeof step === "string" && /^\d+$/.test(step) ? Number(step) : step;
}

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
