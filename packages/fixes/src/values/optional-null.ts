import type { Fix } from "@expounder/model";
import type { Place } from "@expounder/values";
import { fixOf, type Search } from "../search.js";

/** `null` under a key that may be left out. */
export function optionalNull(place: Place, search: Search): Fix | undefined {
  const { parent, step } = place;
  if (place.value !== null || parent?.kind !== "object") return undefined;
  const parts = search.parts(parent);
  const isOptional =
    parts.some((part) => part.fields?.has(step)) && !parts.some((part) => part.required?.includes(step));
  return isOptional ? fixOf("omit", true, { op: "remove", path: place.path }) : undefined;
}
