import type { Problem } from "@expounder/model";
import { remarksOn } from "../check/judgement.js";
import type { Settings } from "../check/options.js";
import { faultOf } from "../report/pointing.js";
import type { Range, SourceDocument } from "../syntax/tree.js";
import { Change, spliced } from "../text/splices.js";
import { findSlips, type Slips } from "./find-slips.js";
import { type Case, helpful, holding, type Remedy, remediesFor } from "./prove-edits.js";
import type { Reader, Readers, Reading, Work } from "./reading.js";

/** What is wrong with a text, and what of it can be mended at one go. */
export interface Study {
  readonly slips: Slips;
  /** The text with the slips mended that may be. There is none if that does not parse, and then nothing is mended. */
  readonly base?: Slips;
  /** Splices of the base that are proved together. */
  readonly remedies: readonly Remedy[];
  /** The other problems of the base that have a fix. */
  readonly others: readonly Case[];
}

/** What a problem is known by in every version of a text: its kind, and where it stands in the first. */
export const markOf = ({ kind }: Problem, fault: Range): string => `${kind} ${fault.start}`;

export function markIn({ change, reading }: Slips, { problem, index }: Case): string {
  const { root } = reading.parsed.documents[index] as SourceDocument;
  return markOf(problem, change.back(faultOf(problem, root, reading.source)));
}

function* withSafeRepairs(first: Reading, slips: Slips, reader: Reader): Work<Slips | undefined> {
  const found = slips.found.filter(({ isSafe }) => isSafe);
  if (found.length === slips.found.length) return slips;
  const change = new Change(found.flatMap(({ repairs: [repair] }) => repair.splices));
  const reading = found.length > 0 ? yield* reader.read(spliced(first.text, change.splices)) : first;
  return reading && { found, change, reading };
}

export function* study(first: Reading, readers: Readers, settings: Settings, guesses: boolean): Work<Study> {
  const reader = readers.proofs;
  const slips = yield* findSlips(first, readers.slips);
  const base = guesses ? slips : yield* withSafeRepairs(first, slips, reader);
  if (!base || base.reading.isBroken) return { slips, remedies: [], others: [] };
  const { reading } = base;
  // What follows from a slip that is left must not be mended in some other way.
  const marks =
    base === slips
      ? undefined
      : new Set(slips.reading.faults.map(({ problem, range }) => problem && markOf(problem, slips.change.back(range))));
  const [all, proved] = [[] as Case[][], [] as Case[][]];
  for (const [index, ask] of reader.asksFor(reading).entries()) {
    const explanation = remarksOn(ask.document, reading.text, reading.judgements[index], settings);
    const cases = explanation.problems
      .flatMap((problem) => (problem.fixes?.[0]?.edits.length ? { problem, index } : []))
      .filter((each) => marks?.has(markIn(base, each)) ?? true);
    const wanted = cases.filter(({ problem }) => guesses || problem.fixes?.[0]?.safe);
    all.push(cases);
    if (wanted.length > 0 && reader.affords(reading.text))
      proved.push(yield* helpful(wanted, ask, explanation, reading.text));
  }
  const remedies = holding(remediesFor(proved.flat(), reading, readers.drafts), reading, reader);
  const done = new Set(remedies.flatMap(({ cases }) => cases));
  const helps = new Set(proved.flat());
  const others = all.flat().flatMap((each) => (done.has(each) ? [] : { ...each, isHelpful: helps.has(each) }));
  return { slips, base, remedies, others };
}
