import type { Fix } from "@expounder/model";
import { type Line, paragraphs } from "@expounder/printer";

/** A change to a text. Positions are those of a problem, and `text` has the file's own line ends. */
export interface TextEdit {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  /** What takes the range's place. */
  readonly text: string;
}

/** A way to mend a problem in its text. */
export interface TextFix {
  readonly message: string;
  /** As for a `Fix`. `--fix` makes only safe ones. */
  readonly safe: boolean;
  /** In the order of the text. All count from the text as it was checked. */
  readonly edits: readonly TextEdit[];
}

/** One mistake in a file. It holds no secret. */
export interface FileProblem {
  /** A `Problem`'s kind, or `"syntax"`, `"slip"`, `"duplicate-key"`, `"encoding"`, `"limit"`, `"unreadable"` or `"schema"`. */
  readonly kind: string;
  readonly path: readonly (string | number)[];
  readonly target: "value" | "key";
  /** One line, such as "should be a string". */
  readonly message: string;
  /** What the report says under the message, such as "did you mean uses?". */
  readonly hints: readonly string[];
  /** The key or value that was probably meant. */
  readonly suggestion?: unknown;
  /** Edits that would mend it, best first. */
  readonly fixes?: readonly Fix[];
  /** The same for the text, best first. Those that would hold a secret are left out. */
  readonly textFixes?: readonly TextFix[];
  /** `--fix` and `repairSource` would mend it. */
  readonly fixable?: boolean;
  /** Lines and columns count from 1, and columns count UTF-16 units. */
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  /** The column after the last character. */
  readonly endColumn: number;
}

/** The result of checking one file. */
export interface FileReport {
  readonly file: string;
  readonly valid: boolean;
  /** In the order of the text. */
  readonly problems: readonly FileProblem[];
  /** What is allowed, and probably not meant. They leave the file `valid`. Absent if there are none. */
  readonly warnings?: readonly FileProblem[];
  /** Why the file, or the rest of it, could not be checked. It is among the `problems` too. */
  readonly error?: string;
  /** How many more lines of a JSON Lines file are invalid, besides those in `problems`. */
  readonly omittedLines?: number;
  /** Explaining stopped at its budget, so there may be more problems than these. */
  readonly incomplete?: boolean;
  /** How many problems `--fix` has mended. The `problems` are those that are left. */
  readonly fixed?: number;
  /** Why `--fix` had to leave the file as it was. */
  readonly notFixed?: string;
  /** The schema whose own fault is the `error`. That has a report of its own. */
  readonly blockedBy?: string;
  /** The file was not checked, and that is no error: no schema applies to it, or see `skippedFor`. */
  readonly skipped?: boolean;
  /** A pattern claims the file, but it holds no data, or its schema is out of reach. */
  readonly skippedFor?: "no-data" | "out-of-reach";
}

/** The mark is global, because reports may pass between the `import` and `require` builds. */
const BODY = Symbol.for("expounder.report-body");

/** Attaches the blocks that a person reads, out of sight of `JSON.stringify` and `console.log`. */
export function withBody(report: FileReport, body: readonly Line[]): FileReport {
  return Object.defineProperty(report, BODY, { value: body });
}

/** A report that was copied, or read back from JSON, has none. */
export function bodyOf(report: FileReport): readonly Line[] | undefined {
  return (report as { [BODY]?: readonly Line[] })[BODY];
}

/** A copy of a report with some fields replaced. Unlike a spread, it keeps the blocks. */
export function amendReport(report: FileReport, changes: Partial<FileReport>): FileReport {
  const body = bodyOf(report);
  return body ? withBody({ ...report, ...changes }, body) : { ...report, ...changes };
}

/** A report with the warnings of another after its own. */
export function withWarnings(report: FileReport, other: FileReport): FileReport {
  if (!other.warnings) return report;
  const warnings = [...(report.warnings ?? []), ...other.warnings];
  return withBody({ ...report, warnings }, paragraphs(bodyOf(report) ?? [], bodyOf(other) ?? []));
}

/** Whether there is anything to tell of a file. */
export const isQuiet = ({ valid, warnings }: FileReport): boolean => valid && !warnings?.length;

const LANDMARK = Symbol.for("expounder.problem-landmark");

/** Attaches what tells a problem from its like in other items of a list, wherever in the list they stand. */
export function withLandmark(problem: FileProblem, landmark: string): FileProblem {
  return landmark === "" ? problem : Object.defineProperty(problem, LANDMARK, { value: landmark });
}

export function landmarkOf(problem: FileProblem): string {
  return (problem as { [LANDMARK]?: string })[LANDMARK] ?? "";
}
