import { shorten, visible } from "@expounder/values";
import { messagesOf } from "../messages.js";
import { wordingOf } from "../report/file-problem.js";
import { type FileReport, isQuiet } from "../report/model.js";
import { type FormatOptions, remarksOf } from "./format.js";
import { prettyText, remarkText, totalsOf } from "./readable.js";

/** GitHub rejects a step summary over 1 MiB. */
const LARGEST = 2 ** 20;
/** Kept free for the totals, and for the line that says what was left out. */
const RESERVE = 2000;
const MOST_ROWS = 50;

function fenceFor(text: string, shortest: number): string {
  return "`".repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), shortest));
}

/** Only in a code span is text safe from links, mentions, emoji and HTML alike. */
function code(text: string): string {
  const fence = fenceFor(text, 1);
  return text === "" ? "" : fence.length > 1 ? `${fence} ${text} ${fence}` : `${fence}${text}${fence}`;
}

/** A table is cut into cells before its code spans are read, and a backslash before a bar would undo its escape. */
const cell = (text: string): string =>
  code(text.replace(/\\*\|/g, (found) => `${"\\u005c".repeat(found.length - 1)}\\|`));

function section(report: FileReport, options: FormatOptions): string {
  const messages = messagesOf(options);
  const remarks = remarksOf(report);
  const shown = remarks.slice(0, options.maxProblems ?? MOST_ROWS);
  const rows = [
    [messages.placeColumn, messages.pathColumn, messages.problemColumn],
    ["---", "---", "---"],
    ...shown.map(({ problem, level }) => [
      `${problem.line}:${problem.column}`,
      cell(wordingOf(options).path(problem.path)),
      cell(shorten(remarkText(problem, level, messages), 500)),
    ]),
  ];
  const hidden = remarks.length - shown.length + (report.omittedLines ?? 0);
  const text = prettyText(report, { ...options, theme: "none" }).trimEnd();
  const fence = fenceFor(text, 3);
  return [
    `### ${code(visible(report.file))}`,
    rows.map((cells) => `| ${cells.join(" | ")} |`).join("\n"),
    ...(hidden > 0 ? [messages.notShown(hidden)] : []),
    `${fence}text\n${text}\n${fence}`,
  ].join("\n\n");
}

/** The totals, then a table and the frames for each file with something to tell, in at most `room` bytes. */
export function markdownText(reports: readonly FileReport[], options: FormatOptions, room: number = LARGEST): string {
  const messages = messagesOf(options);
  const [headline, ...totals] = totalsOf(reports, options, code);
  const parts = [`## Expounder: ${headline}`, ...totals];
  let [left, hidden] = [room - RESERVE - Buffer.byteLength(totals.join()), 0];
  for (const report of reports.filter((each) => !isQuiet(each))) {
    const text = left > 0 ? section(report, options) : "";
    left -= Buffer.byteLength(text) + 2;
    if (left > 0) parts.push(text);
    else hidden += remarksOf(report).length + (report.omittedLines ?? 0);
  }
  return `${[...parts, ...(hidden > 0 ? [messages.notShown(hidden)] : [])].join("\n\n")}\n`;
}
