import { resolve } from "node:path";
import { type Glance, glanceAt, syntaxOfName } from "@expounder/source";
import { type Target, targetsOf } from "./files.js";
import type { Run } from "./run.js";
import { addressOf } from "./schemas/address.js";

/** A file to check, with what is known of it beforehand. */
export interface Task extends Target {
  /** As it is named in reports. */
  readonly file: string;
  /** The command chose it, so nobody has said that it must be checked. */
  readonly isPicked: boolean;
  readonly claimedBy: "configuration" | "catalogue" | undefined;
  readonly glance: Glance | undefined;
}

function claimOn(file: string, { project, catalog }: Run): Task["claimedBy"] {
  return project.schemaFor(file) ? "configuration" : catalog?.claimsOn(file).length ? "catalogue" : undefined;
}

function isWanted(path: string, run: Run): boolean {
  const syntax = syntaxOfName(path);
  // The configuration is among the documents, and so is a schema that `--schema` names.
  const isOwn = (): boolean => run.documents.has(addressOf(resolve(path)));
  if (/(^|\/)expounder\.config\.\w+$/.test(path) && isOwn()) return false;
  if (claimOn(path, run)) return true;
  if (syntax === undefined) return false;
  return run.catalog ? syntax !== "jsonl" : syntax !== "markdown" && !isOwn();
}

/** Whether a glance shows that there is nothing to check, in a run that skips such files. */
export function isPassedOver({ claimedBy, glance }: Task, { catalog }: Run): boolean {
  if (!catalog || !glance || claimedBy === "configuration") return false;
  return !glance.holdsData || (!claimedBy && !glance.mayName);
}

/** The files to check, and the arguments that name none. Their schemas are fetched now, all at once. */
export async function planOf(run: Run): Promise<{ tasks: Task[]; unmatched: string[] }> {
  const { check, settings, given } = run;
  const { targets, unmatched } = await targetsOf(check, run.project, (path) => isWanted(path, run));
  const tasks = targets
    // A report of an earlier run is not an input of this one.
    .filter(({ path }) => check.output === undefined || resolve(path) !== resolve(check.output))
    .map((target): Task => {
      const file = target.path === "-" ? check.stdinName : target.path;
      const isPicked = run.catalog !== undefined && target.isFound;
      const glance = given || target.path === "-" ? undefined : glanceAt(target.path, settings);
      return { ...target, file, isPicked, claimedBy: claimOn(file, run), glance };
    });
  const isPlain = ({ glance, claimedBy }: Task): boolean =>
    glance !== undefined && (glance.named !== undefined || !glance.mayName || claimedBy !== undefined);
  // What fails here is kept, and told when a file is checked.
  await Promise.allSettled(
    tasks
      .filter((task) => isPlain(task) && !isPassedOver(task, run))
      .map((task) => run.chooser.choose({ ...task, named: task.glance?.named })),
  );
  return { tasks, unmatched };
}
