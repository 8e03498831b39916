import { shorten, visible } from "@expounder/values";
import { summaryOf } from "../report/file-problem.js";
import type { FileReport } from "../report/model.js";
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

/** One test case for each file, passing ones too. A failure's text is the readable report. */
export function junitText(reports: readonly FileReport[], options: FormatOptions): string {
  const count = (test: (report: FileReport) => unknown): number => reports.filter(test).length;
  const room =
    MOST_TEXT /
    Math.max(
      1,
      count(({ valid }) => !valid),
    );
  const cases = reports.map((report) => {
    const file = repositoryPath(report.file, options);
    const start = `    <testcase${attributes({ classname: "expounder", name: file, file })}`;
    const [first] = report.problems;
    if (!first) return report.skipped ? `${start}><skipped/></testcase>` : `${start}/>`;
    const tag = report.error ? "error" : "failure";
    const text = shorten(prettyText(report, { ...options, theme: "none" }).trimEnd(), Math.floor(room));
    const facts = attributes({ type: first.kind, message: shorten(summaryOf(first, options), 300) });
    return `${start}>\n      <${tag}${facts}>${xml(text)}</${tag}>\n    </testcase>`;
  });
  const totals = attributes({
    name: "expounder",
    tests: reports.length,
    failures: count(({ valid, error }) => !valid && !error),
    errors: count(({ error }) => error),
  });
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${totals}>`,
    `  <testsuite${totals}${attributes({ skipped: count(({ skipped }) => skipped) })}>`,
    ...cases,
    "  </testsuite>",
    "</testsuites>",
  ];
  return `${lines.join("\n")}\n`;
}
