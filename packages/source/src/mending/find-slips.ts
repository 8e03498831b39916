import type { Messages, SlipFacts } from "../messages.js";
import type { Fault, Slip } from "../slips/slip.js";
import { isMarked } from "../syntax/causes.js";
import type { Flaw, Range } from "../syntax/tree.js";
import { Change, type Splice, spliced } from "../text/splices.js";
import { type Landing, landingAt } from "./landing.js";
import type { Reader, Reading, Work } from "./reading.js";
import { mayBeSlip } from "./symptoms.js";
import { reachOf, splicesOf, tryRepairs } from "./try-repairs.js";

/** One way to mend a slip, with offsets in the text as it was given. */
export interface Repair {
  readonly range: Range;
  readonly splices: readonly Splice[];
  readonly word: (messages: Messages, name: (key: string) => string, written: () => string | undefined) => string;
}

/** A slip that was found. It has several repairs where they all work and differ. */
export interface Found {
  readonly repairs: readonly [Repair, ...Repair[]];
  readonly isSafe: boolean;
  /** What the parser said of the same line. It is worth more than a doubtful repair. */
  readonly flaw?: Flaw;
  /** What the repair writes, by which slips of one habit are known. There is none for a slip that is certain. */
  readonly habit?: string;
  /** The schema names the key of the line. */
  readonly isNamed?: boolean;
  /** Where the line belongs. A slip that kept the text from parsing has none. */
  readonly landing?: Pick<Landing, "path" | "role">;
}

/** The slips of a text, and how it reads with the first repair of each. */
export interface Slips {
  readonly found: readonly Found[];
  readonly change: Change;
  readonly reading: Reading;
}

function factsOf(landing: Landing | undefined): SlipFacts {
  const path = landing?.role === "value" ? landing.path : (landing?.path.slice(0, -1) ?? []);
  const home = path.findLast((step) => typeof step === "string");
  return { home, isInItem: landing?.role === "key" && typeof path.at(-1) === "number" };
}

/** A slip of a later version of a text, as a repair of the first. */
function repairOf(
  slip: Slip,
  landing: Landing | undefined,
  changes: readonly Change[],
  hasRivals = false,
): Repair | undefined {
  let { range, splices }: { range: Range; splices: readonly Splice[] | undefined } = slip;
  for (const change of changes) [range, splices] = [change.back(range), splices && change.beneath(splices)];
  const { home, isInItem } = factsOf(landing);
  return (
    splices && {
      range,
      splices,
      word: (messages, name, written) =>
        slip.word(messages, {
          isInItem,
          hasRivals,
          home: home === undefined ? home : name(home),
          written: slip.isQuoted ? written() : undefined,
        }),
    }
  );
}

function* afterRepair({ found, change, reading }: Slips, fault: Fault, reader: Reader): Work<Slips | undefined> {
  const tried = yield* tryRepairs(reading, fault, reader);
  if (!tried) return undefined;
  const { choice, cuts } = tried;
  const [best] = choice;
  const splices = cuts.beneath(splicesOf(best.slip));
  const repairs = choice.map(({ slip, landing }) =>
    repairOf(slip, slip.isCertain ? undefined : landing, [cuts, change], choice.length > 1),
  );
  const along = (best.slip.along ?? []).map((slip) => repairOf(slip, undefined, [cuts, change]));
  if (!splices || [...repairs, ...along].includes(undefined)) return undefined;

  // Trials of YAML are read by the quick parser, and some saw only a part of the text.
  const isFinal = reader.syntax !== "yaml" && cuts.splices.length === 0;
  const next = isFinal ? best.reading : yield* reader.read(spliced(reading.text, splices));
  const { start } = new Change(splices).forth(cuts.back(best.slip.range));
  if (!next || reachOf(next.parsed) < start) return undefined;
  if (!reading.isBroken && (next.isBroken || next.faults.length > reading.faults.length)) return undefined;
  const lineOf = (range: Range): number => reading.source.position(range.start).line;
  const own: Found = {
    repairs: repairs as unknown as Found["repairs"],
    isSafe: choice.length === 1 && !best.isGuess,
    flaw:
      best.isGuess && reading.isBroken && lineOf(fault.range) === lineOf(cuts.back(best.slip.range))
        ? fault.flaw
        : undefined,
    habit:
      reading.isBroken && reader.syntax === "yaml" && !best.slip.isCertain
        ? `${best.slip.shift ?? splices[0]?.text}`
        : undefined,
    isNamed: best.landing?.isNamed,
    landing: reading.isBroken ? undefined : landingAt(next, start),
  };
  const others = along.map((repair): Found => ({ repairs: [repair as Repair], isSafe: true }));
  const all = [...found, own, ...others];
  return { found: all, change: change.followedBy(splices, reading.text), reading: next };
}

/** Enough repairs of several kinds make any lines parse. Where neighbours took such, and the schema does not vouch for both, the real slip is another. */
function isForced({ found }: Slips, { source }: Reading): boolean {
  const lineOf = ({ repairs: [{ range }] }: Found): number => source.position(range.start).line;
  const tried = found.filter(({ habit }) => habit !== undefined);
  return tried.some((each, index) => {
    const last = tried[index - 1];
    return (
      last !== undefined &&
      !(last.isNamed && each.isNamed) &&
      last.habit !== each.habit &&
      Math.abs(lineOf(each) - lineOf(last)) <= 1
    );
  });
}

/** Finds the slips of typing behind a text's faults, one after another, each in the text with the earlier ones mended. */
export function* findSlips(first: Reading, reader: Reader): Work<Slips> {
  const none: Slips = { found: [], change: new Change(), reading: first };
  if (first.isBroken && isMarked(first.text)) return none;
  const tried = new Set<number>();
  let slips = none;
  for (let index = 0; reader.affords(""); ) {
    const { reading, change } = slips;
    const fault = reading.faults[index++];
    if (!fault || (reading.isBroken && index > 1)) break;
    const { start } = change.back(fault.range);
    const isFlawed = fault.flaw && !/^(syntax|duplicate-key)$/.test(fault.flaw.kind);
    if (isFlawed || (tried.has(start) && !reading.isBroken) || !mayBeSlip(fault, reading)) continue;
    if (!reading.isBroken) tried.add(start);
    // Even where no rule has a repair to try, each has looked through the text.
    if (!reader.affords(reading.text) || !reader.spend(500 + reading.text.length / 10)) break;
    const next = yield* afterRepair(slips, fault, reader);
    if (next) [slips, index] = [next, 0];
  }
  // Repairs that do not add up to a text that parses may be the cause of what is left.
  return slips.reading.isBroken || isForced(slips, first) ? none : slips;
}
