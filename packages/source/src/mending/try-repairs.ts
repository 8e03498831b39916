import { uniqueBy } from "@expounder/values";
import { habitsFor, rulesFor } from "../slips/rules.js";
import type { Fault, Slip } from "../slips/slip.js";
import type { Parsed } from "../syntax/tree.js";
import { outlineAround } from "../syntax/yaml-outline.js";
import { lineEnd, lineStart } from "../text/lines.js";
import { SourceText } from "../text/source-text.js";
import { Change, collide, erase, spliced } from "../text/splices.js";
import { type Choice, chooseSlip } from "./choose-slip.js";
import { type Reader, Reading, type Work } from "./reading.js";
import type { Trial } from "./working.js";

/** From this length on, repairs of YAML are tried on an outline of the text. */
const OUTLINED = 4 * 1024;

/** To explain one problem takes about as long as to parse this many characters. */
const EXPLAINING = 400;

/** A choice of repairs, made for the text that is left after some `cuts`. */
export interface Tried {
  readonly choice: Choice;
  readonly cuts: Change;
}

export const splicesOf = (slip: Slip): Slip["splices"] =>
  [slip, ...(slip.along ?? [])].flatMap(({ splices }) => splices);

/** How far a parser came. */
export const reachOf = ({ flaws: [flaw] }: Parsed): number =>
  flaw ? (flaw.range?.start ?? 0) : Number.POSITIVE_INFINITY;

function* tryRule(slips: readonly Slip[], before: Reading, fault: Fault, reader: Reader): Work<Choice | number> {
  const trials: Trial[] = [];
  let furthest = 0;
  for (const slip of uniqueBy(slips, ({ splices }) => JSON.stringify(splices))) {
    const change = new Change(splicesOf(slip));
    if (collide(change.splices)) continue;
    // A choice among some of the repairs would hide their rivals.
    if (!reader.affords(before.text)) return 0;
    const text = spliced(before.text, change.splices);
    const parsed = reader.parse(text, true);
    if (!parsed) return 0;
    const reach = reachOf(parsed);
    if (parsed.flaws.length === 0) {
      // The problems that the text had are explained again, unless they are gone.
      if (!reader.spend(EXPLAINING * (before.faults.length - 1))) return 0;
      const reading = yield* reader.judge(text, parsed);
      if (reading) trials.push({ slip, change, reading });
    } else if (slip.isCertain && !slip.along && reach >= change.forth(slip.range).end) {
      return [
        { slip, change, reading: new Reading(new SourceText(text), parsed, []), landing: undefined, isGuess: false },
      ];
    } else furthest = Math.max(furthest, change.back({ start: reach, end: reach }).start);
  }
  return chooseSlip(trials, before, fault) ?? furthest;
}

/** The repairs that work, or else the furthest offset that the parser reached with any. */
function* tryAll(
  reading: Reading,
  fault: Fault,
  reader: Reader,
  rules = rulesFor(reader.syntax),
): Work<Choice | number> {
  let furthest = 0;
  const data = reading.text.slice(0, reader.endOfData(reading.text));
  for (const rule of rules) {
    const result = yield* tryRule(rule(data, fault), reading, fault, reader);
    if (typeof result !== "number") return result;
    furthest = Math.max(furthest, result);
  }
  return furthest;
}

/** The same fault, in what some cuts leave of a text. */
function* cutDown(whole: Reading, fault: Fault, cuts: Change, reader: Reader): Work<[Reading, Fault] | undefined> {
  const reading = yield* reader.read(spliced(whole.text, cuts.splices), true);
  const range = cuts.forth(fault.range);
  if (whole.isBroken) return reading?.isBroken ? [reading, { ...fault, range }] : undefined;
  const same = reading?.faults.find(
    (each) => each.range.start === range.start && each.problem?.kind === fault.problem?.kind,
  );
  return reading && same && !reading.isBroken ? [reading, same] : undefined;
}

/** Tries the small repairs near a fault. */
export function* tryRepairs(whole: Reading, fault: Fault, reader: Reader): Work<Tried | undefined> {
  const habit = yield* tryAll(whole, fault, reader, habitsFor(reader.syntax));
  if (typeof habit !== "number") return { choice: habit, cuts: new Change() };
  const isLong = reader.syntax === "yaml" && whole.text.length > OUTLINED;
  const outline = new Change(isLong ? outlineAround(whole.text, fault.range.start) : []);
  const outlined = outline.splices.length > 0 ? yield* cutDown(whole, fault, outline, reader) : undefined;
  const [cuts, [reading, near]] = outlined ? [outline, outlined] : [new Change(), [whole, fault] as const];
  const result = yield* tryAll(reading, near, reader);
  if (typeof result !== "number") return { choice: result, cuts };

  // A second slip further on keeps any repair of this one from parsing, so the text is judged up to there.
  const { text } = reading;
  const last = lineStart(text, result);
  for (const end of reading.isBroken ? [last, lineStart(text, Math.max(0, last - 1))] : []) {
    if (end <= lineEnd(text, near.range.start)) break;
    const tail = [erase(end, reader.endOfData(text))];
    const head = yield* cutDown(reading, near, new Change(tail), reader);
    const choice = head && (yield* tryAll(...head, reader));
    if (typeof choice === "object") return { choice, cuts: cuts.followedBy(tail, text) };
  }
  return undefined;
}
