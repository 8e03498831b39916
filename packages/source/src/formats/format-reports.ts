import type { Explanation } from "@expounder/model";
import { checkOptions } from "@expounder/printer";
import { effectiveOptions } from "@expounder/runtime";
import { isObject, literal } from "@expounder/values";
import type { FileReport } from "../report/model.js";
import { reportOf } from "../report/report-of.js";
import { FORMAT_NAMES, type Format, type FormatName, type FormatOptions, jsonText } from "./format.js";
import { annotations } from "./github.js";
import { gitlabText } from "./gitlab.js";
import { junitText } from "./junit.js";
import { markdownText } from "./markdown.js";
import { compactText, footerText, prettyText } from "./readable.js";
import { sarifText } from "./sarif.js";

const compact: Format = { file: compactText, end: () => "" };
const pretty: Format = { file: prettyText, end: footerText };

export function formatOf({ format = "pretty", layout }: FormatOptions): Format {
  const log = layout === "compact" ? compact : pretty;
  const formats: Readonly<Record<FormatName, Format>> = {
    pretty: log,
    compact,
    json: { end: (files) => jsonText({ files }) },
    github: { ...log, end: (reports, options) => log.end(reports, options) + annotations(reports, options) },
    gitlab: { end: gitlabText },
    sarif: { end: sarifText },
    junit: { end: junitText },
    markdown: { end: markdownText },
  };
  return formats[format];
}

/** A report on a file, or any explanation. `undefined` is what `explainData` gives for a valid value. */
export type Reportable = FileReport | Explanation | undefined;

/**
 * Writes reports, or explanations, in one of the command line's formats.
 *
 * @example
 * writeFileSync("config.sarif", formatReports([await explainFile(Config, "app.yaml")], { format: "sarif" }));
 */
export function formatReports(given: Reportable | readonly Reportable[], options: FormatOptions = {}): string {
  if (!isObject(options as unknown))
    throw new TypeError('The options should be an object, such as { format: "json" }.');
  const { format: name = "pretty", root, strict, ...printer } = options;
  checkOptions(printer);
  if (!FORMAT_NAMES.includes(name)) {
    throw new TypeError(`The option format should be one of: ${FORMAT_NAMES.join(", ")}. It is ${literal(name)}.`);
  }
  const reports = ([given].flat() as Reportable[]).map((each) => {
    if (each !== undefined && (!Array.isArray(each?.problems) || each instanceof Error)) {
      throw new TypeError("formatReports() takes reports, as from explainSource(), or explanations.");
    }
    return each && "file" in each ? each : reportOf(each, printer);
  });
  const effective = { ...effectiveOptions(printer), format: name, root, strict };
  const format = formatOf(effective);
  return reports.map((report) => format.file?.(report, effective) ?? "").join("") + format.end(reports, effective);
}
