import { fileURLToPath } from "node:url";
import { adapterFor, type OutputOf, type Schema, thrownBy, verdictOf } from "@expounder/runtime";
import { checkFile } from "./check/check-file.js";
import { checkInput } from "./check/check-input.js";
import { excused } from "./check/excuses.js";
import { LineChecker } from "./check/json-lines.js";
import { type Judged, type Judgement, reread } from "./check/judgement.js";
import { type Settings, type SourceOptions, settingsOf } from "./check/options.js";
import { parseDecoded, reportOn, sizeFlaw } from "./check/whole-text.js";
import { formatReports } from "./formats/format-reports.js";
import type { FileProblem, FileReport } from "./report/model.js";
import { type Syntax, syntaxOf } from "./syntax/detect.js";
import { parseFrontMatter } from "./syntax/front-matter.js";
import { parseJson } from "./syntax/json.js";
import { parseJson5 } from "./syntax/json5.js";
import { parseToml } from "./syntax/toml.js";
import type { Flaw, Parser, SourceDocument } from "./syntax/tree.js";
import { parseYaml } from "./syntax/yaml.js";
import { Decoder } from "./text/decode.js";

/** A file's contents. Bytes are better than a string, since they tell their encoding. */
export type Source = string | Uint8Array;

// A synchronous call cannot wait for a parser to load, so this file, which the command line never loads, has them all.
const PARSERS: Readonly<Record<Exclude<Syntax, "jsonl">, Parser>> = {
  json: (text) => parseJson(text, false),
  jsonc: (text) => parseJson(text, true),
  json5: parseJson5,
  yaml: parseYaml,
  toml: parseToml,
  markdown: (text) => parseFrontMatter(text, (syntax) => PARSERS[syntax]),
};

function checkSource(source: unknown, call: string): void {
  if (typeof source === "string" || ArrayBuffer.isView(source)) return;
  throw new TypeError(`${call}() takes a schema, then a file's contents as a string or as bytes.`);
}

/** With `keep`, the text must be one value, and `keep` is given the schema's output for it. */
function check(schema: Schema, source: Source, settings: Settings, call: string, keep?: (output: unknown) => void) {
  const adapter = adapterFor(schema);
  checkSource(source, call);
  const judge = (value: unknown): Judged => ({
    schema,
    value,
    verdict: verdictOf(adapter, schema, value, call, true),
  });
  const judgeDocument = (document: SourceDocument): Judged => {
    const first = judge(document.root.value);
    const value = reread(first, settings, document);
    const { verdict } = Object.is(value, first.value) ? first : judge(value);
    return { schema, value, verdict: verdict.valid ? verdict : excused(verdict, value, document, undefined) };
  };
  const outputOf = (judgement: Judgement): unknown => (judgement?.verdict.valid ? judgement.verdict.output : undefined);
  const decoded = new Decoder(settings.encoding).decode(source, true);
  const syntax = settings.syntax ?? syntaxOf(settings.file, decoded.text);
  if (syntax === "jsonl") {
    const lines = new LineChecker(schema, settings);
    const outputs: unknown[] = [];
    for (const { value, settle } of lines.rows(decoded, true)) {
      const judgement = judge(value);
      settle(judgement);
      if (keep) outputs.push(outputOf(judgement));
    }
    keep?.(outputs);
    return lines.finish();
  }
  let parsed = parseDecoded({ ...decoded, flaw: sizeFlaw(source.length, syntax) ?? decoded.flaw }, PARSERS[syntax]);
  const second = keep && parsed.documents[1]?.root;
  if (second) {
    const range = { start: second.start, end: second.start + 1 };
    const flaw: Flaw = { kind: "syntax", range, word: (messages) => messages.severalDocuments };
    parsed = { documents: parsed.documents.slice(0, 1), flaws: [...parsed.flaws, flaw] };
  }
  const judgements = parsed.documents.map(judgeDocument);
  keep?.(outputOf(judgements[0]));
  return reportOn(decoded.text, parsed, judgements, schema, settings);
}

/**
 * Checks a JSON, JSONC, JSON5, JSON Lines, YAML or TOML text, or Markdown's front matter, and says where in it each problem stands.
 *
 * @example
 * const report = explainSource(Config, readFileSync("app.yaml"), { file: "app.yaml" });
 * if (!report.valid) console.error(formatReports(report));
 */
export function explainSource(schema: Schema, source: Source, options?: SourceOptions): FileReport {
  return check(schema, source, settingsOf(options), "explainSource");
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
  const report = check(schema, source, settingsOf(options), "ensureSource", (kept) => {
    output = kept;
  });
  if (!report.valid) throw thrownBy(ensureSource, new SourceError(report, options));
  return output;
}
