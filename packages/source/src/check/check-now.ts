// A synchronous call cannot wait for anything to load, so this file, which the command line never loads, has it all.
import { adapterFor, type Schema, verdictOf } from "@expounder/runtime";
import { answered, findingsWithRepairs } from "../mending/index.js";
import type { FileReport } from "../report/model.js";
import { type Syntax, syntaxOf } from "../syntax/detect.js";
import { parseFrontMatter } from "../syntax/front-matter.js";
import { parseJson } from "../syntax/json.js";
import { parseJson5 } from "../syntax/json5.js";
import { parseToml } from "../syntax/toml.js";
import type { Flaw, Parser } from "../syntax/tree.js";
import { parseYaml } from "../syntax/yaml.js";
import { Decoder } from "../text/decode.js";
import { SourceText } from "../text/source-text.js";
import { excused } from "./excuses.js";
import { LineChecker, parseLine } from "./json-lines.js";
import { type Ask, type Judged, type Judgement, reread, shapeFor } from "./judgement.js";
import type { Settings } from "./options.js";
import { mayBeMended, parseDecoded, reportOfFindings, reportOn, sizeFlaw } from "./whole-text.js";

export const PARSERS: Readonly<Record<Syntax, Parser>> = {
  json: parseLine,
  jsonl: parseLine,
  jsonc: (text) => parseJson(text, true),
  json5: parseJson5,
  yaml: parseYaml,
  toml: parseToml,
  markdown: (text, isTrial) => parseFrontMatter(text, (syntax) => (inner) => PARSERS[syntax](inner, isTrial)),
};

export function checkSource(source: unknown, call: string): void {
  if (typeof source === "string" || ArrayBuffer.isView(source)) return;
  throw new TypeError(`${call}() takes a schema, then a file's contents as a string or as bytes.`);
}

/** The verdicts of a synchronous schema, for the call named `call`. */
export function judgeNow(schema: Schema, settings: Settings, call: string): (ask: Ask) => Judged {
  const adapter = adapterFor(schema);
  const judge = (value: unknown): Judged => ({ schema, value, verdict: verdictOf(adapter, schema, value, call, true) });
  return ({ value: parsed, document }) => {
    const first = judge(parsed);
    if (!document) return first;
    const value = reread(first, settings, document);
    const { verdict } = Object.is(value, first.value) ? first : judge(value);
    return { schema, value, verdict: verdict.valid ? verdict : excused(verdict, value, document, undefined) };
  };
}

/** With `keep`, the text must be one value, and `keep` is given the schema's output for it. */
export function checkNow(
  schema: Schema,
  source: string | Uint8Array,
  settings: Settings,
  call: string,
  keep?: (output: unknown) => void,
): FileReport {
  const judge = judgeNow(schema, settings, call);
  checkSource(source, call);
  const outputOf = (judgement: Judgement): unknown => (judgement?.verdict.valid ? judgement.verdict.output : undefined);
  const decoded = new Decoder(settings.encoding).decode(source, true);
  const syntax = settings.syntax ?? syntaxOf(settings.file, decoded.text);
  if (syntax === "jsonl") {
    const lines = new LineChecker(schema, settings);
    const outputs: unknown[] = [];
    for (const { value, settle } of lines.rows(decoded, true)) {
      const judgement = value === undefined ? undefined : judge({ value });
      const faulty = settle(judgement);
      if (faulty) lines.explain(faulty, answered(findingsWithRepairs(faulty), judge));
      if (keep) outputs.push(outputOf(judgement));
    }
    keep?.(outputs);
    return lines.finish();
  }
  const parser = PARSERS[syntax];
  let parsed = parseDecoded({ ...decoded, flaw: sizeFlaw(source.length, syntax) ?? decoded.flaw }, parser);
  const second = keep && parsed.documents[1]?.root;
  if (second) {
    const range = { start: second.start, end: second.start + 1 };
    const flaw: Flaw = { kind: "syntax", range, word: (messages) => messages.severalDocuments };
    parsed = { documents: parsed.documents.slice(0, 1), flaws: [...parsed.flaws, flaw] };
  }
  const judgements = parsed.documents.map((document) => judge({ value: document.root.value, document }));
  keep?.(outputOf(judgements[0]));
  if (!second && mayBeMended(decoded.text, parsed, judgements, settings)) {
    const text = new SourceText(decoded.text);
    const checked = { ...decoded, source: text, syntax, parser, parsed, judgements, shape: shapeFor(schema), settings };
    const findings = answered(findingsWithRepairs(checked), judge);
    if (findings) return reportOfFindings(findings, settings);
  }
  return reportOn(decoded.text, parsed, judgements, schema, settings);
}
