import {
  amendReport,
  checkFile,
  checkInput,
  type FileReport,
  refusal,
  type SchemaPicker,
  type Settings,
  warned,
} from "@expounder/source";
import { visible } from "@expounder/values";
import type { Choice } from "./choice/chooser.js";
import { isPassedOver, type Task } from "./plan.js";
import type { Run } from "./run.js";
import { LateStop, OutOfReach, Stop } from "./stop.js";
import { ClosedPipe, LostOutput } from "./streams.js";

/** The report on a file, and the fault in a schema that kept it from being checked. */
export interface Outcome {
  readonly report: FileReport;
  readonly fault?: Stop;
}

const NO_SCHEMA = "has no schema: pass --schema or --catalog, or name one in the file with $schema";

const skipped = (file: string, skippedFor?: FileReport["skippedFor"]): FileReport => ({
  file,
  valid: true,
  problems: [],
  skipped: true,
  ...(skippedFor && { skippedFor }),
});

/** A validator's own error may quote the value, so only its name and its origin are told. */
function thrownText(error: unknown, { printer }: Settings): string {
  if (!(error instanceof Error)) return "the schema threw while checking it";
  if ("code" in error && error.code === "ERR_BAD_SPEC") return visible(error.message);
  if (error instanceof RangeError && error.cause) return "the schema refers to itself without end";
  const origin = error.stack?.match(/^\s+at .*?([^/\\\s(]+:\d+):\d+\)?$/m)?.[1];
  const detail = printer.redact === false ? `: ${error.message}` : " (--no-redact shows its message)";
  return visible(`the schema threw ${error.name}${origin ? ` at ${origin}` : ""}${detail}`);
}

function stoppedBy(error: unknown, { file, isPicked }: Task, settings: Settings): Outcome {
  if (!(error instanceof Stop)) return { report: refusal("schema", thrownText(error, settings), settings) };
  if (error instanceof OutOfReach && isPicked) {
    const report = skipped(file, "out-of-reach");
    return { report: warned(report, "unchecked", (messages) => messages.schemaOutOfReach(error.message), settings) };
  }
  const report = refusal("schema", error.message, settings);
  return error.report ? { report: amendReport(report, { blockedBy: error.report.file }), fault: error } : { report };
}

/** Checks one file. Whatever goes wrong ends up in its report. */
export async function checkTask(task: Task, run: Run, onProgress: (share: number) => void): Promise<Outcome> {
  const { path, file, claimedBy } = task;
  if (isPassedOver(task, run)) return { report: skipped(file, claimedBy && "no-data") };
  const settings = { ...run.settings, file };
  let isClaimed = false;
  let notes: Choice = {};
  const pick: SchemaPicker = async (named, value) => {
    isClaimed ||= named !== undefined && named !== "none";
    const choice = run.given ? { schema: run.given } : await run.chooser.choose({ ...task, named, value });
    if (!choice.schema && !run.catalog && named !== "none") throw new Stop(NO_SCHEMA);
    isClaimed ||= choice.schema !== undefined;
    notes = { ...choice, ...notes };
    return choice.schema;
  };
  let report: FileReport;
  try {
    if (run.check.mending)
      report = await (await import("./fixing/fix-task.js")).fixTask(task, pick, settings, run, onProgress);
    else if (path === "-") report = await checkInput({ chunks: process.stdin }, pick, settings);
    else report = await checkFile(path, pick, settings, onProgress);
  } catch (error) {
    if (error instanceof ClosedPipe || error instanceof LostOutput) throw error;
    return stoppedBy(error instanceof LateStop ? await error.stop().catch((stop) => stop) : error, task, settings);
  }
  // A repository holds templates and fixtures that only look like data, and that no schema claims.
  const isLeftAlone = run.catalog !== undefined && !claimedBy && report.problems[0]?.kind !== "unreadable";
  if (!isClaimed && (report.valid || isLeftAlone)) report = skipped(file);
  const { misfit, rivals } = notes;
  if (misfit) report = warned(report, "unchecked", (messages) => messages.otherKindOfFile(visible(misfit)), settings);
  if (rivals && !report.valid) {
    const [chosen = "", ...others] = rivals.map(visible);
    report = warned(report, "shared-name", (messages) => messages.sharedName(chosen, others), settings);
  }
  return { report };
}
