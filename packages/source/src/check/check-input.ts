import type { Schema } from "@expounder/runtime";
import type { FileReport } from "../report/model.js";
import { type Syntax, syntaxOf } from "../syntax/detect.js";
import { directiveAt, guessSchemaName, schemaKeyOf } from "../syntax/directive.js";
import { loadParser, loadQuickParser } from "../syntax/lazy-parsers.js";
import { type Decoded, Decoder } from "../text/decode.js";
import { SourceText } from "../text/source-text.js";
import { type Ask, asksFor, type Judgement, judge, shapeFor, warningsFor } from "./judgement.js";
import type { Settings } from "./options.js";
import { mayBeMended, parseDecoded, reportOfFindings, reportOn, sizeFlaw } from "./whole-text.js";

export interface Input {
  readonly chunks: Iterable<Uint8Array | string> | AsyncIterable<Uint8Array | string>;
  /** In bytes, where it is known, so that a file past the limit is refused unread. */
  readonly size?: number;
}

/** Picks a document's schema, given the one that it names, and its value if it has one. `undefined` leaves it unchecked. */
export type SchemaPicker = (
  named: string | undefined,
  value?: unknown,
) => Promise<Schema | undefined> | Schema | undefined;

/** Enough of a file to tell its encoding and syntax. */
const HEAD = 64 * 1024;

async function* piecesOf(
  { chunks }: Input,
  encoding: string | undefined,
): AsyncGenerator<Decoded & { isLast: boolean }> {
  const decoder = new Decoder(encoding);
  let held: Uint8Array | string | undefined;
  for await (const chunk of chunks) {
    if (typeof held === "object" && typeof chunk === "object" && held.length < HEAD)
      held = Buffer.concat([held, chunk]);
    else {
      if (held !== undefined) yield { ...decoder.decode(held, false), isLast: false };
      held = chunk;
    }
  }
  yield { ...decoder.decode(held ?? "", true), isLast: true };
}

/** A schema that cannot be had must not hide a syntax error, which would stand with any schema. */
async function schemaIfAny(pick: SchemaPicker, text: string, syntax: Syntax): Promise<Schema | undefined> {
  try {
    return await pick(guessSchemaName(text, syntax));
  } catch {
    return undefined;
  }
}

/** Judges other versions of a text. None escapes its schema by spoiling the key that names it. */
export function trialJudge(
  pick: SchemaPicker,
  text: string,
  syntax: Syntax,
  settings: Settings,
): (ask: Ask) => Promise<Judgement> {
  const schemaFor = async ({ named, value }: Ask): Promise<Schema | undefined> => {
    const attempt = async (name: string | undefined): Promise<Schema | undefined> => pick(name, value);
    const schema = await attempt(named).catch(() => undefined);
    return schema ?? (named === undefined ? attempt(guessSchemaName(text, syntax)).catch(() => undefined) : undefined);
  };
  return async (ask) => judge(await schemaFor(ask), ask.value, settings, ask.document);
}

export async function isQuicklyValid(
  text: string,
  syntax: Syntax,
  pick: SchemaPicker,
  settings: Settings,
): Promise<boolean> {
  const values = (await loadQuickParser(syntax))?.(text);
  // It takes positions to tell which of several documents a modeline belongs to.
  if (!values || (values.length > 1 && /#.*\$schema/.test(text))) return false;
  for (const value of values) {
    const judgement = await judge(
      await pick(directiveAt(text, 0, syntax) ?? schemaKeyOf(value), value),
      value,
      settings,
    );
    if (judgement?.verdict.valid === false || warningsFor(judgement, settings).length > 0) return false;
  }
  return true;
}

async function checkText(
  decoded: Decoded,
  syntax: Syntax,
  pick: SchemaPicker,
  settings: Settings,
): Promise<FileReport> {
  const { text } = decoded;
  if (!decoded.flaw && (await isQuicklyValid(text, syntax, pick, settings)))
    return { file: settings.file, valid: true, problems: [] };
  const parser = await loadParser(syntax, text);
  const parsed = parseDecoded(decoded, parser);
  const judgements: Judgement[] = [];
  for (const { named, value, document } of asksFor(text, parsed, syntax))
    judgements.push(await judge(await pick(named, value), value, settings, document));
  const schema = parsed.flaws.length > 0 ? await schemaIfAny(pick, text, syntax) : judgements[0]?.schema;
  if (mayBeMended(text, parsed, judgements, settings)) {
    const { answeredAsync, findingsWithRepairs } = await import("../mending/index.js");
    const checked = {
      ...decoded,
      source: new SourceText(text),
      syntax,
      parser,
      parsed,
      judgements,
      shape: shapeFor(schema),
      settings,
    };
    const findings = await answeredAsync(findingsWithRepairs(checked), trialJudge(pick, text, syntax, settings));
    if (findings) return reportOfFindings(findings, settings);
  }
  return reportOn(text, parsed, judgements, schema, settings);
}

/** Checks a file of any syntax as it arrives. Positions are worked out only if it fails. */
export async function checkInput(input: Input, pick: SchemaPicker, settings: Settings): Promise<FileReport> {
  let syntax = settings.syntax;
  let lines: import("./json-lines.js").LineChecker | undefined;
  let whole: Decoded = { text: "" };
  let last: { named: string | undefined; schema: Schema | undefined } | undefined;
  for await (const piece of piecesOf(input, settings.encoding)) {
    syntax ??= syntaxOf(settings.file, piece.text);
    if (syntax !== "jsonl") {
      const tooLarge = sizeFlaw(input.size ?? whole.text.length + piece.text.length, syntax);
      whole = tooLarge ? { text: "", flaw: tooLarge } : { ...piece, text: whole.text + piece.text };
      if (whole.flaw) break;
      continue;
    }
    lines ??= new (await import("./json-lines.js")).LineChecker(await schemaIfAny(pick, piece.text, syntax), settings);
    for (const { value, line, settle } of lines.rows(piece, piece.isLast)) {
      const named = schemaKeyOf(value);
      if (value !== undefined && (!last || last.named !== named)) last = { named, schema: await pick(named, value) };
      const faulty = settle(value === undefined ? undefined : await judge(last?.schema, value, settings));
      if (!faulty) continue;
      const { answeredAsync, findingsWithRepairs } = await import("../mending/index.js");
      lines.explain(faulty, await answeredAsync(findingsWithRepairs(faulty), trialJudge(pick, line, syntax, settings)));
    }
    if (lines.isStopped) break;
  }
  return lines ? lines.finish() : checkText(whole, syntax as Syntax, pick, settings);
}
