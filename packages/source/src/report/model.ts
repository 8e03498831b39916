import type { Line } from "@expounder/printer";

/** One mistake in a file. It holds no secret, and no value. */
export interface FileProblem {
  /** A `Problem`'s kind, or `"syntax"`, `"duplicate-key"`, `"encoding"`, `"limit"`, `"unreadable"` or `"schema"`. */
  readonly kind: string;
  readonly path: readonly (string | number)[];
  readonly target: "value" | "key";
  /** One line, such as "should be a string". */
  readonly message: string;
  /** What the report says under the message, such as "did you mean uses?". */
  readonly hints: readonly string[];
  /** The key or value that was probably meant. */
  readonly suggestion?: unknown;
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
  /** Why the file, or the rest of it, could not be checked. It is among the `problems` too. */
  readonly error?: string;
  /** How many more lines of a JSON Lines file are invalid, besides those in `problems`. */
  readonly omittedLines?: number;
  /** Explaining stopped at its budget, so there may be more problems than these. */
  readonly incomplete?: boolean;
  /** No schema applies to the file. */
  readonly skipped?: boolean;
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
