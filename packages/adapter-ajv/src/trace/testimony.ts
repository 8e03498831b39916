import { cached, type Place } from "@expounder/core";
import type { Reported } from "../error-facts.js";
import { placeOf } from "../flat-errors.js";

interface Index {
  readonly byPlace: Map<Place, Reported[]>;
  /** The children of each place that have an error at or below them. */
  readonly faultyChildren: Map<Place, Set<Place>>;
}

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
  readonly #root: Place;
  #index: Index | undefined;

  constructor(errors: readonly Reported[], root: Place) {
    const keywords = new Set<string>();
    let hasMessages = false;
    for (const error of errors) {
      keywords.add(error.keyword);
      hasMessages ||= error.custom !== undefined;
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
    const errors = this.#indexed().byPlace.get(this.#inInput(holder)) ?? [];
    return errors.filter((error) => error.keyword === keyword && error.propertyName === key);
  }

  faultyChildren(place: Place): ReadonlySet<Place> {
    return this.#indexed().faultyChildren.get(place) ?? new Set();
  }

  #inInput(place: Place): Place {
    for (let above: Place | undefined = place; above; above = above.parent) {
      if (above.link === "became") return this.#root.at(place.path);
    }
    return place;
  }

  #indexed(): Index {
    if (this.#index) return this.#index;
    const index: Index = { byPlace: new Map(), faultyChildren: new Map() };
    const places = new Map<string, Place>();
    for (const error of this.errors) {
      const place = cached(places, error.instancePath, () => placeOf(error, this.#root));
      cached(index.byPlace, place, () => []).push(error);
      for (let child = place; child.parent; child = child.parent) {
        const siblings = cached(index.faultyChildren, child.parent, () => new Set());
        if (siblings.has(child)) break;
        siblings.add(child);
      }
    }
    this.#index = index;
    return index;
  }
}
