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
import { type Messages, messagesOf } from "../messages.js";
import { placeText, sentenceOf, wordingOf } from "../report/file-problem.js";
import { isRefusal } from "../report/findings.js";
import { bodyOf, type FileReport } from "../report/model.js";

function compactLines({ file, problems, omittedLines, incomplete }: FileReport, options: PrinterOptions): Line[] {
  const messages = messagesOf(options);
  const shown = problems.slice(0, options.maxProblems);
  const rest = [
    ...(shown.length < problems.length ? [messages.notShown(problems.length - shown.length)] : []),
    ...(omittedLines ? [messages.omittedLines(omittedLines)] : []),
    ...(incomplete ? [messages.mayBeMore] : []),
  ];
  return [
    ...shown.map((problem): Line => {
      const place = [placeText(file, problem), wordingOf(options).path(problem.path)].filter(Boolean).join(": ");
      return [...line(`${place}: `, "location"), ...line(sentenceOf(problem), "message")];
    }),
    ...rest.map((text) => line(text, "hint")),
  ];
}

/** One line for each problem of a file. */
export function compactText(report: FileReport, options: PrinterOptions): string {
  return report.valid ? "" : paint(compactLines(report, options), themeOf(options.theme));
}

/** The blocks of a file, and the blank line that follows them. */
export function prettyText(report: FileReport, options: PrinterOptions): string {
  return report.valid ? "" : `${paint(bodyOf(report) ?? compactLines(report, options), themeOf(options.theme))}\n`;
}

/** What a run comes to, in a few sentences. */
export function totalsOf(reports: readonly FileReport[], messages: Messages): string[] {
  const counts = reports.map(
    ({ problems, omittedLines = 0 }) => problems.filter((problem) => !isRefusal(problem)).length + omittedLines,
  );
  const count = counts.reduce((sum, each) => sum + each, 0);
  const refused = reports.filter(({ error }) => error !== undefined).length;
  const skipped = reports.filter((report) => report.skipped).length;
  const checked = reports.length - skipped;
  const totals: string[] = [];
  if (count > 0) {
    const detected = messages.detected(count);
    totals.push(checked > 1 ? messages.inFiles(detected, counts.filter(Boolean).length, checked) : detected);
  } else {
    if (refused === 0) totals.push(messages.success);
    if (reports.length > 1 && checked > refused) totals.push(messages.filesValid(checked - refused));
  }
  if (refused > 0) totals.push(messages.filesNotChecked(refused));
  if (skipped > 0) totals.push(messages.filesSkipped(skipped));
  return totals;
}

export function footerText(reports: readonly FileReport[], options: PrinterOptions): string {
  const { glyphs } = contextOf({ value: undefined, problems: [] }, options);
  const rule = reports.every(({ valid }) => valid) ? [] : [glyphs.rule.repeat(FOOTER_WIDTH)];
  const lines = [...rule, ...totalsOf(reports, messagesOf(options))].map((text) => line(text, "footer"));
  return paint(paragraphs(lines), themeOf(options.theme));
}
