import { declaredKeys } from "@expounder/model";
import { fit } from "../fit.js";
import { fixOf, type Search } from "../search.js";
import type { Relocation, Suspects } from "./relocation.js";

const MOST_ENTRIES = 100;

/** The keys of a table's entry, written into the table itself. Its name is the author's to choose, so there is no edit. */
export function unnamedEntry({ object, strays, isFaulted }: Suspects, search: Search): Relocation[] {
  const entries = search
    .parts(object)
    .flatMap(({ rest, patternFields = [] }) => [...(rest ? [rest] : []), ...patternFields.map(([, field]) => field)]);
  return entries.flatMap((entry): Relocation[] => {
    const own = strays.filter(({ step }) => declaredKeys(entry()).has(step));
    const members = Object.fromEntries(own.map(({ step, value }) => [step, value]));
    if (!own.some(isFaulted) || fit(members, entry(), search.budget) <= 0) return [];
    // The entries of a table tend to look alike, so one with just these keys speaks for another.
    const hasTwin = object.keys
      .slice(0, MOST_ENTRIES)
      .map((key) => object.child(key))
      .some((other) => other.size === own.length && own.every(({ step }) => other.child(step).exists));
    return [{ fix: fixOf("unnamed", false), strays: own, filled: [], likelihood: 10 * own.length + (hasTwin ? 2 : 1) }];
  });
}
