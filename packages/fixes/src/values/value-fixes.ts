import type { Fix, Shape } from "@expounder/model";
import { type Place, sameData } from "@expounder/values";
import { DEEP, fit, MISFIT } from "../fit.js";
import { fixOf, type Search } from "../search.js";
import { jsonText } from "./json-text.js";
import { listedItem } from "./listed-item.js";
import { loneItem } from "./lone-item.js";
import { quoted } from "./quoted.js";
import type { Reading, ValueRule } from "./rule.js";
import { spelling } from "./spelling.js";
import { strayCharacters } from "./stray-characters.js";
import { unquoted } from "./unquoted.js";
import { unwrapped } from "./unwrapped.js";
import { wrapped } from "./wrapped.js";
import { yesNo } from "./yes-no.js";

/** Each kind of slip in a value, the likeliest first. */
const RULES: readonly ValueRule[] = [
  quoted,
  unquoted,
  strayCharacters,
  jsonText,
  listedItem,
  yesNo,
  spelling,
  loneItem,
  wrapped,
  unwrapped,
];

const MOST_FIXES = 3;

function readingsOf(value: unknown, wanted: Shape): Reading[] {
  const readings: Reading[] = [];
  for (const rule of RULES) {
    const reading = rule(value, wanted);
    if (reading) readings.push(reading);
  }
  return readings;
}

/** The ways to read a wrong value as one that fits. */
export function valueFixes(place: Place, wanted: Shape, { budget }: Search): Fix[] {
  const first = readingsOf(place.value, wanted);
  if (first.length === 0) return [];
  const fitting = (readings: Reading[], depth = DEEP): Reading[] | undefined => {
    const found = readings.filter(({ value }) => fit(value, wanted, budget, depth) > 0);
    return found.length > 0 ? found : undefined;
  };
  // Two slips may meet in one value, and JSON in a string may hold mistakes of its own.
  const second = (): Reading[] =>
    first.flatMap((outer) =>
      outer.isLastResort || outer.kind === "quote"
        ? []
        : readingsOf(outer.value, wanted).flatMap((inner) =>
            inner.kind === "quote" && outer.kind === "unquote"
              ? []
              : {
                  ...inner,
                  kind: inner.kind === "list" ? "list" : outer.kind,
                  isGuess: outer.isGuess || inner.isGuess,
                },
          ),
    );
  const json = (): Reading[] => first.filter(({ kind }) => kind === "json");
  const readings = fitting(first) ?? fitting(json(), 0) ?? fitting(second()) ?? [];
  const distinct = readings.filter(
    ({ value }, index) => readings.findIndex((other) => sameData(other.value, value)) === index,
  );
  distinct.sort((a, b) => Number(a.isLastResort ?? false) - Number(b.isLastResort ?? false));
  const hasRival = distinct[1] !== undefined && !distinct[1].isLastResort === !distinct[0]?.isLastResort;
  return distinct
    .slice(0, MOST_FIXES)
    .map(({ kind, value, isGuess }, index) =>
      fixOf(kind, index === 0 && !hasRival && !isGuess, { op: "replace", path: place.path, value }),
    );
}

/** Whether a value could stand at a place, as it is or once it is mended. */
export function couldStand(value: unknown, place: Place, search: Search): boolean {
  return (
    search.fit(value, place, 0) !== MISFIT ||
    valueFixes(place.becoming(value), search.wanted(place), search)[0]?.safe === true
  );
}
