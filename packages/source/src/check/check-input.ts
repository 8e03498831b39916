import type { Schema } from "@expounder/runtime";
import type { FileReport } from "../report/model.js";
import { type Syntax, syntaxOf } from "../syntax/detect.js";
import { directiveAt, guessSchemaName, schemaKeyOf } from "../syntax/directive.js";
import { loadParser, loadQuickParser } from "../syntax/lazy-parsers.js";
import { type Decoded, Decoder } from "../text/decode.js";
import { type Judgement, judge, warningsFor } from "./judgement.js";
import type { Settings } from "./options.js";
import { parseDecoded, reportOn, sizeFlaw } from "./whole-text.js";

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

async function isQuicklyValid(text: string, syntax: Syntax, pick: SchemaPicker, settings: Settings): Promise<boolean> {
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
  const parsed = parseDecoded(decoded, await loadParser(syntax, text));
  const judgements: Judgement[] = [];
  let [directive, offset]: [string | undefined, number] = [undefined, 0];
  for (const document of parsed.documents) {
    const { root } = document;
    // A modeline holds until the next one.
    directive = directiveAt(text, offset, syntax) ?? directive;
    offset = text.indexOf("\n", root.end) + 1;
    judgements.push(
      await judge(await pick(directive ?? schemaKeyOf(root.value), root.value), root.value, settings, document),
    );
  }
  const schema = parsed.flaws.length > 0 ? await schemaIfAny(pick, text, syntax) : undefined;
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
      whole = tooLarge ? { text: "", flaw: tooLarge } : { text: whole.text + piece.text, flaw: piece.flaw };
      if (whole.flaw) break;
      continue;
    }
    lines ??= new (await import("./json-lines.js")).LineChecker(await schemaIfAny(pick, piece.text, syntax), settings);
    for (const { value, settle } of lines.rows(piece, piece.isLast)) {
      const named = schemaKeyOf(value);
      if (!last || last.named !== named) last = { named, schema: await pick(named, value) };
      settle(await judge(last.schema, value, settings));
    }
    if (lines.isStopped) break;
  }
  return lines ? lines.finish() : checkText(whole, syntax as Syntax, pick, settings);
}
