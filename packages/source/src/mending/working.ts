import { sameData } from "@expounder/values";
import type { Fault, Slip } from "../slips/slip.js";
import { nodeAt, type Range, type SourceNode } from "../syntax/tree.js";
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

/** A trial, with the fault that it is to mend. */
interface Hearing extends Trial {
  readonly before: Reading;
  readonly fault: Fault;
  readonly landing: Landing;
  readonly node: SourceNode | undefined;
  /** The slip is on the line of the fault. */
  readonly isSameLine: boolean;
  /** The repair changes what belongs to what. */
  readonly regroups: boolean;
}

/** A reason why a repair is none, or only a guess. To pass the schema is not enough. */
type Objection = (hearing: Hearing) => "refused" | "guess" | undefined;

/** Whether the schema objects to the lines of a range, other than in a way that has a safe fix of its own. */
function areLinesWrong({ text, faults }: Reading, { start, end }: Range): boolean {
  const [from, to] = [lineStart(text, start), lineEnd(text, end)];
  return faults.some(({ range, problem }) => {
    const [fix] = problem?.fixes ?? [];
    const isOwnMatter =
      problem?.kind.startsWith("missing-") || (fix?.safe && !/^(move|unwrap|list|unlist|omit)$/.test(fix.kind));
    return range.start >= from && range.start <= to && !isOwnMatter;
  });
}

const lineStillWrong: Objection = ({ slip, change, reading }) => {
  const { start } = change.forth(slip.range);
  return !slip.isCertain && areLinesWrong(reading, { start, end: start }) ? "refused" : undefined;
};

/** The line has joined something that is wrong as a whole, or has wrong members, and that may be the repair's doing. */
const surroundingsWrong: Objection = ({ reading, landing: { path, document }, regroups, slip }) => {
  if (!regroups) return undefined;
  const holder = path.slice(0, slip.makesList ? path.findLastIndex((step) => typeof step === "number") : -1);
  const near = reading.faults.flatMap(({ problem, flaw, document: own }) => {
    const at = problem?.path ?? flaw?.path ?? [];
    const isNear =
      own === document &&
      flaw?.kind !== "syntax" &&
      at.slice(0, holder.length).every((step, index) => step === holder[index]);
    return isNear && at.length <= holder.length + 1 ? [{ at, problem }] : [];
  });
  if (near.some(({ at, problem }) => at.length <= holder.length && /^(type|alternatives)$/.test(problem?.kind ?? "")))
    return "refused";
  const isCaused = ({ at, problem }: (typeof near)[number]): boolean =>
    at.length <= holder.length
      ? at.length === holder.length
      : problem?.fixes?.[0]?.kind !== "spelling" && (problem?.target !== "value" || typeof problem.value === "object");
  return near.some(isCaused) ? "guess" : undefined;
};

/** The line has gone out from under one that is now text where a container is wanted, and so may be the real slip. */
const leavesWrong: Objection = ({ slip: { shift = 0, range }, change, reading }) => {
  const start = lineStart(reading.text, change.forth(range).start);
  const above = lineStart(reading.text, Math.max(0, start - 1));
  const isLeft = ({ range: at, problem }: Fault): boolean =>
    problem?.kind === "type" &&
    problem.expected.some((type) => /^(object|array)$/.test(type)) &&
    at.start >= above &&
    at.start < start;
  return shift < 0 && reading.faults.some(isLeft) ? "guess" : undefined;
};

/** A text that parses has a meaning already, so its repair must do more than make the schema stop looking. */
const noEvidence: Objection = ({ slip, reading, before, fault, landing }) => {
  if (before.isBroken) return undefined;
  const [old, now] = [evidenceOf(before), evidenceOf(reading)];
  if ((now.named < old.named && !fault.flaw) || now.oddities > old.oddities) return "refused";
  if (now.named > old.named || now.oddities < old.oddities) return undefined;
  if (slip.shift === undefined) return slip.makesList && !landing.isTyped && !fault.flaw ? "refused" : undefined;
  return landing.role === "value" || !landing.isTyped ? "refused" : undefined;
};

/** It must also leave fewer problems, or as many with more keys in their places. */
const noGain: Objection = ({ slip, reading, before, fault, isSameLine }) => {
  if (before.isBroken) return undefined;
  const mended = before.faults.length - reading.faults.length;
  const [old, now] = [evidenceOf(before), evidenceOf(reading)];
  if (mended < (now.named > old.named ? 0 : 1)) return "refused";
  if (now.named > old.named || now.oddities < old.oddities || slip.shift === undefined) return undefined;
  if (mended > 1 || fault.problem?.kind.startsWith("missing-")) return undefined;
  // What the validator said of the same line is worth more than a weak guess.
  return isSameLine ? "refused" : "guess";
};

