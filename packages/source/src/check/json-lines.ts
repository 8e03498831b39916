import type { Schema } from "@expounder/runtime";
import { LONGEST_LINE, MOST_LINE_PROBLEMS } from "../limits.js";
import type { Checked } from "../mending/index.js";
import type { Finding } from "../report/findings.js";
import type { FileReport } from "../report/model.js";
import { ReportBuilder } from "../report/report-builder.js";
import { withCausesNamed } from "../syntax/causes.js";
import { limitFlaw, syntaxFlaw } from "../syntax/flaws.js";
import { parseJson } from "../syntax/json.js";
import { quickJson } from "../syntax/json-quick.js";
import type { Flaw, Parsed } from "../syntax/tree.js";
import type { Decoded } from "../text/decode.js";
import { SourceText } from "../text/source-text.js";
import { findingFor, type Judgement, shapeFor, warningsFor } from "./judgement.js";
import type { Settings } from "./options.js";

/** Each error from `JSON.parse` leaves garbage that is slow to go, so it is not tried this soon after a broken line. */
const WARY_LINES = 100;

export const parseLine = (line: string): Parsed => parseJson(line, false);

/** A line's value, waiting for the schema's verdict. */
export interface Row {
  readonly line: string;
  /** `undefined` for a line that does not parse, which takes no verdict. */
  readonly value: unknown;
  /** Gives the line back if there is something to tell of it. Pass that on to `explain`. */
  settle(judgement: Judgement): Checked | undefined;
}

/** Checks JSON Lines piece by piece. It holds one line at a time, and a bounded number of problems. */
export class LineChecker {
  /** The schema that tells the secrets of lines that cannot be parsed. */
  schema: Schema | undefined;
  readonly #settings: Settings;
  readonly #builder: ReportBuilder;
  #number = 0;
  #partial = "";
  #isStopped = false;
  #lastBroken = Number.NEGATIVE_INFINITY;

  constructor(schema: Schema | undefined, settings: Settings) {
    this.schema = schema;
    this.#settings = settings;
    this.#builder = new ReportBuilder(settings.file, settings.printer);
  }

  /** Nothing after a line that is too long, or cannot be decoded, is read. */
  get isStopped(): boolean {
    return this.#isStopped;
  }

  /** The rows that a piece of text completes. Settle each before taking the next. */
  *rows({ text, flaw }: Decoded, isLast: boolean): Generator<Row> {
    const lines = text.split("\n");
    lines[0] = this.#partial + lines[0];
    this.#partial = isLast && !flaw ? "" : (lines.pop() as string);
    for (const line of lines) {
      if (line.length > LONGEST_LINE) return this.#stopAtLongLine();
      if (this.#number === 0 && /^[[{]\s*$/.test(line)) {
        return this.#stop(syntaxFlaw("not-lines", { start: 0, end: 1 }), line);
      }
      this.#number++;
      const row = this.#rowOf(line);
      if (row) yield row;
    }
    if (flaw) this.#stop(flaw, this.#partial);
    else if (this.#partial.length > LONGEST_LINE) this.#stopAtLongLine();
  }

  /** Adds the findings on a line, which a line that no repair makes to parse has none of. */
  explain({ parsed, source }: Checked, findings: readonly (readonly Finding[])[] | undefined): void {
    const { printer } = this.#settings;
    this.#builder.add(findings?.flat() ?? parsed.flaws.map((flaw) => findingFor(flaw, source, this.schema, printer)));
  }

  finish(): FileReport {
    return this.#builder.finish();
  }

  get #isFull(): boolean {
    return this.#builder.count >= Math.max(MOST_LINE_PROBLEMS, this.#settings.printer.maxProblems ?? 0);
  }

  #stopAtLongLine(): void {
    this.#stop(limitFlaw("line", LONGEST_LINE, { start: 0, end: 0 }), "");
  }

  #stop(flaw: Flaw, line: string): void {
    this.#isStopped = true;
    this.#builder.add([findingFor(flaw, new SourceText(line, this.#number + 1), this.schema, this.#settings.printer)]);
  }

  #rowOf(written: string): Row | undefined {
    // Files that were joined together have a byte-order mark at each seam.
    const line = written.charCodeAt(0) === 0xfeff ? written.slice(1) : written;
    if (line.trim() === "") return undefined;
    const quick = this.#number - this.#lastBroken < WARY_LINES ? undefined : quickJson(line);
    const parsed = quick ? undefined : parseLine(line);
    const value = quick ? quick[0] : parsed?.documents[0]?.root.value;
    if (value === undefined) this.#lastBroken = this.#number;
    const settle = (judgement: Judgement): Checked | undefined => {
      const isFlawed = parsed !== undefined && parsed.documents[0]?.blemishes.length !== 0;
      const isValid = !isFlawed && judgement?.verdict.valid !== false;
      if (
        isValid &&
        (this.#builder.warningCount >= MOST_LINE_PROBLEMS || warningsFor(judgement, this.#settings).length === 0)
      )
        return undefined;
      if (isValid || !this.#isFull) return this.#checked(line, parsed ?? parseLine(line), judgement);
      this.#builder.omitLine();
      return undefined;
    };
    return { line, value, settle };
  }

  #checked(line: string, parsed: Parsed, judgement: Judgement): Checked {
    return {
      source: new SourceText(line, this.#number),
      syntax: "jsonl",
      parser: parseLine,
      parsed: withCausesNamed(parsed, line),
      judgements: parsed.documents.map(() => judgement),
      shape: shapeFor(this.schema),
      settings: this.#settings,
    };
  }
}
