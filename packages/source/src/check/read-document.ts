import type { Explanation } from "@expounder/model";
import { documentFindings } from "../report/findings.js";
import type { FileReport } from "../report/model.js";
import { ReportBuilder } from "../report/report-builder.js";
import { syntaxOf } from "../syntax/detect.js";
import { quickJson } from "../syntax/json-quick.js";
import { loadParser } from "../syntax/lazy-parsers.js";
import type { Parsed } from "../syntax/tree.js";
import { Decoder } from "../text/decode.js";
import { SourceText } from "../text/source-text.js";
import type { Settings } from "./options.js";
import { parseDecoded, reportOn, sizeFlaw } from "./whole-text.js";

/** A file's value, which can be explained in the file's own text if it turns out to be wrong. */
export interface ReadDocument {
  readonly value: unknown;
  report(explanation: Explanation): Promise<FileReport>;
}

/** Reads the first document of a file that the program itself needs, such as a schema. Comments are allowed. */
export async function readDocument(bytes: Uint8Array, settings: Settings): Promise<ReadDocument | FileReport> {
  const { text, flaw } = new Decoder().decode(bytes, true);
  const found = syntaxOf(settings.file, text);
  const syntax = found === "json" || found === "jsonl" ? "jsonc" : found;
  const decoded = { text, flaw: sizeFlaw(bytes.length, syntax) ?? flaw };
  const parse = async (): Promise<Parsed> => parseDecoded(decoded, await loadParser(syntax, text));
  const quick = syntax === "jsonc" && !decoded.flaw ? quickJson(text) : undefined;
  const parsed = quick ? undefined : await parse();
  if (parsed?.flaws.length) return reportOn(text, parsed, [], undefined, settings);
  return {
    value: quick ? quick[0] : parsed?.documents[0]?.root.value,
    async report(explanation) {
      const [document] = (parsed ?? (await parse())).documents;
      const builder = new ReportBuilder(settings.file, settings.printer);
      if (document) builder.add(documentFindings(document, new SourceText(text), explanation, settings.printer));
      return builder.finish();
    },
  };
}
