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
  type TextEdit,
  type TextFix,
} from "@expounder/source";
export {
  ensureSource,
  explainFile,
  explainSource,
  explainSourceAsync,
  type Source,
  SourceError,
} from "../../source/src/explain-source.js";
export {
  type RepairedSource,
  type RepairSourceOptions,
  repairSource,
  repairSourceAsync,
} from "../../source/src/repair-source.js";
