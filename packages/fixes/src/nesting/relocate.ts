import type { Draft, Problem } from "@expounder/model";
import type { Place } from "@expounder/values";
import { ancestorsOf } from "@expounder/values";
import type { Search } from "../search.js";
import { extraWrapper } from "./extra-wrapper.js";
import { misplacedKeys } from "./misplaced-keys.js";
import type { Relocation, Suspects } from "./relocation.js";
import { unnamedEntry } from "./unnamed-entry.js";

/** Each kind of wrong nesting. */
const RULES: readonly ((suspects: Suspects, search: Search) => Relocation[])[] = [
  misplacedKeys,
  extraWrapper,
  unnamedEntry,
];

const MOST_KEYS = 100;
const MOST_FIXES = 3;
/** How far below a misplaced key its problems are traced back to it. */
const REACH = 4;

/** The keys that a problem asks for, in any of its alternatives. */
export function keysMissed(problem: Problem, root: Place): Place[] {
  if (problem.kind === "alternatives") return problem.options.flat().flatMap((part) => keysMissed(part, root));
  const isMissing = (problem.kind === "missing-keys" || problem.kind === "missing-one-of") && !problem.became;
  return isMissing ? problem.keys.map(({ key }) => root.at(problem.path).child(key)) : [];
}

/** The likeliest changes of nesting that account for some problems, each with its rivals, and no two for one key. */
export function relocations(problems: readonly Draft[], search: Search): Relocation[][] {
  const { root } = search.subject;
  const [faulted, missed, objects] = [new Set<Place>(), new Set<Place>(), new Set<Place>()];
  const note = (problem: Problem): void => {
    if (problem.kind === "alternatives") for (const part of problem.options.flat()) note(part);
    let place: Place | undefined = root.at(problem.path);
    // A key that is merely misspelled where it stands shows that what is around it is in its place.
    const reach = problem.target === "key" && problem.fixes?.[0]?.safe ? 1 : REACH;
    for (let rise = 0; place?.parent && rise < reach && !faulted.has(place); place = place.parent, rise++) {
      const { parent, step } = place;
      if (
        parent.kind !== "object" ||
        (search.subject.stopAt(parent).parts.some(({ fields }) => fields?.has(step)) && problem.target !== "key")
      )
        continue;
      faulted.add(place);
      objects.add(parent);
    }
  };
  for (const problem of problems) {
    if (!problem.became) note(problem);
    if (problem.value === null) missed.add(root.at(problem.path));
    for (const key of keysMissed(problem, root)) missed.add(key);
  }
  // A key that is missed may stand in any object nearby, where nothing objects to it.
  for (const object of new Set([...missed].map(({ parent }) => parent))) {
    if (object && search.budget.steps > 0) for (const near of objectsAround(object, search)) objects.add(near);
  }

  // An entry of a table that has the keys of an entry is where it belongs, whatever is wrong in it.
  const isAtHome = (entry: Place): boolean =>
    entry.keys.slice(0, MOST_KEYS).some((key) => search.isNamed(entry.child(key)));
  const found: Relocation[] = [];
  for (const object of objects) {
    if (!search.budget.spend(1 + Math.min(object.size, MOST_KEYS))) break;
    const strays = object.keys
      .slice(0, MOST_KEYS)
      .map((key) => object.child(key))
      .filter((key) => !search.isNamed(key) && !isAtHome(key));
    const suspects = {
      object,
      strays,
      isFaulted: (key: Place) => faulted.has(key),
      isMissed: (key: Place) => missed.has(key),
    };
    if (strays.length > 0) for (const rule of RULES) found.push(...rule(suspects, search));
  }
  return best(found);
}

function objectsAround(object: Place, { budget }: Search): Place[] {
  const inside = (place?: Place): Place[] => {
    const keys = place?.keys.slice(0, MOST_KEYS) ?? [];
    budget.charge(keys.length);
    return keys.map((key) => (place as Place).child(key)).filter(({ kind }) => kind === "object");
  };
  const { parent } = object;
  const children = inside(object);
  return [object, parent, parent?.parent, ...children, ...children.flatMap(inside), ...inside(parent)].filter(
    (place): place is Place => place?.kind === "object",
  );
}

function best(found: Relocation[]): Relocation[][] {
  const takenBy = new Map<Place, Relocation[]>();
  const chosen: Relocation[][] = [];
  for (const relocation of found.sort((a, b) => b.likelihood - a.likelihood)) {
    const places = [...relocation.strays, ...relocation.filled];
    const winner = places.map((place) => takenBy.get(place)).find(Boolean);
    const ranked = winner ?? [];
    if (ranked.length < MOST_FIXES) ranked.push(relocation);
    if (winner) continue;
    chosen.push(ranked);
    for (const place of places) takenBy.set(place, ranked);
  }
  // What is wrong inside a key that is to move is seen only once it stands in its place.
  const moving = new Set(chosen.flatMap(([winner]) => winner?.strays ?? []));
  return chosen.filter(([winner]) => !ancestorsOf(winner?.strays[0] as Place).some((above) => moving.has(above)));
}
