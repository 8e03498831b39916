import { sameData, uniqueBy } from "@expounder/values";
import type { Fault } from "../slips/slip.js";
import { evidenceOf } from "./evidence.js";
import type { Reading } from "./reading.js";
import { type Trial, type Working, working } from "./working.js";

/** The repair that is likeliest, and the others that are as well founded and give other values. */
export type Choice = readonly [best: Working, ...rivals: Working[]];

/** The items for which some measure is least. */
function least<T>(items: readonly T[], measure: (item: T) => number): T[] {
  const lowest = Math.min(...items.map(measure));
  return items.filter((item) => measure(item) === lowest);
}

/** What decides between repairs that work, the weightiest first. */
const MEASURES: readonly ((trial: Working) => number)[] = [
  ({ reading }) => reading.faults.length,
  ({ reading }) => -evidenceOf(reading).named,
  ({ reading }) => evidenceOf(reading).oddities,
  ({ reading }) => evidenceOf(reading).unevenness,
  ({ slip }) => Number(slip.isFarFetched ?? false),
];

/** How much a repair changes, and how odd it leaves the text. It orders those that are left, and rules none out. */
const sizeOf = ({ slip, isGuess, reading }: Working): number =>
  1000 * Number(isGuess) +
  20 * evidenceOf(reading).quirks +
  10 * Math.min(slip.splices.length, 2) +
  Math.abs(slip.shift ?? 2);

/** Chooses among the trials that parse. */
export function chooseSlip(trials: readonly Trial[], before: Reading, fault: Fault): Choice | undefined {
  // A valid reading needs no explaining, and beats all that do.
  const valid = trials.filter(({ reading }) => reading.isValid).flatMap((trial) => working(trial, before, fault) ?? []);
  const all = valid.length > 0 ? valid : trials.flatMap((trial) => working(trial, before, fault) ?? []);
  const best = MEASURES.reduce(least<Working>, all).sort((a, b) => sizeOf(a) - sizeOf(b));
  const valuesOf = ({ reading }: Working): unknown[] => reading.parsed.documents.map(({ root }) => root.value);
  const [first, ...rivals] = uniqueBy(best, (trial) =>
    best.find((other) => sameData(valuesOf(other), valuesOf(trial))),
  );
  return first && [first, ...rivals];
}
