import { certainParts, knowsKey, type Shape } from "@expounder/model";
import { groupBy, nearestSpelling, type Place } from "@expounder/values";
import { mayFit } from "./applying.js";
import { keyWarning, moved, type Search, type Warning } from "./warning.js";

/** Extensions, comments and tools' own notes, which no schema is expected to list. */
const PRIVATE_KEY = /^(x-|[^\p{L}$])/iu;
/** One letter makes another word of a short one. */
const SHORTEST_MISSPELLED = 5;
const FEWEST_FOR_CONVENTION = 3;

/** What an object would ask of a key that it lacks, if it knows the key and the value may fit. */
function fieldFor(holder: Place, key: unknown, value: unknown, { applyingAt }: Search): Shape | undefined {
  if (holder.kind !== "object" || holder.child(key).exists) return undefined;
  const fields = [...applyingAt(holder).keys()].flatMap((shape) => shape.fields?.get(key)?.() ?? []);
  return fields.find((field) => mayFit(field, value) && !certainParts(field).some((part) => part.deprecated));
}

/** A key that is nearly one which the object knows and lacks. */
export function nearMiss(place: Place, search: Search): Warning | undefined {
  const [holder, key] = [place.parent as Place, String(place.step)];
  if (PRIVATE_KEY.test(key)) return undefined;
  const known = [...search.applyingAt(holder).keys()].flatMap((shape) => [...(shape.fields?.keys() ?? [])]);
  const near = nearestSpelling(key, known);
  if (!near || (near.distance >= 1 && Math.max(key.length, String(near.meant).length) < SHORTEST_MISSPELLED))
    return undefined;
  // A sign before a key, as in `$id`, makes it another key on purpose.
  if (key.replace("$", "") === String(near.meant).replace("$", "")) return undefined;
  if (!fieldFor(holder, near.meant, place.value, search)) return undefined;
  const fixes = moved(place, holder.child(near.meant));
  return { ...keyWarning("near-miss", place, search.messages.nearMiss), suggestion: near.meant, fixes };
}

/** A key that only the object around this one knows, or only one of the objects inside it. */
export function misplaced(place: Place, search: Search): Warning | undefined {
  const [holder, key] = [place.parent as Place, place.step];
  const knows = (other: Place): boolean => search.shapesAt(other).some((shape) => knowsKey(shape, key));
  const inner = holder.keys.map((step) => holder.child(step)).filter((child) => child !== place);
  const homes = [...(holder.parent ? [holder.parent] : []), ...inner].filter(
    (other) => other.kind === "object" && knows(other),
  );
  const [home] = homes;
  if (!home || homes.length > 1 || !fieldFor(home, key, place.value, search)) return undefined;
  return { ...keyWarning("misplaced", place, search.messages.nearMiss), fixes: moved(place, home.child(key)) };
}

/** Many tools ignore letter case and separators, so a file that keeps to its own way with those is taken to know that. */
export function withoutConventions(warnings: readonly Warning[]): readonly Warning[] {
  if (warnings.length < FEWEST_FOR_CONVENTION) return warnings;
  const folded = (key: unknown): string => String(key).toLowerCase().replace(/[-_ ]/g, "");
  const restyled = warnings.filter(
    ({ kind, value, suggestion }) => kind === "near-miss" && folded(value) === folded(suggestion),
  );
  const usual = new Set(
    [...groupBy(restyled, ({ value }) => value).values()].filter((uses) => uses.length >= FEWEST_FOR_CONVENTION).flat(),
  );
  return warnings.filter((warning) => !usual.has(warning));
}
