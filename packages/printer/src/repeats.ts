import {
  ANY_INDEX,
  ANY_KEY,
  cached,
  declaredKeys,
  groupBy,
  literal,
  type Path,
  type Place,
  type Problem,
  type Wording,
} from "@expounder/core";

/** Problems that one block stands for. */
export interface Repeat {
  readonly first: Problem;
  readonly others: readonly Problem[];
  /** The path that they share, with wildcards. */
  readonly pattern: Path;
}

/** Two of a kind are easier to read one by one. */
const FEWEST_GROUPED = 3;
/** Past this many problems, even the last key of a path gives way to a wildcard. */
const FLOOD = 50;

/** Groups problems that say the same thing at the same place in different rows. */
export function groupRepeats(problems: readonly Problem[], wording: Wording): Repeat[] {
  const alone = (first: Problem): Repeat => ({ first, others: [], pattern: first.path });
  if (problems.length < FEWEST_GROUPED) return problems.map(alone);
  const patternOf = patternFinder(wording, problems.length > FLOOD);
  const keyOf = (problem: Problem): string =>
    `${problem.kind} ${problem.suggestion === undefined ? "" : literal(problem.suggestion)} ${patternOf(problem).id} ${sameness(problem)}`;

  const byFirst = new Map<Problem, Repeat>();
  for (const [first, ...others] of groupBy(problems, keyOf).values() as Iterable<[Problem, ...Problem[]]>) {
    if (others.length + 1 >= FEWEST_GROUPED)
      byFirst.set(first, { first, others, pattern: sharedPattern(first, others) });
    else for (const problem of [first, ...others]) byFirst.set(problem, alone(problem));
  }
  return problems.flatMap((problem) => byFirst.get(problem) ?? []);
}

/** A long set's message lists the members nearest to the value, so it differs from row to row. */
function sameness(problem: Problem): string {
  const isLongSet = problem.kind === "one-of" && problem.custom === undefined && problem.allowed.length > 12;
  return isLongSet ? String(problem.allowed.length) : problem.message;
}

/** A node in the tree of patterns. Its first place stands for all, when the schema is asked. */
interface Pattern {
  readonly id: number;
  readonly place: Place;
  readonly next: Map<unknown, Pattern>;
}

function sharedPattern({ path }: Problem, others: readonly Problem[]): Path {
  return path.map((step, index) =>
    others.every((other) => other.path[index] === step) ? step : typeof step === "number" ? ANY_INDEX : ANY_KEY,
  );
}

function patternFinder({ root, mask }: Wording, isFlood: boolean): (problem: Problem) => Pattern {
  let count = 0;
  const top: Pattern = { id: count++, place: root, next: new Map() };
  const isRowKey = (place: Place, step: unknown): boolean => {
    const shapes = mask.shapesAt(place);
    return place.kind === "map" || (shapes.length > 0 && !shapes.some((shape) => declaredKeys(shape).has(step)));
  };
  return ({ path }) =>
    path.reduce((above: Pattern, given, index) => {
      const isIndex = typeof given === "number";
      const isRow = !isIndex && (isFlood || index < path.length - 1) && isRowKey(above.place, given);
      const step = isIndex ? ANY_INDEX : isRow ? ANY_KEY : given;
      return cached(above.next, step, () => ({
        id: count++,
        place: above.place.child(given),
        next: new Map(),
      }));
    }, top);
}

/** "and 37 more like it at rows[*].price", with the places themselves when they are few. */
export function repeatNotes({ others, pattern }: Repeat, wording: Wording): string[] {
  if (others.length === 0) return [];
  const note = wording.messages.moreLikeIt(others.length, wording.path(pattern));
  return others.length > 4 ? [note] : [note, wording.messages.alsoAt(others.map(({ path }) => wording.path(path)))];
}
