import { createHash } from "node:crypto";
import { summaryOf } from "../report/file-problem.js";
import { type FileReport, landmarkOf } from "../report/model.js";
import { annotated, type FormatOptions, jsonText, repositoryPath } from "./format.js";

/** A Code Quality report. A fingerprint holds no line and no index, so that an edit above a problem does not make it new. */
export function gitlabText(reports: readonly FileReport[], options: FormatOptions): string {
  const occurrences = new Map<string, number>();
  const entries = annotated(reports)
    .flat()
    .map(({ file, problem, level }) => {
      const path = repositoryPath(file, options);
      const steps = problem.path.map((step) => (typeof step === "number" ? null : step));
      const isAboutPlaces = problem.kind === "duplicates" || problem.kind === "duplicate-key";
      const identity = JSON.stringify([
        path,
        problem.kind,
        steps,
        landmarkOf(problem),
        isAboutPlaces || problem.message,
      ]);
      const occurrence = (occurrences.get(identity) ?? 0) + 1;
      occurrences.set(identity, occurrence);
      return {
        description: summaryOf(problem, options),
        check_name: `expounder/${problem.kind}`,
        fingerprint: createHash("sha256").update(`${identity}${occurrence}`).digest("hex"),
        severity: level === "error" ? "major" : "minor",
        location: { path, lines: { begin: problem.line, end: problem.endLine } },
      };
    });
  return jsonText(entries);
}
