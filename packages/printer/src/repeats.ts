import { declaredKeys, type Problem } from "@expounder/model";
import { ANY_INDEX, ANY_KEY, literal, type Path, type Place } from "@expounder/values";
import type { Wording } from "@expounder/wording";

/** Problems that one block stands for. */
export interface Repeat {
  readonly first: Problem;
  readonly others: readonly Problem[];
  /** The path that they share, with wildcards. */
  readonly pattern: Path;
}

/** Two of a kind are easier to read one by one. */
const FEWEST_GROUPED = 3;
/** Past this many problems, even a key that is at fault itself gives way to a wildcard. */
const FLOOD = 50;

/** Groups problems that say the same thing at the same place in different rows. */
export function groupRepeats(problems: readonly Problem[], wording: Wording): Repeat[] {
  const alone = (first: Problem): Repeat => ({ first, others: [], pattern: first.path });
  const hasTwin = (problem: Problem, index: number): boolean =>
    problems.findIndex((other) => sameness(other) === sameness(problem)) < index;
  const isVaried = problems.length <= 8 && !problems.some(hasTwin);
  if (problems.length < FEWEST_GROUPED || isVaried) return problems.map(alone);
  const patternOf = patternFinder(wording, problems.length > FLOOD);
  const groups: [Problem, ...Problem[]][] = [];
  for (const problem of problems) {
    const pattern = patternOf(problem);
    const key =
      problem.suggestion === undefined ? sameness(problem) : `${sameness(problem)} ${literal(problem.suggestion)}`;
    const group = pattern.first?.key === key ? pattern.first.group : pattern.others?.get(key);
    if (group) group.push(problem);
    else {
      const started: [Problem] = [problem];
      groups.push(started);
      if (pattern.first) pattern.others = (pattern.others ?? new Map()).set(key, started);
      else pattern.first = { key, group: started };
    }
  }

  const byFirst = new Map<Problem, Repeat>();
  for (const group of groups) {
    const [first] = group;
    if (group.length < FEWEST_GROUPED) for (const problem of group) byFirst.set(problem, alone(problem));
    else byFirst.set(first, { first, others: group.slice(1), pattern: sharedPattern(first, group) });
  }
  // Groups are in the order of their first problems, which small ones printed apart can upset.
  if (byFirst.size === groups.length) return [...byFirst.values()];
  return problems.filter((problem) => byFirst.has(problem)).map((problem) => byFirst.get(problem) as Repeat);
}

/** A long set's message lists the members nearest to the value, so it differs from row to row. */
function sameness(problem: Problem): string {
  const isLongSet = problem.kind === "one-of" && problem.custom === undefined && problem.allowed.length > 12;
  return isLongSet ? String(problem.allowed.length) : problem.message;
}

/** A node in the tree of patterns. Its first place stands for all, when the schema is asked. */
interface Pattern {
  readonly place: Place;
  /** The problems that end here, by what they say. Most patterns have one group, and need no Map. */
  first?: { readonly key: string; readonly group: Problem[] };
  others?: Map<string, Problem[]>;
  next?: Map<unknown, Pattern>;
}

/** The path, and on into what a transform made of the value there. */
function wholePath({ path, became }: Problem): Path {
  return became ? [...path, ...became.path] : path;
}

function sharedPattern(first: Problem, others: readonly Problem[]): Path {
  return wholePath(first).map((step, index) =>
    others.every((other) => wholePath(other)[index] === step) ? step : typeof step === "number" ? ANY_INDEX : ANY_KEY,
  );
}

function patternFinder({ root, shapesAt }: Wording, isFlood: boolean): (problem: Problem) => Pattern {
  const top: Pattern = { place: root };
  const isRowKey = (place: Place, step: unknown): boolean => {
    const shapes = shapesAt(place);
    return place.kind === "map" || (shapes.length > 0 && !shapes.some((shape) => declaredKeys(shape).has(step)));
  };
  const below = (above: Pattern, given: unknown, isFault: boolean): Pattern => {
    const isIndex = typeof given === "number";
    above.next ??= new Map();
    let pattern = above.next.get(isIndex ? ANY_INDEX : given);
    if (pattern) return pattern;
    const step = isIndex ? ANY_INDEX : (isFlood || !isFault) && isRowKey(above.place, given) ? ANY_KEY : given;
    pattern = above.next.get(step);
    if (!pattern) {
      pattern = { place: above.place.child(given) };
      above.next.set(step, pattern);
    }
    return pattern;
  };
  return ({ path, target }) => {
    let pattern = top;
    for (let index = 0; index < path.length; index++)
      pattern = below(pattern, path[index], target === "key" && index === path.length - 1);
    return pattern;
  };
}

/** "and 37 more like it at rows[*].price", with the places themselves when they are few. */
export function repeatNotes({ others, pattern }: Repeat, wording: Wording): string[] {
  if (others.length === 0) return [];
  const note = wording.messages.moreLikeIt(others.length, wording.path(pattern));
  return others.length > 4
    ? [note]
    : [note, wording.messages.alsoAt(others.map((other) => wording.path(wholePath(other))))];
}
