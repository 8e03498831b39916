import { resolve } from "node:path";
import { detectWidth } from "@expounder/printer";
import {
  checkFile,
  checkInput,
  type FileReport,
  refusal,
  type SchemaPicker,
  type Settings,
  settingsOf,
  syntaxOfName,
} from "@expounder/source";
import { visible } from "@expounder/values";
import type { Check } from "./arguments.js";
import { type Target, targetsOf } from "./files.js";
import { Output } from "./output.js";
import { Progress } from "./progress.js";
import { loadMessages } from "./schemas/messages.js";
import { Schemas } from "./schemas/schemas.js";
import { messageOf, Stop } from "./stop.js";
import { ClosedPipe, tell } from "./streams.js";

interface Run {
  readonly check: Check;
  readonly settings: Settings;
  readonly schemas: Schemas;
  readonly output: Output;
}

async function settingsFor({ syntax, encoding, printer, messages: path, output, format }: Check): Promise<Settings> {
  const isForTerminal = output === undefined && (format === undefined || format === "pretty");
  const width = printer.width ?? detectWidth(isForTerminal ? process.stdout : undefined);
  const messages = path === undefined ? undefined : await loadMessages(path);
  try {
    return settingsOf({ ...printer, width, messages, syntax, encoding });
  } catch (error) {
    throw new Stop(messageOf(error));
  }
}

/** A validator's own error may quote the value, so only its name and its origin are told. */
function thrownText(error: unknown, { printer }: Settings): string {
  if (!(error instanceof Error)) return "the schema threw while checking it";
  if ("code" in error && error.code === "ERR_BAD_SPEC") return visible(error.message);
  if (error instanceof RangeError && error.cause) return "the schema refers to itself without end";
  const origin = error.stack?.match(/^\s+at .*?([^/\\\s(]+:\d+):\d+\)?$/m)?.[1];
  const detail = printer.redact === false ? `: ${error.message}` : " (--no-redact shows its message)";
  return visible(`the schema threw ${error.name}${origin ? ` at ${origin}` : ""}${detail}`);
}

async function checkTarget(path: string, run: Run, progress: Progress): Promise<FileReport> {
  const file = path === "-" ? run.check.stdinName : path;
  const settings = { ...run.settings, file };
  let isClaimed = false;
  const pick: SchemaPicker = async (named) => {
    isClaimed ||= named !== undefined && named !== "none";
    const schema = await run.schemas.pick(file, named);
    isClaimed ||= schema !== undefined;
    return schema;
  };
  try {
    const report =
      path === "-"
        ? await checkInput({ chunks: process.stdin }, pick, settings)
        : await checkFile(path, pick, settings, (share) => progress.show(file, share));
    // A repository holds templates and fixtures that only look like data, and that no schema claims.
    const isLeftAlone = run.check.catalogs.length > 0 && !run.schemas.isCatalogued(file);
    const isSkipped = !isClaimed && (report.valid || (isLeftAlone && report.problems[0]?.kind !== "unreadable"));
    return isSkipped ? { file, valid: true, problems: [], skipped: true } : report;
  } catch (error) {
    progress.clear();
    if (error instanceof Stop) await run.output.showFault(error);
    return refusal("schema", error instanceof Stop ? error.message : thrownText(error, settings), settings);
  }
}

async function targetsFor({ check, schemas }: Run): Promise<{ targets: Target[]; unmatched: string[] }> {
  const isWanted = (path: string): boolean => {
    const syntax = syntaxOfName(path);
    if (check.catalogs.length > 0) return schemas.isCatalogued(path) || (syntax !== undefined && syntax !== "jsonl");
    return syntax !== undefined && syntax !== "markdown" && !schemas.isSchemaFile(path);
  };
  const { targets, unmatched } = await targetsOf(check.inputs, check.ignore, isWanted);
  const { output } = check;
  if (output === undefined) return { targets, unmatched };
  const overwritten = targets.find(({ path }) => resolve(path) === resolve(output));
  if (overwritten?.isFound === false || schemas.isSchemaFile(output)) {
    throw new Stop(`--output would overwrite ${output}, which is an input. Name another file, or --ignore this one.`);
  }
  return { targets: targets.filter((target) => target !== overwritten), unmatched };
}

function exitCodeOf(reports: readonly FileReport[]): number {
  if (reports.some(({ error }) => error !== undefined)) return 2;
  return reports.every(({ valid }) => valid) ? 0 : 1;
}

/** Checks every file, whatever happens to the ones before it, and gives the exit code. */
export async function runCheck(check: Check): Promise<number> {
  const settings = await settingsFor(check);
  const run = { check, settings, schemas: new Schemas(check, settings), output: new Output(check, settings.printer) };
  const reports: FileReport[] = [];
  try {
    await run.schemas.prepare();
    const { targets, unmatched } = await targetsFor(run);
    for (const input of unmatched) await tell(`No file matches ${visible(input)}.`);
    if (targets.length === 0 && unmatched.length > 0) return 2;
    const progress = new Progress(process.stderr, targets.length);
    for (const target of targets) {
      const report = await checkTarget(target.path, run, progress);
      progress.advance();
      if (!report.valid) progress.clear();
      if (!(report.skipped && target.isFound)) reports.push(report);
      await run.output.file(report);
    }
    progress.clear();
    if (reports.length === 0 && targets.length > 0) throw new Stop("No file has a schema in the catalogue.");
    for (const input of unmatched) reports.push(refusal("unreadable", "matches no file", { ...settings, file: input }));
    await run.output.end(reports);
  } catch (error) {
    if (error instanceof Stop) await run.output.showFault(error);
    if (!(error instanceof ClosedPipe)) throw error;
  }
  return exitCodeOf(reports);
}
