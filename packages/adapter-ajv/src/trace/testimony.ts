import { cached, groupBy, type Place } from "@expounder/values";
import type { Reported } from "../error-facts.js";
import { placeOf } from "../flat-errors.js";

const MANY_CHILDREN = 16;
const FEW_ERRORS = 1000;
const SHALLOW = 8;
const LONG_PATH = 40;
const NONE: ReadonlySet<Place> = new Set();

/**
 * Ajv's errors, as a witness for what a walk through the schema cannot know: formats, the user's
 * own keywords and messages. They are indexed only when asked, since a recursive union multiplies them.
 */
export class Testimony {
  readonly errors: readonly Reported[];
  readonly keywords: ReadonlySet<string>;
  readonly hasMessages: boolean;
  /** The errors that have been turned into faults. */
  readonly used = new Set<Reported>();
  /** The messages of containers that have faults inside. */
  readonly notes: Map<Place, string | undefined> | undefined;
  readonly #root: Place;
  #places: Map<string, Place> | undefined;
  #byKeyword: Map<string, Map<Place, Reported[]>> | undefined;
  /** The children of each place that have an error at or below them. */
  #faultyChildren: Map<Place, Set<Place>> | undefined;

  constructor(errors: readonly Reported[], root: Place) {
    const keywords = new Set<string>();
    let hasMessages = false;
    for (const error of errors) {
      keywords.add(error.keyword);
      hasMessages ||= error.custom !== undefined;
      if (error.outer) this.notes = (this.notes ?? new Map()).set(placeOf(error.outer, root), error.outer.message);
    }
    this.errors = errors;
    this.keywords = keywords;
    this.hasMessages = hasMessages;
    this.#root = root;
  }

  /** The errors of one keyword at one place. */
  about(place: Place, keyword: string): Reported[] {
    if (!this.keywords.has(keyword)) return [];
    const key = place.link === "key" ? place.parent?.step : undefined;
    const holder = key === undefined ? place : (place.parent?.parent ?? place);
    this.#byKeyword ??= new Map();
    const byPlace = cached(this.#byKeyword, keyword, () =>
      groupBy(
        this.errors.filter((error) => error.keyword === keyword),
        (error) => this.#placeOf(error),
      ),
    );
    return byPlace.get(this.#inInput(holder))?.filter((error) => error.propertyName === key) ?? [];
  }

  /** It gives nothing for a small container among many errors, which is quicker to search than to index. */
  faultyChildren(place: Place): ReadonlySet<Place> | undefined {
    if (!this.#isIndexed(place)) return undefined;
    this.#faultyChildren ??= this.#findFaultyChildren();
    return this.#faultyChildren.get(place) ?? NONE;
  }

  #isIndexed(place: Place): boolean {
    return this.errors.length <= FEW_ERRORS || place.size > MANY_CHILDREN;
  }

  #inInput(place: Place): Place {
    for (let above: Place | undefined = place; above; above = above.parent) {
      if (above.link === "became") return this.#root.at(place.path);
    }
    return place;
  }

  /** A recursive union repeats long paths many times over. */
  #placeOf(error: Reported): Place {
    if (error.instancePath.length < LONG_PATH) return placeOf(error, this.#root);
    this.#places ??= new Map();
    return cached(this.#places, error.instancePath, () => placeOf(error, this.#root));
  }

  #findFaultyChildren(): Map<Place, Set<Place>> {
    const found = new Map<Place, Set<Place>>();
    for (const error of this.errors) {
      for (let child = this.#placeOf(error); child.parent; child = child.parent) {
        // Deep down, every level is noted, so that a climb ends where the last one passed.
        if (child.depth < SHALLOW && !this.#isIndexed(child.parent)) continue;
        const siblings = cached(found, child.parent, () => new Set());
        if (siblings.has(child)) break;
        siblings.add(child);
      }
    }
    return found;
  }
}
