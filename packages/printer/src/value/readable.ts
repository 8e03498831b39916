/** The few valid values that stay readable beside a fault. */
import { constantsOf, type Problem } from "@expounder/model";
import type { Place } from "@expounder/values";
import { isAboutOutline, type Wording } from "@expounder/wording";

/** The values that a problem's reasons name. */
export function witnessesOf({ because = [] }: Problem, root: Place): Place[] {
  return because.flatMap(({ path, test }) => (test === "equals" ? [root.at(path)] : []));
}

/** The members that are at fault themselves, inside a container whose outline is. */
export function culpritsOf(problem: Problem, container: Place, root: Place): Place[] {
  if (problem.kind === "duplicates")
    return problem.groups
      .slice(0, 5)
      .flatMap((group) => group.slice(0, 5).map((position) => container.child(position)));
  if (problem.kind !== "alternatives" || !container.isInInput) return [];
  const parts = problem.options
    .flat()
    .filter((part) => part.target === "value" && !part.became && part.path.length > problem.path.length);
  return parts
    .slice(0, 20)
    .flatMap((part) => (root.at(part.path).kind && isAboutOutline(part) ? [] : [root.at(part.path)]));
}

const MOST_KEYS = 20;

/** The keys of an object whose values chose a branch: a constant that some branches take and others do not. */
export function tagsIn(object: Place, { stopAt, shapesAt }: Wording): Place[] {
  if (object.kind !== "object" || !stopAt(object).parts.some(({ unions }) => unions?.length)) return [];
  const isTag = (place: Place): boolean => {
    const takers = shapesAt(place).map((shape) => constantsOf(shape)?.includes(place.value));
    return takers.includes(true) && takers.includes(false);
  };
  return object.keys
    .slice(0, MOST_KEYS)
    .map((key) => object.child(key))
    .filter(isTag);
}
