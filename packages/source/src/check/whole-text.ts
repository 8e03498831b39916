import type { Schema } from "@expounder/runtime";
import { LARGEST_FILE } from "../limits.js";
import type { Finding } from "../report/findings.js";
import { type FileReport, withWarnings } from "../report/model.js";
import { ReportBuilder } from "../report/report-builder.js";
import { withCausesNamed } from "../syntax/causes.js";
import type { Syntax } from "../syntax/detect.js";
import { limitFlaw } from "../syntax/flaws.js";
import type { Flaw, Parsed, Parser, SourceDocument } from "../syntax/tree.js";
import type { Decoded } from "../text/decode.js";
import { SourceText } from "../text/source-text.js";
import { findingFor, findingsIn, type Judgement, remarksOn } from "./judgement.js";
import type { Settings } from "./options.js";

export function sizeFlaw(size: number, syntax: Syntax): Flaw | undefined {
  return size > LARGEST_FILE[syntax] ? limitFlaw("size", LARGEST_FILE[syntax]) : undefined;
}

export function parseDecoded({ text, flaw }: Decoded, parser: Parser): Parsed {
  return flaw ? { documents: [], flaws: [flaw] } : withCausesNamed(parser(text), text);
}

/** The report on a parsed text, given a judgement for each document. `schema` tells the secrets of broken ones. */
export function reportOn(
  text: string,
  { documents, flaws }: Parsed,
  judgements: readonly Judgement[],
  schema: Schema | undefined,
  settings: Settings,
): FileReport {
  const { file, printer } = settings;
  const source = new SourceText(text);
  const parts = [
    ...flaws.map((flaw) => ({
      start: flaw.range?.start ?? 0,
      find: () => [findingFor(flaw, source, schema, printer)],
    })),
    ...documents.map((document, index) => ({
      start: document.root.start,
      find: () => findingsIn(document, source, judgements[index], settings),
    })),
  ];
  const builder = new ReportBuilder(file, printer);
  for (const { find } of parts.sort((a, b) => a.start - b.start)) builder.add(find());
  return builder.finish();
}

/** Whether a text has faults for which repairs are worth trying. */
export function mayBeMended(
  text: string,
  { documents, flaws }: Parsed,
  judgements: readonly Judgement[],
  settings: Settings,
): boolean {
  const hasFault = (document: SourceDocument, index: number): boolean =>
    document.blemishes.length > 0 ||
    judgements[index]?.verdict.valid === false ||
    remarksOn(document, text, judgements[index], settings).problems.some(({ fixes }) => fixes);
  return flaws.some(({ kind }) => kind === "syntax" || kind === "duplicate-key") || documents.some(hasFault);
}

export function reportOfFindings(documents: readonly (readonly Finding[])[], { file, printer }: Settings): FileReport {
  const builder = new ReportBuilder(file, printer);
  for (const findings of documents) builder.add(findings);
  return builder.finish();
}

/** The report on a file that could not be checked at all. */
export function refusal(kind: "unreadable" | "schema", message: string, settings: Settings): FileReport {
  return reportOn("", { documents: [], flaws: [{ kind, word: () => message }] }, [], undefined, settings);
}

/** A report with one more warning, which is about the whole file. */
export function warned(
  report: FileReport,
  kind: "unchecked" | "shared-name",
  word: Flaw["word"],
  settings: Settings,
): FileReport {
  return withWarnings(report, reportOn("", { documents: [], flaws: [{ kind, word }] }, [], undefined, settings));
}
