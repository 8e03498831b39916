import type { Random } from "fast-check";

/** How one whole number is drawn. `wholes.ts` says what each means. */
export type Way = "edge" | "small" | "scaled" | "spread" | "near" | "end";

/** What one whole value leans to. Bugs need several parts to be special at once, which independent draws seldom are. */
export interface Mood {
  /** Each number takes one of these. */
  readonly ways: readonly Way[];
  /** From 0 to 1: how far from zero an unbounded number may be. */
  readonly growth: number;
  /** Which combination of edges to take. Without it, each edge is random. */
  readonly row?: number;
  /** Every part starts from one of these, so parts of one kind come out equal. */
  readonly twins?: readonly Random[];
  /** The simplest value of all. */
  readonly isLeast?: boolean;
  /** The numbers and lengths that the value has so far. */
  readonly numbers: bigint[];
  /** By place, the stretches of its range that have not had their turn. */
  readonly decks: Map<string, number[]>;
}

/** The runs that it takes to go from the smallest values to the largest. */
const COURSE = 100;
/** How many edges of a range the rows combine. With a prime, its square of rows holds every pair. */
export const EDGES = 5;

const SMALL: readonly Way[] = ["small", "small", "near"];
const MIXED: readonly Way[] = ["edge", "edge", "edge", "small", "scaled", "near", "near"];
const LATE: readonly (readonly Way[])[] = [["spread"], MIXED, ["spread"], ["scaled"], ["spread", "end"]];

function twinsOf(random: Random, count: number): Random[] {
  return Array.from({ length: count }, () => {
    // A clone that started one draw after another would repeat it, one part later.
    for (let skipped = 0; skipped < 64; skipped++) random.nextInt(0, 1);
    return random.clone();
  });
}

/** The first half of a course takes edges and small values in turn, and the second half reaches everywhere. */
function moodAt(run: number, course: number, random: Random, decks: Mood["decks"] = new Map()): Mood {
  const base = { growth: Math.min(1, (2 * run) / course), numbers: [], decks };
  const isEarly = base.growth < 1;
  if (run === 0) return { ...base, ways: ["edge"], row: 0, isLeast: true };
  if (isEarly && run % 2 === 1) return { ...base, ways: ["edge"], row: (run - 1) / 2 };
  const ways = isEarly ? SMALL : (LATE[run % LATE.length] as readonly Way[]);
  return run % 6 === 4 ? { ...base, ways, twins: twinsOf(random, run % 12 === 4 ? 1 : 2) } : { ...base, ways };
}

/** Gives the mood of each value in turn. */
export type Moods = (random: Random, bias: number | undefined) => Mood;

/** For a check: from the least value to the largest within its `runs`, and by chance after a whole course. */
export function checkMoods(runs: number): Moods {
  return inTurn(Math.min(runs, COURSE), (index) => index);
}

/** For a sample. It starts with a value that depends on the seed, since it may be the only one. */
export function sampleMoods(): Moods {
  return inTurn(COURSE, (index) => (index < 3 ? 2 - index : index));
}

function inTurn(course: number, runOf: (index: number) => number): Moods {
  const decks: Mood["decks"] = new Map();
  let index = 0;
  return (random) => moodAt(index < course ? runOf(index++) : random.nextInt(2, COURSE - 1), course, random, decks);
}

/**
 * For a value that cannot know which run it is, since fast-check must be able to replay it alone. Where fast-check
 * asks for a bias, all its parts lie on one edge.
 */
export function anyMood(random: Random, bias?: number): Mood {
  const isBiased = bias !== undefined && random.nextInt(1, bias) === 1;
  const run = isBiased ? Math.max(0, 2 * random.nextInt(-2, EDGES - 1) + 1) : random.nextInt(0, COURSE - 1);
  return moodAt(run, COURSE, random);
}

/** For another try at a part that a filter refused. It stays small for a while, and then tries everything. */
export function retryMood({ growth, numbers }: Mood, tries: number, random: Random): Mood {
  const ways = tries <= 10 && growth < 1 ? SMALL : (LATE[random.nextInt(0, LATE.length - 1)] as Way[]);
  return { ways, growth: tries <= 10 ? growth : 1, numbers: numbers.slice(-20), decks: new Map() };
}

/** The randomness that a part is to start from. */
export function sourceFor({ twins }: Mood, random: Random): Random {
  return twins ? (twins[random.nextInt(0, twins.length - 1)] as Random).clone() : random;
}
