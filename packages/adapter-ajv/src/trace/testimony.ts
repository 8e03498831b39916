import { cached, groupBy, type Place } from "@expounder/values";
import type { Reported } from "../error-facts.js";
import { placeOf } from "../flat-errors.js";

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
  readonly #places = new Map<string, Place>();
  #byKeyword: Map<string, Map<Place, Reported[]>> | undefined;
  #byPlace: Map<Place, Reported[]> | undefined;
  #suspects: Map<Place, Set<Place>> | undefined;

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

  /** The children of a place that Ajv has an error about, or below. */
  suspectsIn(place: Place): ReadonlySet<Place> {
    this.#suspects ??= this.#findSuspects();
    return this.#suspects.get(this.#inInput(place)) ?? NONE;
  }

  /** Whether a key matched a pattern of `patternProperties`, as far as the errors about it tell. */
  matched(key: Place, pattern: string): boolean | undefined {
    if (!key.parent || !this.suspectsIn(key.parent).has(key)) return undefined;
    const errors = this.#below(key);
    const route = `/patternProperties/${encodeURIComponent(pattern.replaceAll("~", "~0").replaceAll("/", "~1"))}/`;
    if (errors.some(({ schemaPath }) => schemaPath?.includes(route))) return true;
    // Behind a `$ref` the route is lost. Then any complaint but that of an unknown key speaks for a match.
    return (
      errors.length > 0 && !errors.some(({ schemaPath }) => /\/(pattern|additional)Properties\//.test(schemaPath ?? ""))
    );
  }

  /** The errors at a place, or else the first that lie below it. */
  #below(top: Place): Reported[] {
    this.#byPlace ??= groupBy(this.errors, (error) => this.#placeOf(error));
    let place: Place | undefined = this.#inInput(top);
    while (place && !this.#byPlace.has(place)) [place] = this.suspectsIn(place);
    return (place && this.#byPlace.get(place)) ?? [];
  }

  #inInput(place: Place): Place {
    if (place.isInInput) return place;
    for (let above: Place | undefined = place; above; above = above.parent) {
      if (above.link === "became") return this.#root.at(place.path);
    }
    return place;
  }

  /** A recursive union repeats long paths many times over. */
  #placeOf(error: Reported): Place {
    return cached(this.#places, error.instancePath, () => placeOf(error, this.#root));
  }

  #findSuspects(): Map<Place, Set<Place>> {
    const found = new Map<Place, Set<Place>>();
    for (const error of this.errors) {
      const key = error.propertyName ?? error.params.additionalProperty ?? error.params.unevaluatedProperty;
      const place = this.#placeOf(error);
      for (let child = key === undefined ? place : place.child(key); child.parent; child = child.parent) {
        const siblings = cached(found, child.parent, () => new Set());
        if (siblings.has(child)) break;
        siblings.add(child);
      }
    }
    return found;
  }
}
