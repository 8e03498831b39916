import { shorten, visible } from "@expounder/values";
import { summaryOf } from "../report/file-problem.js";
import { type FileReport, isQuiet } from "../report/model.js";
import { type FormatOptions, repositoryPath } from "./format.js";
import { prettyText } from "./readable.js";

/** GitLab takes files under 30 MB, and a character may take six bytes once it is escaped. */
const MOST_TEXT = 4_000_000;

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Controls were made visible before. XML forbids two more characters, even as references. */
const xml = (text: string): string => text.replace(/[&<>"\ufffe\uffff]/g, (found) => ENTITIES[found] ?? "\ufffd");

function attributes(values: Readonly<Record<string, string | number>>): string {
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${xml(visible(String(value)))}"`)
    .join("");
}

/** One test case for each file, passing ones too. A failure's text is the readable report, and so is the output of a case with warnings. */
export function junitText(reports: readonly FileReport[], options: FormatOptions): string {
  const count = (test: (report: FileReport) => unknown): number => reports.filter(test).length;
  const fails = (report: FileReport): boolean => (options.strict ? !isQuiet(report) : !report.valid);
  const isSkipped = (report: FileReport): boolean => report.skipped === true && !fails(report);
  const room = MOST_TEXT / (count((report) => !isQuiet(report)) || 1);
  const cases = reports.map((report) => {
    const file = repositoryPath(report.file, options);
    const start = `    <testcase${attributes({ classname: "expounder", name: file, file })}`;
    const skip = isSkipped(report) ? "<skipped/>" : "";
    const first = report.problems[0] ?? report.warnings?.[0];
    if (!first) return skip ? `${start}>${skip}</testcase>` : `${start}/>`;
    const tag = report.error ? "error" : fails(report) ? "failure" : "system-out";
    const text = shorten(prettyText(report, { ...options, theme: "none" }).trimEnd(), Math.floor(room));
    const facts = fails(report)
      ? attributes({ type: first.kind, message: shorten(summaryOf(first, options), 300) })
      : "";
    return `${start}>${skip}\n      <${tag}${facts}>${xml(text)}</${tag}>\n    </testcase>`;
  });
  const totals = attributes({
    name: "expounder",
    tests: reports.length,
    failures: count((report) => fails(report) && !report.error),
    errors: count(({ error }) => error),
  });
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${totals}>`,
    `  <testsuite${totals}${attributes({ skipped: count(isSkipped) })}>`,
    ...cases,
    "  </testsuite>",
    "</testsuites>",
  ];
  return `${lines.join("\n")}\n`;
}
