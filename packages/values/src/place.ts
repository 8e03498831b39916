import { cached } from "./collections.js";
import {
  type ContainerKind,
  containerKind,
  hasKey,
  isEntryList,
  isObject,
  listOf,
  readKey,
  UNREADABLE,
} from "./containers.js";

/** Plain keys and numeric indexes. Map entries use their key, and Set members their position. */
export type Path = readonly unknown[];

/** The value of a place in an input that was lost, as with a bare `ZodError`. */
export const UNKNOWN: unique symbol = Symbol.for("expounder.unknown");

const FEW = 8;

/** What few places need. There is a place for every fault, so they are kept small. */
interface Extras {
  byKey?: Map<unknown, Place>;
  versions?: Map<unknown, Place>;
  key?: Place;
  list?: unknown[];
  positions?: Map<unknown, number>;
}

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
  /** Most places have a child or two, for which a chain is quicker to make and to search than a Map. */
  #lastChild: Place | undefined;
  #previousSibling: Place | undefined;
  #extras: Extras | undefined;

  constructor(value: unknown, parent?: Place, step?: unknown, exists = true, link: Place["link"] = "step") {
    this.#value = value;
    this.#kind = isEntryList(value) ? undefined : containerKind(value);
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
    const { keys } = parent;
    if (keys.length <= FEW && keys.includes(step)) return keys.indexOf(step);
    const extras = parent.#more();
    extras.positions ??= new Map();
    // Keys are indexed only as far as they are asked for, since a report shows the first few of any number.
    const { positions } = extras;
    while (!positions.has(step) && positions.size < keys.length) positions.set(keys[positions.size], positions.size);
    return positions.get(step) ?? parent.size;
  }

  /** The place one step down. It is given even where the value has no such step: see `exists`. */
  child(step: unknown): Place {
    const { kind } = this;
    const name = normalise(step, kind);
    const listed = this.#extras?.byKey?.get(name);
    if (listed) return listed;
    let siblings = 0;
    for (let known = this.#lastChild; known; known = known.#previousSibling, siblings++) {
      if (Object.is(known.step, name)) return known;
    }
    const exists = this.#has(name, kind);
    const child = new Place(exists ? this.#read(name, kind) : undefined, this, name, exists);
    if (siblings < FEW) {
      child.#previousSibling = this.#lastChild;
      this.#lastChild = child;
    } else {
      const extras = this.#more();
      extras.byKey = (extras.byKey ?? new Map()).set(name, child);
    }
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
    const extras = this.#more();
    extras.key ??= new Place(this.step, this, undefined, true, "key");
    return extras.key;
  }

  /** This place after a transform or a coercion gave it another value. */
  becoming(value: unknown): Place {
    if (Object.is(value, this.#value)) return this;
    if (this.#value === UNKNOWN) {
      this.#value = value;
      this.#kind = containerKind(value);
      return this;
    }
    const extras = this.#more();
    extras.versions ??= new Map();
    return cached(extras.versions, value, () => new Place(value, this, undefined, true, "became"));
  }

  #more(): Extras {
    this.#extras ??= {};
    return this.#extras;
  }

  #listed(): unknown[] {
    const extras = this.#more();
    extras.list ??= this.#kind ? listOf(this.#value, this.#kind) : [];
    return extras.list;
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
