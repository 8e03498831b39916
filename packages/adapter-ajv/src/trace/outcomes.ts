import type { Place } from "@expounder/values";
import type { Visit } from "./visit.js";

/** What each schema has found at each place. Most places meet one schema, and need no Map of their own. */
export class Outcomes {
  readonly #byPlace = new Map<Place, Visit | Map<unknown, Visit>>();

  get(at: Place, schema: unknown): Visit | undefined {
    const known = this.#byPlace.get(at);
    if (known instanceof Map) return known.get(schema);
    return known?.schema === schema ? known : undefined;
  }

  set(at: Place, visit: Visit): void {
    const known = this.#byPlace.get(at);
    if (known instanceof Map) known.set(visit.schema, visit);
    else this.#byPlace.set(at, known ? new Map().set(known.schema, known).set(visit.schema, visit) : visit);
  }
}
