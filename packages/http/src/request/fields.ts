import { declaredKeys, knowsKey, possibleParts, type Shape } from "@expounder/model";
import type { Schema } from "@expounder/runtime";
import { weakMemo } from "@expounder/values";
import { type Location, shapeFor } from "../contract/parts.js";
import { coerce, type Entries, gather } from "./coerce.js";

const spellings = weakMemo(
  (shape: Shape) => new Map([...declaredKeys(shape)].map((key) => [String(key).toLowerCase(), String(key)])),
);

function takesAnyKey(shape: Shape): boolean {
  return declaredKeys(shape).size === 0 || possibleParts(shape).some((part) => part.rest && !isAnything(part.rest()));
}

function isAnything({ types, values, allOf, unions }: Shape): boolean {
  return !types && !values && !allOf?.length && !unions?.length;
}

/**
 * The object that one schema of a part gets to see. Proxies add headers and prefixes add parameters, so of
 * those it sees the ones that it names. Of a query it sees all but what belongs to the part's other schemas.
 */
export function fieldsFor(schema: Schema, all: readonly Schema[], entries: Entries, location: Location): unknown {
  const shape = shapeFor(schema);
  const others = all.filter((other) => other !== schema).map(shapeFor);
  const own: [string, unknown][] = [];
  for (const [written, value] of entries) {
    const key = location === "header" ? (spellings(shape).get(written) ?? written) : written;
    const name = location === "query" && !knowsKey(shape, key) ? key.replace(/\[.*/s, "") : key;
    const isWelcome = location === "query" ? !others.some((other) => knowsKey(other, name)) : takesAnyKey(shape);
    if (value !== undefined && (isWelcome || knowsKey(shape, name))) own.push([key, value]);
  }
  if (location === "query") return coerce(gather(own, shape), shape, "query");
  return coerce(Object.fromEntries(own), shape, "commas");
}
