import { fileURLToPath } from "node:url";
import { adapterFor, type OutputOf, type Schema, thrownBy } from "@expounder/runtime";
import { checkFile } from "./check/check-file.js";
import { checkInput } from "./check/check-input.js";
import { checkNow, checkSource } from "./check/check-now.js";
import { type SourceOptions, settingsOf } from "./check/options.js";
import { formatReports } from "./formats/format-reports.js";
import type { FileProblem, FileReport } from "./report/model.js";

/** A file's contents. Bytes are better than a string, since they tell their encoding. */
export type Source = string | Uint8Array;

/**
 * Checks a JSON, JSONC, JSON5, JSON Lines, YAML or TOML text, or Markdown's front matter, and says where in it each problem stands.
 *
 * @example
 * const report = explainSource(Config, readFileSync("app.yaml"), { file: "app.yaml" });
 * if (!report.valid) console.error(formatReports(report));
 */
export function explainSource(schema: Schema, source: Source, options?: SourceOptions): FileReport {
  return checkNow(schema, source, settingsOf(options), "explainSource");
}

/** {@link explainSource} for an asynchronous schema, or for a stream. */
export async function explainSourceAsync(
  schema: Schema,
  source: Source | AsyncIterable<Source>,
  options?: SourceOptions,
): Promise<FileReport> {
  adapterFor(schema);
  const isStream = Symbol.asyncIterator in Object(source);
  if (!isStream) checkSource(source, "explainSourceAsync");
  const chunks = isStream ? (source as AsyncIterable<Source>) : [source as Source];
  return checkInput({ chunks }, () => schema, settingsOf(options));
}

/**
 * Checks a file. JSON Lines is streamed. A file that cannot be read gets a report with an `error`.
 *
 * @example
 * const report = await explainFile(Event, "events.jsonl");
 */
export async function explainFile(schema: Schema, path: string | URL, options?: SourceOptions): Promise<FileReport> {
  adapterFor(schema);
  const file = typeof path === "string" ? path : fileURLToPath(path);
  return checkFile(path, () => schema, { ...settingsOf(options), file: options?.file ?? file });
}

/** What `ensureSource` throws. Its message is the plain report, with frames. */
export class SourceError extends Error {
  declare readonly file: string;
  declare readonly problems: readonly FileProblem[];

  constructor(report: FileReport, options?: Pick<SourceOptions, "messages" | "layout">) {
    super(formatReports(report, { messages: options?.messages, layout: options?.layout, theme: "none" }));
    // Not enumerable: an uncaught error should show the report, not the report and then its data.
    Object.defineProperties(this, { file: { value: report.file }, problems: { value: report.problems } });
  }

  static {
    Object.defineProperty(SourceError.prototype, "name", { value: "SourceError", writable: true, configurable: true });
  }
}

/**
 * Parses and checks a text, and gives the schema's output, or throws a `SourceError`. A YAML text
 * must be one document. JSON Lines gives an array, with one output for each line.
 *
 * @example
 * const config = ensureSource(Config, readFileSync("app.toml"), { file: "app.toml" });
 */
export function ensureSource<S extends Schema>(
  schema: S,
  source: Source,
  options: SourceOptions & ({ syntax: "jsonl" } | { file: `${string}.${"jsonl" | "ndjson"}` }),
): OutputOf<S>[];
export function ensureSource<S extends Schema>(schema: S, source: Source, options?: SourceOptions): OutputOf<S>;
export function ensureSource(schema: Schema, source: Source, options?: SourceOptions): unknown {
  let output: unknown;
  const report = checkNow(schema, source, settingsOf(options), "ensureSource", (kept) => {
    output = kept;
  });
  if (!report.valid) throw thrownBy(ensureSource, new SourceError(report, options));
  return output;
}