/** Each alias that shares the text must be the better for its repair. */
const otherUsers: Objection = ({ before, reading, landing }) => {
  const users = before.isBroken ? 1 : usersOf(landing);
  return users > 1 && before.faults.length - reading.faults.length < users ? "refused" : undefined;
};

/** Several keys that belong elsewhere are one mistake already. */
const partOfMove: Objection = ({ slip, fault, isSameLine }) => {
  const [fix] = fault.problem?.fixes ?? [];
  const moves = fix?.safe ? fix.edits.filter(({ op }) => op === "move").length : 0;
  return isSameLine && slip.shift && moves > 1 ? "refused" : undefined;
};

/** Any line parses as more of the plain text above it. One with a dash never is that, and a second line seldom. */
const runsOn: Objection = ({ regroups, landing, node, reading: { text } }) => {
  if (!regroups || landing.role !== "value" || !node || node.entries || /["'|>]/.test(text.charAt(node.start)))
    return undefined;
  const lines = text.slice(node.start, node.end).split("\n");
  return lines.slice(1).some((line) => /^\s*-\s/.test(line)) ? "refused" : lines.length === 2 ? "guess" : undefined;
};

/** A key that has moved away from the lines under it. */
const leftEmpty: Objection = ({ slip, node, landing }) => {
  const last = node?.isBlock && landing.role === "item" ? node.entries?.[0]?.node : node;
  return slip.shift && last && last.start === last.end ? "guess" : undefined;
};

/** A key that goes out to where the schema names others, but not it, may have lost the line of its parent. */
const orphaned: Objection = ({ slip: { shift = 0 }, landing: { role, isNamed, isStranger } }) =>
  role === "key" && !isNamed && (Math.abs(shift) > 4 || (shift < -1 && isStranger)) ? "guess" : undefined;

/** Moving a block can hide that a parent's line was lost. It then stays wrong inside, or is oddly indented. */
const forcedBlock: Objection = ({ slip: { shift, splices }, change, reading }) => {
  const [first, last] = [splices[0], splices.at(-1)];
  if (!shift || !first || !last || first === last) return undefined;
  const block = change.forth({ start: first.start, end: last.end });
  return areLinesWrong(reading, block) || evidenceOf(reading).unevenness > 1 ? "guess" : undefined;
};

/** A dash splits any item in two that the schema may like better. That was meant if another item starts the same way. */
const oddItem: Objection = ({ slip, before, landing: { document, path, role } }) => {
  const items =
    slip.makesList && !before.isBroken && role === "key" ? nodeAt(document.root, path.slice(0, -2))?.entries : [];
  const alike = items?.filter(({ node }) => node.entries?.[0]?.step === path.at(-1));
  return items && items.length > 1 && alike?.length === 1 ? "guess" : undefined;
};

/** A line that was pasted twice. */
const pastedTwice: Objection = ({ fault: { flaw, document } }) => {
  const holder = flaw?.path && document && nodeAt(document.root, flaw.path.slice(0, -1));
  const [first, second] = holder?.entries?.filter(({ step }) => step === flaw?.path?.at(-1)) ?? [];
  const isAdjacent = holder?.entries?.[holder.entries.indexOf(first as NonNullable<typeof first>) + 1] === second;
  return first && second && isAdjacent && sameData(first.node.value, second.node.value) ? "refused" : undefined;
};

const ownDoubt: Objection = ({ slip: { doubt }, landing }) =>
  doubt === "always" || (doubt === "untyped" && !landing.isTyped) ? "guess" : undefined;

/** Those come first that need no explaining of the trial, which is most of the work. */
const OBJECTIONS = [
  partOfMove,
  pastedTwice,
  runsOn,
  noEvidence,
  lineStillWrong,
  surroundingsWrong,
  leavesWrong,
  noGain,
  otherUsers,
  leftEmpty,
  orphaned,
  forcedBlock,
  oddItem,
  ownDoubt,
];

/** A trial that parses, if it works. */
export function working(trial: Trial, before: Reading, fault: Fault): Working | undefined {
  const { slip, change, reading } = trial;
  const landing = landingAt(reading, change.forth(slip.range).start);
  if (!landing) return undefined;
  const hearing: Hearing = {
    ...trial,
    before,
    fault,
    landing,
    node: nodeAt(landing.document.root, landing.path),
    isSameLine: lineStart(before.text, fault.range.start) === lineStart(before.text, slip.range.start),
    regroups: slip.shift !== undefined || slip.makesList === true,
  };
  let isGuess = false;
  for (const objection of OBJECTIONS) {
    const verdict = objection(hearing);
    if (verdict === "refused") return undefined;
    isGuess ||= verdict === "guess";
  }
  // What the parser said is worth more than a doubtful repair of another line.
  return ownDoubt(hearing) && before.isBroken && !hearing.isSameLine ? undefined : { ...trial, landing, isGuess };
}
