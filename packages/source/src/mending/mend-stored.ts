import { parseLine } from "../check/json-lines.js";
import { shapeFor } from "../check/judgement.js";
import type { Settings } from "../check/options.js";
import { parseDecoded } from "../check/whole-text.js";
import { LONGEST_LINE, MENDING_EFFORT } from "../limits.js";
import type { Syntax } from "../syntax/detect.js";
import { schemaKeyOf } from "../syntax/directive.js";
import { quickJson } from "../syntax/json-quick.js";
import type { Parser } from "../syntax/tree.js";
import { type Decoded, encodingOf } from "../text/decode.js";
import { rewriteBytes, rewriteText } from "../text/rewrite.js";
import { SourceText } from "../text/source-text.js";
import type { Splice } from "../text/splices.js";
import { hunksText } from "./diff.js";
import { type Mended, mendText } from "./mend-text.js";
import { Reading, readersFor, type Work } from "./reading.js";

/** A text as it is kept: with its byte-order mark and its line ends, and perhaps as bytes. */
export type Stored = string | Uint8Array;

/** A file, or some whole lines of JSON Lines, before and after mending. */
export interface Part {
  readonly before: Stored;
  readonly after: Stored;
  /** How many problems were mended. */
  readonly count: number;
  /** There was something to mend, but its encoding cannot be written without a loss. */
  readonly isUnwritable?: boolean;
  /** The hunks of a unified diff, masked. */
  hunks(): string;
}

export const unchanged = (before: Stored): Part => ({ before, after: before, count: 0, hunks: () => "" });

export interface Job {
  readonly syntax: Syntax;
  readonly parser: Parser;
  readonly settings: Settings;
  readonly guesses: boolean;
}

function* mendOne(decoded: Decoded, job: Job, firstLine = 1): Work<Mended[]> {
  const { syntax, parser, settings, guesses } = job;
  const readers = readersFor(decoded.text, syntax, parser, MENDING_EFFORT);
  const read = yield* readers.proofs.judge(decoded.text, parseDecoded(decoded, parser));
  if (!read) return [];
  const first = new Reading(new SourceText(decoded.text, firstLine), read.parsed, read.judgements);
  const mended = yield* mendText(first, readers, settings, guesses);
  return mended.count > 0 && mended.after.hasSchema ? [{ ...mended, isLine: syntax === "jsonl" }] : [];
}

function* mendLines(text: string, job: Job, firstLine: number): Work<[Mended, offset: number][]> {
  const all: [Mended, number][] = [];
  let offset = 0;
  for (const [index, written] of text.split("\n").entries()) {
    // Files that were joined together have a byte-order mark at each seam.
    const line = written.replace(/^\ufeff/, "");
    const start = offset + written.length - line.length;
    offset += written.length + 1;
    if (line.trim() === "" || line.length > LONGEST_LINE) continue;
    const [value] = quickJson(line) ?? [];
    const judgement = value === undefined || job.guesses ? "threw" : yield { value, named: schemaKeyOf(value) };
    if (judgement !== "threw" && judgement?.verdict.valid !== false) continue;
    for (const mended of yield* mendOne({ text: line }, { ...job, parser: parseLine }, firstLine + index))
      if (!mended.after.text.includes("\n")) all.push([mended, start]);
  }
  return all;
}

/** Mends what is stored, given its decoded text. All but the text of the faults stays, byte for byte. */
export function* mendStored(before: Stored, decoded: Decoded, job: Job, firstLine = 1): Work<Part> {
  if (decoded.flaw) return unchanged(before);
  const all =
    job.syntax === "jsonl"
      ? yield* mendLines(decoded.text, job, firstLine)
      : (yield* mendOne(decoded, job)).map((mended) => [mended, 0] as const);
  if (all.length === 0) return unchanged(before);
  const splices = all.flatMap(([{ change }, offset]): Splice[] =>
    change.splices.map(({ start, end, text }) => ({ start: start + offset, end: end + offset, text })),
  );
  const { settings } = job;
  const after =
    typeof before === "string"
      ? rewriteText(before, splices)
      : rewriteBytes(before, encodingOf(before, settings.encoding), splices);
  if (after === undefined) return { ...unchanged(before), isUnwritable: true };
  const hunksOf = (mended: Mended): string => hunksText(mended, shapeFor(mended.after.judgements[0]?.schema), settings);
  return {
    before,
    after,
    count: all.reduce((sum, [{ count }]) => sum + count, 0),
    hunks: () => all.map(([mended]) => hunksOf(mended)).join(""),
  };
}
