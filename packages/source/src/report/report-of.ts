import type { Explanation } from "@expounder/model";
import { checkOptions, layOut, type PrinterOptions } from "@expounder/printer";
import { effectiveOptions } from "@expounder/runtime";
import { Wording } from "@expounder/wording";
import { FILE_START, fileProblem } from "./file-problem.js";
import { type FileReport, withBody } from "./model.js";

/** Where to say that a value stands, and the printer's options for its report. */
export interface ReportOptions extends PrinterOptions {
  /** Default: the label, else `"value"`. */
  readonly file?: string;
  /** Default: 1. */
  readonly line?: number;
  /** Default: 1. */
  readonly column?: number;
}

/**
 * Makes a report from any explanation, such as that of a value which never was a text, for `formatReports`.
 *
 * @example
 * formatReports(reportOf(explainData(Env, process.env), { file: "src/env.ts", line: 3 }), { format: "github" });
 */
export function reportOf(explanation: Explanation | undefined, options: ReportOptions = {}): FileReport {
  const { file: given, line = FILE_START.line, column = FILE_START.column, ...rest } = options;
  checkOptions(rest);
  const printer = effectiveOptions(rest);
  const file = given ?? printer.label ?? explanation?.label ?? "value";
  if (!explanation || explanation.problems.length === 0) return { file, valid: true, problems: [] };
  const wording = new Wording(explanation, printer);
  const extent = { line, column, endLine: line, endColumn: column };
  const problems = explanation.problems.map((problem) => fileProblem(problem, wording, extent));
  const lines = layOut(explanation, { ...printer, label: printer.label ?? given, layout: "full" });
  // One footer counts the problems of all reports.
  const footer = lines.findIndex((spans) => spans[0]?.role === "footer");
  return withBody({ file, valid: false, problems }, lines.slice(0, footer - 1));
}
