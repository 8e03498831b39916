import { sameData, uniqueBy } from "@expounder/values";
import type { Fault, Slip } from "../slips/slip.js";
import { lineEnd, lineStart } from "../text/lines.js";
import type { Change } from "../text/splices.js";
import { evidenceOf } from "./evidence.js";
import { type Landing, landingAt, usersOf } from "./landing.js";
import type { Reading } from "./reading.js";

/** A slip, and the reading of the text with its repair made. */
export interface Trial {
  readonly slip: Slip;
  readonly change: Change;
  readonly reading: Reading;
}

/** A repair that works. */
export interface Working extends Trial {
  readonly landing: Landing | undefined;
  readonly isGuess: boolean;
}

/** The repair that is likeliest, and the others that are as well founded and give other values. */
export type Choice = readonly [best: Working, ...rivals: Working[]];

/** Whether the schema still objects to the repaired line, other than in a way that has a safe fix of its own. */
function isStillFaulted({ slip, change, reading }: Trial): boolean {
  const { start } = change.forth(slip.range);
  const [from, to] = [lineStart(reading.text, start), lineEnd(reading.text, start)];
  return reading.faults.some(({ range, problem }) => {
    const [fix] = problem?.fixes ?? [];
    const isOwnMatter =
      problem?.kind.startsWith("missing-") || (fix?.safe && !/^(move|list|unlist|omit)$/.test(fix.kind));
    return range.start >= from && range.start <= to && !isOwnMatter;
  });
}

/** A text that parses has a meaning already, so its repair must do more than make the schema stop looking. */
function standing(trial: Trial, landing: Landing, before: Reading, fault: Fault): "sound" | "weak" | undefined {
  const mended = before.faults.length - trial.reading.faults.length;
  const [old, now] = [evidenceOf(before), evidenceOf(trial.reading)];
  const gain = now.named - old.named;
  // Each alias that shares the text must be the better for it.
  if (mended < (gain > 0 ? 0 : 1) || (mended < usersOf(landing) && usersOf(landing) > 1)) return undefined;
  if ((gain < 0 && !fault.flaw) || now.oddities > old.oddities) return undefined;
  if (gain > 0 || now.oddities < old.oddities) return "sound";
  if (trial.slip.shift === undefined)
    return trial.slip.makesList && !landing.isTyped && !fault.flaw ? undefined : "sound";
  if (landing.role === "value" || !landing.isTyped) return undefined;
  return mended > 1 || fault.problem?.kind.startsWith("missing-") || (fault.flaw && landing.isNamed) ? "sound" : "weak";
}

function working(trial: Trial, before: Reading, fault: Fault): Working[] {
  const { slip, change, reading } = trial;
  const landing = landingAt(reading, change.forth(slip.range).start);
  if (!landing || (!slip.isCertain && isStillFaulted(trial))) return [];
  const verdict = before.isBroken ? "sound" : standing(trial, landing, before, fault);
  // What the validator said of the same line is worth more than a weak guess.
  const isSameLine = lineStart(before.text, fault.range.start) === lineStart(before.text, slip.range.start);
  // Several keys that belong elsewhere are one mistake already.
  const [fix] = fault.problem?.fixes ?? [];
  if (isSameLine && slip.shift && fix?.safe && fix.edits.filter(({ op }) => op === "move").length > 1) return [];
  if (!verdict || (verdict === "weak" && isSameLine)) return [];
  const isGuess = verdict === "weak" || slip.doubt === "always" || (slip.doubt === "untyped" && !landing.isTyped);
  // And what the parser said is worth more than a doubtful repair of another line.
  return isGuess && before.isBroken && !isSameLine ? [] : [{ ...trial, landing, isGuess }];
}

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
  const valid = trials.filter(({ reading }) => reading.isValid).flatMap((trial) => working(trial, before, fault));
  const all = valid.length > 0 ? valid : trials.flatMap((trial) => working(trial, before, fault));
  const best = MEASURES.reduce(least<Working>, all).sort((a, b) => sizeOf(a) - sizeOf(b));
  const valuesOf = ({ reading }: Working): unknown[] => reading.parsed.documents.map(({ root }) => root.value);
  const [first, ...rivals] = uniqueBy(best, (trial) =>
    best.find((other) => sameData(valuesOf(other), valuesOf(trial))),
  );
  return first && [first, ...rivals];
}
