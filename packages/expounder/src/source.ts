export {
  type FileProblem,
  type FileReport,
  type FormatName,
  type FormatOptions,
  formatReports,
  type Reportable,
  type ReportOptions,
  reportOf,
  type SourceOptions,
  type Syntax,
} from "@expounder/source";
export {
  ensureSource,
  explainFile,
  explainSource,
  explainSourceAsync,
  type Source,
  SourceError,
} from "../../source/src/explain-source.js";
