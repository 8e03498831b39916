import type { Place } from "@expounder/values";
import type { Search } from "../search.js";

const MOST_KEYS = 200;

/** An object, or the place for one, that keys could move to. */
export interface Home {
  readonly place: Place;
  /** How many levels it is away. */
  readonly distance: number;
}

/** The objects a level or two above, below or beside an object, those that are not there yet included. */
export function homesAround(object: Place, search: Search): Home[] {
  const homes: Home[] = [{ place: object, distance: 0 }];
  const seen = new Set([object]);
  for (const { place, distance } of homes) {
    if (distance === 2 || !search.budget.spend(1)) continue;
    const named =
      isVacant(place) || place.kind === "object"
        ? search.parts(place).flatMap(({ fields }) => [...(fields?.keys() ?? [])])
        : [];
    const steps = [...place.keys.slice(0, MOST_KEYS), ...named.slice(0, MOST_KEYS)];
    search.budget.charge(steps.length / 4);
    for (const next of [place.parent, ...steps.map((step) => place.child(step))]) {
      if (
        !next ||
        seen.has(next) ||
        !(next === place.parent || next.kind === "object" || (isVacant(next) && takesKeys(next, search)))
      )
        continue;
      seen.add(next);
      homes.push({ place: next, distance: distance + 1 });
    }
  }
  return homes.slice(1).filter(({ place }) => place.kind === "object" || isVacant(place));
}

/** `null` is what YAML makes of a key whose members have slipped out from under it. */
export function isVacant({ value }: Place): boolean {
  return value === undefined || value === null;
}

function takesKeys(place: Place, { subject }: Search): boolean {
  return subject.stopAt(place).parts.some(({ fields, rest, patternFields }) => fields?.size || rest || patternFields);
}
