import { type Edit, knowsKey } from "@expounder/model";
import type { Place } from "@expounder/values";
import { MISFIT } from "../fit.js";
import { fixOf, move, type Search } from "../search.js";
import { couldStand } from "../values/value-fixes.js";
import { homesAround, isVacant } from "./homes.js";
import type { Relocation, Suspects } from "./relocation.js";

/** What a value must show for itself to be moved to a table, which takes any key: an object with a known key does. */
const TELLING = 4;

/** Keys that stand a level or two too high or too deep, or whose wrapper was left out. */
export function misplacedKeys(suspects: Suspects, search: Search): Relocation[] {
  const { object, strays, isFaulted, isMissed } = suspects;
  return homesAround(object, search).flatMap(({ place: home, distance }): Relocation[] => {
    const isNew = isVacant(home);
    const isRefusedOrNull = (place?: Place): boolean =>
      place !== undefined && (place.value === null ? !isMissed(place) : strays.includes(place) && isFaulted(place));
    if (isRefusedOrNull(home) || isRefusedOrNull(home.parent)) return [];
    // The whole object would do in that place, so it is its name that is wrong.
    if (isNew && home.parent === object.parent && !search.isNamed(object) && search.fit(object.value, home) > 0)
      return [];
    const belongs = (stray: Place): boolean => {
      const to = home.child(stray.step);
      if (to.exists || home === stray || home.parent === stray) return false;
      if (search.isNamed(to)) return couldStand(stray.value, to, search);
      // A table takes any key, so the value must speak for itself, unless the table is missed or ends just before it.
      const isWanted = isFaulted(stray) && (isNew ? isMissed(home) : follows(stray, home));
      return (isFaulted(stray) || isMissed(home)) && search.fit(stray.value, to) >= (isWanted ? 1 : TELLING);
    };
    const found = strays.filter(belongs);
    const groups = isNew || home.size === 0 ? [found] : found.map((stray) => [stray]);
    return groups.flatMap((group) =>
      group.length > 0 ? (relocation(group, home, distance, suspects, search) ?? []) : [],
    );
  });
}

/** A key that slips out of an object lands just after it. */
function follows(stray: Place, home: Place): boolean {
  return home.parent === stray.parent && home.exists && home.position === stray.position - 1;
}

function relocation(
  found: readonly Place[],
  home: Place,
  distance: number,
  suspects: Suspects,
  search: Search,
): Relocation | undefined {
  const { object, isFaulted, isMissed } = suspects;
  const created = [home.parent, home].filter((place): place is Place => place !== undefined && isVacant(place));
  const { strays, isDoubtful } =
    created.length > 0 ? withCompanions(found, home, object, search) : { strays: found, isDoubtful: false };
  const filled = [...created, ...strays.map(({ step }) => home.child(step))];
  const missed = filled.filter(isMissed).length;
  if (missed === 0 && !strays.some(isFaulted)) return undefined;
  const members = Object.fromEntries(strays.map(({ step, value }) => [step, value]));
  const fits =
    created.length > 0
      ? search.fit(members, home) !== MISFIT
      : strays.every(({ step, value }) => search.fit(value, home.child(step)) !== MISFIT);
  const lacksMore = created.length > 0 && !fits && search.fit(members, home, 1) === MISFIT;
  if (lacksMore && missed === 0 && strays.length < 2) return undefined;
  const [first] = strays as [Place];
  const isAfter = follows(first, home);
  // A key that slips into an object lands at its end.
  const isLast = home === object.parent && first.position === object.size - 1;
  const nearness = isAfter ? 2 : Number(isLast || created.length > 0);
  // One entry of a table is as good as the next, and as one whose name was lost.
  const isAnyEntry = !search.isNamed(home) && home.depth >= object.depth && !isAfter && missed === 0;
  const edits: Edit[] = [
    ...created.map(({ path, exists }): Edit => ({ op: exists ? "replace" : "add", path, value: {} })),
    ...strays.map((stray) => move(stray, home.child(stray.step))),
  ];
  const isNamed = strays.every(({ step }) => search.isNamed(home.child(step)));
  const isTelling = isNamed || created.length > 0 || search.fit(first.value, home.child(first.step)) >= TELLING;
  const isSafe = isTelling && !isDoubtful && !lacksMore && !isAnyEntry;
  // Keys that nothing objects to are blamed only with good cause: otherwise the missing key is the better report.
  if (!strays.some(isFaulted) && !(isNamed && !lacksMore) && !isSafe) return undefined;
  return {
    fix: fixOf("move", isSafe, ...edits),
    strays,
    filled,
    likelihood:
      10 * (strays.length + Math.min(missed, 1)) + 3 * Number(fits) + 2 * Number(isNamed) + nearness - 4 * distance,
  };
}

/**
 * A key that both an object and its lost wrapper know may belong to either. It goes along if the
 * wrapper needs it or it stands among the strays, and is in doubt if it stands beside them.
 */
function withCompanions(
  found: readonly Place[],
  home: Place,
  object: Place,
  search: Search,
): { strays: Place[]; isDoubtful: boolean } {
  const [from, to] = [(found[0] as Place).position, (found.at(-1) as Place).position];
  const needs = (holder: Place, key: unknown): boolean =>
    search.parts(holder).some(({ required }) => required?.includes(key));
  let isDoubtful = false;
  const strays = object.keys
    .slice(0, to + 50)
    .map((key) => object.child(key))
    .filter((place) => {
      const { step, position, value } = place;
      if (found.includes(place)) return true;
      const mayMove =
        place !== home &&
        place !== home.parent &&
        !needs(object, step) &&
        search.fit(value, home.child(step)) !== MISFIT;
      const isKnown = knowsKey(search.wanted(home), step);
      const isTaken = isKnown || (!search.isNamed(place) && !search.parts(home).some(({ closed }) => closed));
      if (mayMove && ((isKnown && needs(home, step)) || (isTaken && position > from && position < to))) return true;
      isDoubtful ||= mayMove && isTaken && position >= from - 1 && position <= to + 1;
      return false;
    });
  return { strays, isDoubtful };
}
