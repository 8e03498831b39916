import { maskedText } from "@expounder/mask";
import { amendReport, type FileReport, refusal, type Settings, syntaxOfName } from "@expounder/source";
import { visible } from "@expounder/values";
import type { Check } from "./arguments.js";
import { checkTask } from "./check-task.js";
import { overwritesInput } from "./files.js";
import { Output } from "./output.js";
import { planOf, type Task } from "./plan.js";
import { Progress } from "./progress.js";
import { prepareRun, type Run, settingsFor } from "./run.js";
import { nameOf } from "./schemas/address.js";
import { Documents } from "./schemas/documents.js";
import { keywordReport } from "./schemas/misspelled-keywords.js";
import { Stop } from "./stop.js";
import { ClosedPipe, LostOutput, tell, write } from "./streams.js";

function exitCodeOf(reports: readonly FileReport[], { isStrict }: Check): number {
  if (reports.some(({ error, notFixed }) => (error ?? notFixed) !== undefined)) return 2;
  return reports.every(({ valid, warnings }) => valid && !(isStrict && warnings)) ? 0 : 1;
}

/** The report on a schema, a catalogue or a configuration that cannot be used. */
function faultReport({ report, message }: Stop, file: string, settings: Settings): FileReport {
  return report ? amendReport(report, { error: message }) : refusal("schema", message, { ...settings, file });
}

/** A file with no schema is worth a mention if it was named, or if the run is to account for all data files. */
function isListed(
  { skipped, skippedFor, warnings, file }: FileReport,
  { isFound }: Task,
  { isBare, isAuto }: Check,
): boolean {
  return (
    !skipped ||
    !isFound ||
    skippedFor !== undefined ||
    warnings !== undefined ||
    ((isBare || isAuto) && syntaxOfName(file) !== "markdown")
  );
}

async function checkAll(tasks: readonly Task[], run: Run, output: Output, reports: FileReport[]): Promise<void> {
  const faults = new Map<string, FileReport>();
  for (const [done, task] of tasks.entries()) {
    const { report, fault } = await checkTask(task, run, (share) =>
      run.progress.checking(task.file, done, tasks.length, share),
    );
    if (!report.valid || report.warnings) run.progress.clear();
    if (fault && report.blockedBy) faults.set(report.blockedBy, faultReport(fault, report.blockedBy, run.settings));
    if (fault) await output.showFault(fault);
    if (isListed(report, task, run.check)) reports.push(report);
    await output.file(report);
  }
  run.progress.clear();
  // A bad schema may be among the files too, and is reported once.
  for (const [file, report] of faults) {
    const index = reports.findIndex((each) => each.file === file);
    reports[index < 0 ? reports.length : index] = report;
  }
  for (const document of [...run.schemas.used].sort((a, b) => a.url.href.localeCompare(b.url.href))) {
    const report = await keywordReport(document, run.settings);
    if (!report) continue;
    const index = reports.findIndex(({ file }) => file === report.file);
    if (index >= 0 && (reports[index]?.warnings || !reports[index]?.valid)) continue;
    reports[index < 0 ? reports.length : index] = report;
    await output.file(report);
  }
}

/** Tells that the default catalogue is not to be had, if any file has missed it. */
async function missCatalog(
  reports: FileReport[],
  { catalogs, catalog, settings, check }: Run,
  output: Output,
): Promise<void> {
  const { failure } = catalogs;
  if (!failure || (check.isAuto && reports.length === 0)) return;
  if (catalog && reports.every(({ skipped }) => skipped)) throw failure;
  if (!reports.some(({ skipped, error }) => (catalog ? skipped : error))) return;
  await output.showFault(failure);
  await tell(failure.message);
  if (catalog) reports.push(faultReport(failure, nameOf(catalogs.defaultAddress), settings));
}

/** Checks every file, whatever happens to the ones before it, and gives the exit code. */
export async function runCheck(check: Check): Promise<number> {
  const settings = await settingsFor(check);
  const progress = new Progress(process.stderr);
  const documents = new Documents(check.network, settings, progress);
  const output = new Output(check, settings.printer);
  const reports: FileReport[] = [];
  try {
    const run = await prepareRun(check, settings, documents, progress);
    const { tasks, unmatched } = await planOf(run);
    if (await overwritesInput(check, documents)) {
      throw new Stop(
        `--output would overwrite ${check.output}, which is an input. Name another file, or --ignore this one.`,
      );
    }
    for (const input of unmatched) await tell(`No file matches ${visible(input)}.`);
    await checkAll(tasks, run, output, reports);
    await missCatalog(reports, run, output);
    if (reports.length === 0 && check.isBare) await tell("There is no file to check here.");
    else if (reports.length === 0 && tasks.length > 0 && !check.isAuto)
      throw new Stop("No file has a schema in the catalogue.");
    for (const input of unmatched) reports.push(refusal("unreadable", "matches no file", { ...settings, file: input }));
    await output.end(reports, tasks.length === 0 && unmatched.length > 0);
  } catch (error) {
    if (error instanceof Stop) {
      await output.showFault(error);
      // An editor puts standard output in its buffer, whatever has happened here.
      if (
        check.mending === "fix" &&
        check.inputs.includes("-") &&
        process.stdin.readable &&
        !(error instanceof LostOutput)
      )
        for await (const chunk of process.stdin) await write(process.stdout, chunk);
      const about = maskedText((check.schema ?? check.catalogs[0] ?? ".").replace(/[?#].*/s, ""));
      // A later step of a CI job reads the output, whatever has happened here.
      if (!output.hasEnded && !(await overwritesInput(check, documents)))
        await output.end([faultReport(error, about, settings)], true);
    }
    if (!(error instanceof ClosedPipe)) throw error;
  }
  return exitCodeOf(reports, check);
}
