import { appendFileSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { detectTheme, type PrinterOptions, type ThemeName } from "@expounder/printer";
import { type FileReport, fileErrorCause, formatOf, markdownText, type RunOptions } from "@expounder/source";
import { visible } from "@expounder/values";
import type { Check } from "./arguments.js";
import { Stop } from "./stop.js";
import { tell, write } from "./streams.js";

const LARGEST_SUMMARY = 2 ** 20;

export function themeFor({ color, theme }: Check, stream: NodeJS.WriteStream | undefined): ThemeName {
  if (color === "never") return "none";
  return theme ?? detectTheme(stream, color === "always" ? { ...process.env, FORCE_COLOR: "1" } : process.env);
}

/** Where reports go: standard output, or `--output` with a readable log on standard error. */
export class Output {
  readonly #check: Check;
  readonly #stream: NodeJS.WriteStream;
  readonly #options: RunOptions;
  /** The files whose problems have been shown, and the warnings that many files share. */
  readonly #shown = new Set<string>();
  hasEnded = false;

  constructor(check: Check, printer: PrinterOptions) {
    const usual = process.env.GITHUB_ACTIONS === "true" ? "github" : "pretty";
    this.#check = check;
    // A diff, or the mended standard input, has standard output to itself.
    const isTaken = check.mending === "diff" || (check.mending === "fix" && check.inputs.includes("-"));
    this.#stream = check.output === undefined && !isTaken ? process.stdout : process.stderr;
    const format = check.output === undefined ? (check.format ?? usual) : usual;
    this.#options = {
      ...printer,
      format,
      strict: check.isStrict,
      offersFix: check.mending !== "fix",
      theme: themeFor(check, this.#stream),
    };
  }

  /** Shows a fault in a schema on standard error, once, however many files use the schema. */
  async showFault({ report }: Stop): Promise<void> {
    if (report && this.#isNew(report.file)) await this.#toStderr(report);
  }

  async file(report: FileReport): Promise<void> {
    const [warning] = report.warnings ?? [];
    if (report.valid && !warning) return;
    // The totals name the other files that one schema leaves unchecked.
    if (!this.#isNew(report.skippedFor && warning ? warning.message : report.file)) return;
    // What could not be checked is an error of the run, so a person finds it on standard error.
    if (report.error !== undefined) await this.#toStderr(report);
    else await write(this.#stream, formatOf(this.#options).file?.(report, this.#options) ?? "");
  }

  /** A run that `isCutShort` has told its cause already, so a person needs no totals. */
  async end(reports: readonly FileReport[], isCutShort: boolean): Promise<void> {
    this.hasEnded = true;
    const { output, format } = this.#check;
    if (output !== undefined) {
      const options = { ...this.#options, format, theme: themeFor(this.#check, undefined) };
      const { file, end } = formatOf(options);
      save(output, reports.map((report) => file?.(report, options) ?? "").join("") + end(reports, options));
    }
    if (this.#options.format === "github") await this.#summarise(reports);
    if (isCutShort && this.#options.format === "pretty") return;
    await write(this.#stream, formatOf(this.#options).end(reports, this.#options));
  }

  #isNew(name: string): boolean {
    return this.#shown.size < this.#shown.add(name).size;
  }

  #toStderr(report: FileReport): Promise<void> {
    const format = this.#options.format === "compact" ? "compact" : "pretty";
    const options = { ...this.#options, format, theme: themeFor(this.#check, process.stderr) } as const;
    return write(process.stderr, formatOf(options).file?.(report, options) ?? "");
  }

  /** The limit is for the whole step, whose other commands may have written to the summary too. */
  async #summarise(reports: readonly FileReport[]): Promise<void> {
    const path = process.env.GITHUB_STEP_SUMMARY;
    if (!path) return;
    try {
      const room = LARGEST_SUMMARY - (statSync(path, { throwIfNoEntry: false })?.size ?? 0);
      const text = `\n${markdownText(reports, this.#options, room)}`;
      if (Buffer.byteLength(text) <= room) appendFileSync(path, text);
    } catch (error) {
      await tell(`The step summary ${visible(path)} cannot be written: ${fileErrorCause(error)}.`);
    }
  }
}

function save(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  } catch (error) {
    throw new Stop(`The output ${path} cannot be written: ${fileErrorCause(error)}.`);
  }
}
