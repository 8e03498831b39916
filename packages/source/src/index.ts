// The synchronous calls are in explain-source.ts, which loads every parser. Nothing here loads one before it is needed.
export { checkFile, fileErrorCause } from "./check/check-file.js";
export { checkInput, type SchemaPicker } from "./check/check-input.js";
export { type Glance, glanceAt } from "./check/glance.js";
export { type Settings, type SourceOptions, settingsOf } from "./check/options.js";
export { type ReadDocument, readDocument } from "./check/read-document.js";
export { refusal, warned } from "./check/whole-text.js";
export { diffText } from "./formats/diff.js";
export { FORMAT_NAMES, type FormatName, type FormatOptions, type RunOptions } from "./formats/format.js";
export { formatOf, formatReports, type Reportable } from "./formats/format-reports.js";
export { markdownText } from "./formats/markdown.js";
export { LARGEST_FILE } from "./limits.js";
export type { Part } from "./mending/mend-stored.js";
export { amendReport, type FileProblem, type FileReport, type TextEdit, type TextFix } from "./report/model.js";
export { type ReportOptions, reportOf } from "./report/report-of.js";
export { SYNTAXES, type Syntax, syntaxOfName } from "./syntax/detect.js";
export { findMisspelledKeywords } from "./warnings/find-warnings.js";

export const loadMending = (): Promise<typeof import("./mending/mend-input.js")> => import("./mending/mend-input.js");
