import {
  contextOf,
  FOOTER_WIDTH,
  type Line,
  line,
  type PrinterOptions,
  paint,
  paragraphs,
  themeOf,
} from "@expounder/printer";
import { shorten, visible } from "@expounder/values";
import { type Messages, messagesOf } from "../messages.js";
import { placeText, sentenceOf, wordingOf } from "../report/file-problem.js";
import { isRefusal } from "../report/findings.js";
import { bodyOf, type FileProblem, type FileReport, isQuiet } from "../report/model.js";
import { type FormatOptions, type Remark, type RunOptions, remarksOf } from "./format.js";

const MOST_NAMED = 5;

/** The message with its hints, after the word that marks a warning. */
export function remarkText(problem: FileProblem, level: Remark["level"], { warning }: Messages): string {
  return level === "warning" ? `${warning}: ${sentenceOf(problem)}` : sentenceOf(problem);
}

function compactLines(report: FileReport, options: PrinterOptions): Line[] {
  const messages = messagesOf(options);
  const remarks = remarksOf(report);
  const shown = remarks.slice(0, options.maxProblems);
  const rest = [
    ...(shown.length < remarks.length ? [messages.notShown(remarks.length - shown.length)] : []),
    ...(report.omittedLines ? [messages.omittedLines(report.omittedLines)] : []),
    ...(report.incomplete ? [messages.mayBeMore] : []),
  ];
  return [
    ...shown.map(({ file, problem, level }): Line => {
      const place = [placeText(file, problem), wordingOf(options).path(problem.path)].filter(Boolean).join(": ");
      return [...line(`${place}: `, "location"), ...line(remarkText(problem, level, messages), "message")];
    }),
    ...rest.map((text) => line(text, "hint")),
  ];
}

/** One line for each problem and each warning of a file. */
export function compactText(report: FileReport, options: PrinterOptions): string {
  return isQuiet(report) ? "" : paint(compactLines(report, options), themeOf(options.theme));
}

/** The blocks of a file, and the blank line that follows them. */
export function prettyText(report: FileReport, options: PrinterOptions): string {
  return isQuiet(report) ? "" : `${paint(bodyOf(report) ?? compactLines(report, options), themeOf(options.theme))}\n`;
}

function skippedTotals(reports: readonly FileReport[], messages: Messages, quote: (file: string) => string): string[] {
  return ([undefined, "no-data", "out-of-reach"] as const).flatMap((reason) => {
    const files = reports.filter(({ skipped, skippedFor }) => skipped && skippedFor === reason);
    if (files.length === 0) return [];
    const named = files.slice(0, MOST_NAMED).map(({ file }) => quote(visible(shorten(file, 200))));
    return reason ? messages.filesSkippedFor(reason, files.length, named) : messages.filesSkipped(files.length);
  });
}

/** What a run comes to, in a few sentences. `quote` makes a file's name safe in the format. */
export function totalsOf(
  reports: readonly FileReport[],
  options: RunOptions,
  quote = (file: string): string => file,
): string[] {
  const messages = messagesOf(options);
  const counts = reports.map(
    ({ problems, omittedLines = 0 }) => problems.filter((problem) => !isRefusal(problem)).length + omittedLines,
  );
  const count = counts.reduce((sum, each) => sum + each, 0);
  const warnings = reports.reduce((sum, report) => sum + (report.warnings?.length ?? 0), 0);
  const refused = reports.filter(({ problems }) => problems.some(isRefusal)).length;
  const checked = reports.filter(({ skipped }) => !skipped).length;
  const totals: string[] = [];
  const mended = reports.filter(({ fixed }) => fixed);
  if (mended.length > 0) {
    const named = mended.slice(0, MOST_NAMED).map(({ file }) => quote(visible(shorten(file, 200))));
    totals.push(
      messages.fixHasMended(
        mended.reduce((sum, { fixed = 0 }) => sum + fixed, 0),
        named,
        mended.length,
      ),
    );
  }
  if (count > 0) {
    const detected = messages.detected(count);
    totals.push(checked > 1 ? messages.inFiles(detected, counts.filter(Boolean).length, checked) : detected);
    const fixable = reports.reduce((sum, { problems }) => sum + problems.filter((each) => each.fixable).length, 0);
    if (options.offersFix && fixable > 0)
      totals.push(
        messages.fixWouldMend(
          fixable,
          count,
          reports.some(({ omittedLines }) => omittedLines),
        ),
      );
  } else {
    if (refused === 0 && !(options.strict && warnings > 0)) totals.push(messages.success);
    if (reports.length > 1 && checked > refused) totals.push(messages.filesValid(checked - refused));
  }
  if (warnings > 0) totals.push(messages.warningsFound(warnings));
  if (refused > 0) totals.push(messages.filesNotChecked(refused));
  return [...totals, ...skippedTotals(reports, messages, quote)];
}

export function footerText(reports: readonly FileReport[], options: FormatOptions): string {
  const { glyphs } = contextOf({ value: undefined, problems: [] }, options);
  const rule = reports.every(isQuiet) ? [] : [glyphs.rule.repeat(FOOTER_WIDTH)];
  const lines = [...rule, ...totalsOf(reports, options)].map((text) => line(text, "footer"));
  return paint(paragraphs(lines), themeOf(options.theme));
}
