import { adapterFor, type Schema } from "@expounder/runtime";
import { isObject, literal } from "@expounder/values";
import { checkInput, trialJudge } from "./check/check-input.js";
import { checkNow, checkSource, judgeNow, PARSERS } from "./check/check-now.js";
import { type Settings, type SourceOptions, settingsOf } from "./check/options.js";
import { sizeFlaw } from "./check/whole-text.js";
import type { Source } from "./explain-source.js";
import { answered, answeredAsync } from "./mending/answers.js";
import { mendStored, type Part } from "./mending/mend-stored.js";
import type { Work } from "./mending/reading.js";
import type { FileReport } from "./report/model.js";
import { syntaxOf } from "./syntax/detect.js";
import { Decoder } from "./text/decode.js";

export interface RepairSourceOptions extends SourceOptions {
  /** Also make the best fix where it is only a guess. Default: `false`. */
  readonly guesses?: boolean;
}

/** What `repairSource` gives. */
export interface RepairedSource<S extends Source = Source> {
  /** The mended text, as a string or as bytes, like the one that was given. It is that very one if nothing was mended. */
  readonly source: S extends string ? string : Uint8Array;
  readonly valid: boolean;
  /** How many problems were mended. */
  readonly fixed: number;
  /** On the mended text. */
  readonly report: FileReport;
}

function workOn(source: Source, options: RepairSourceOptions | undefined, call: string): [Work<Part>, Settings] {
  checkSource(source, call);
  const { guesses = false, ...rest }: RepairSourceOptions = options ?? {};
  const settings = settingsOf(isObject(options) ? rest : options);
  if (typeof guesses !== "boolean")
    throw new TypeError(`The option guesses should be true or false, not ${literal(guesses)}.`);
  const decoded = new Decoder(settings.encoding).decode(source, true);
  const syntax = settings.syntax ?? syntaxOf(settings.file, decoded.text);
  const flaw = sizeFlaw(source.length, syntax) ?? decoded.flaw;
  const job = { syntax, parser: PARSERS[syntax], settings, guesses };
  return [mendStored(source, { ...decoded, flaw }, job), { ...settings, syntax }];
}

function repaired<S extends Source>({ after, count }: Part, report: FileReport): RepairedSource<S> {
  return { source: after as RepairedSource<S>["source"], valid: report.valid, fixed: count, report };
}

/**
 * Mends the slips of typing in a text, and the problems that have a safe fix, as `--fix` does. All else stays as it is.
 *
 * @example
 * const { source, valid } = repairSource(Config, readFileSync("app.yaml"), { file: "app.yaml" });
 */
export function repairSource<S extends Source>(
  schema: Schema,
  source: S,
  options?: RepairSourceOptions,
): RepairedSource<S> {
  const [work, settings] = workOn(source, options, "repairSource");
  const part = answered(work, judgeNow(schema, settings, "repairSource"));
  return repaired(part, checkNow(schema, part.after, settings, "repairSource"));
}

/** {@link repairSource} for an asynchronous schema. */
export async function repairSourceAsync<S extends Source>(
  schema: Schema,
  source: S,
  options?: RepairSourceOptions,
): Promise<RepairedSource<S>> {
  adapterFor(schema);
  const [work, settings] = workOn(source, options, "repairSourceAsync");
  const part = await answeredAsync(
    work,
    trialJudge(() => schema, "", "json", settings),
  );
  return repaired(part, await checkInput({ chunks: [part.after] }, () => schema, settings));
}
