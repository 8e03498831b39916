import { isAbsolute, relative, resolve, sep } from "node:path";
import type { PrinterOptions } from "@expounder/printer";
import type { FileProblem, FileReport } from "../report/model.js";

export const FORMAT_NAMES = ["pretty", "compact", "json", "github", "gitlab", "sarif", "junit", "markdown"] as const;

/** The ways to write reports. */
export type FormatName = (typeof FORMAT_NAMES)[number];

/** How reports are written. Frames were drawn, and secrets masked, when the reports were made. */
export interface FormatOptions extends PrinterOptions {
  /** Default: `"pretty"`. */
  readonly format?: FormatName;
  /** The repository's folder, from which CI formats name files. Default: the CI's own, else the current one. */
  readonly root?: string;
  /** Warnings fail the run, so the totals claim no success and JUnit counts them as failures. Default: `false`. */
  readonly strict?: boolean;
}

/** What only the command line asks for. */
export interface RunOptions extends FormatOptions {
  /** The totals say how many problems `--fix` would mend. */
  readonly offersFix?: boolean;
}

/** A format writes what it can after each file, so that a long run shows its problems as it finds them. */
export interface Format {
  file?(report: FileReport, options: RunOptions): string;
  end(reports: readonly FileReport[], options: RunOptions): string;
}

/** A problem or a warning, and its file. */
export interface Remark {
  readonly file: string;
  readonly problem: FileProblem;
  readonly level: "error" | "warning";
}

export function remarksOf({ file, problems, warnings = [] }: FileReport): Remark[] {
  return [
    ...problems.map((problem): Remark => ({ file, problem, level: "error" })),
    ...warnings.map((problem): Remark => ({ file, problem, level: "warning" })),
  ];
}

/** What to annotate, file by file. A bad schema is one mistake, at the schema, however many files it blocks. */
export function annotated(reports: readonly FileReport[]): Remark[][] {
  const files = new Set(reports.map(({ file }) => file));
  return reports.filter(({ blockedBy }) => blockedBy === undefined || !files.has(blockedBy)).map(remarksOf);
}

/** A file as CI services want it: from the repository's root, with `/` and without `./`. */
export function repositoryPath(file: string, { root }: FormatOptions): string {
  if (/^https?:\/\//.test(file)) return file;
  const { GITHUB_WORKSPACE, CI_PROJECT_DIR } = process.env;
  const paths = [root || GITHUB_WORKSPACE || CI_PROJECT_DIR || ".", "."].map((from) => relative(from, resolve(file)));
  const inside = paths.find((path) => !isAbsolute(path) && path.split(sep)[0] !== "..");
  return (inside ?? file).split(sep).join("/");
}

/** Runners obey `##[` anywhere in a line, so it is escaped too, as are the characters that steer a terminal. */
export function jsonText(data: unknown): string {
  const unsafe = /(?<=##\w*)\[|[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g;
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify(data, undefined, 2).replace(unsafe, escaped)}\n`;
}
