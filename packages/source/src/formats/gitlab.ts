import { createHash } from "node:crypto";
import { summaryOf } from "../report/file-problem.js";
import type { FileReport } from "../report/model.js";
import { allProblems, type FormatOptions, jsonText, repositoryPath } from "./format.js";

/** A Code Quality report. A fingerprint leaves out the line, so that an edit above a problem does not make it new. */
export function gitlabText(reports: readonly FileReport[], options: FormatOptions): string {
  const occurrences = new Map<string, number>();
  const entries = allProblems(reports).map(({ file, problem }) => {
    const path = repositoryPath(file, options);
    const identity = JSON.stringify([path, problem.kind, problem.path]);
    const occurrence = (occurrences.get(identity) ?? 0) + 1;
    occurrences.set(identity, occurrence);
    return {
      description: summaryOf(problem, options),
      check_name: `expounder/${problem.kind}`,
      fingerprint: createHash("sha256").update(`${identity}${occurrence}`).digest("hex"),
      severity: "major",
      location: { path, lines: { begin: problem.line, end: problem.endLine } },
    };
  });
  return jsonText(entries);
}
