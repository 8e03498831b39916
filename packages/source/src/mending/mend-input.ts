import { isQuicklyValid, type SchemaPicker, trialJudge } from "../check/check-input.js";
import type { Settings } from "../check/options.js";
import { sizeFlaw } from "../check/whole-text.js";
import { LONGEST_LINE } from "../limits.js";
import { type Syntax, syntaxOf } from "../syntax/detect.js";
import { loadParser } from "../syntax/lazy-parsers.js";
import { Decoder, encodingOf } from "../text/decode.js";
import { answeredAsync } from "./answers.js";
import { mendStored, type Part, unchanged } from "./mend-stored.js";

/** Enough of a file to tell its syntax, where its name does not. */
const HEAD = 64 * 1024;

/** How many of some bytes are whole lines. In no encoding is a line break a part of another character. */
function wholeLines(bytes: Buffer, encoding: string): number {
  const size = encoding.startsWith("utf-16") ? 2 : 1;
  const unitAt = (at: number): number =>
    encoding === "utf-16be" ? bytes.readUIntBE(at, size) : bytes.readUIntLE(at, size);
  const last = bytes.length - (bytes.length % size) - size;
  // A return at the very end may be the half of a pair.
  for (let at = last; at >= 0; at -= size) if (unitAt(at) === 10 || (unitAt(at) === 13 && at < last)) return at + size;
  return 0;
}

/**
 * Mends a file as it arrives, and gives all of it back in parts. JSON Lines is mended piece by piece.
 * What cannot be read, or is past a limit, passes through as it is.
 */
export async function* mendInput(
  chunks: AsyncIterable<Uint8Array>,
  pick: SchemaPicker,
  given: Settings,
  guesses: boolean,
): AsyncGenerator<Part> {
  let [held, size, line, isGivenUp] = [[] as Uint8Array[], 0, 1, false];
  let [settings, syntax]: [Settings, Syntax?] = [given];
  const settle = (head: Uint8Array): Syntax => {
    settings = { ...given, encoding: new TextDecoder(encodingOf(head, given.encoding)).encoding };
    return given.syntax ?? syntaxOf(given.file, new Decoder(given.encoding).decode(head, false).text);
  };
  const mend = async (bytes: Uint8Array, known: Syntax): Promise<Part> => {
    const decoded = new Decoder(settings.encoding).decode(bytes, true);
    const { text } = decoded;
    // A value of several lines is no JSON Lines, and its lines must not be mended as if it were.
    isGivenUp = decoded.flaw !== undefined || (known === "jsonl" && line === 1 && /^[[{][ \t]*\n/.test(text));
    const isValid =
      known !== "jsonl" && !guesses && (await isQuicklyValid(text, known, pick, settings).catch(() => true));
    if (isGivenUp || isValid) return unchanged(bytes);
    const job = { guesses, syntax: known, parser: await loadParser(known, text), settings };
    const judge = trialJudge(pick, known === "jsonl" ? "" : text, known, settings);
    const part = await answeredAsync(mendStored(bytes, decoded, job, line), judge);
    line += text.split("\n").length - 1;
    return part;
  };
  for await (const chunk of chunks) {
    held.push(chunk);
    size += chunk.length;
    if (size >= HEAD || (size > 3 && (given.syntax ?? syntaxOf(given.file, "")) === "jsonl"))
      syntax ??= settle(Buffer.concat(held));
    if (syntax === "jsonl" && !isGivenUp && (chunk.includes(10) || chunk.includes(13))) {
      const bytes = Buffer.concat(held);
      const end = wholeLines(bytes, settings.encoding as string);
      [held, size] = [[bytes.subarray(end)], size - end];
      if (end > 0) yield await mend(bytes.subarray(0, end), syntax);
    }
    isGivenUp ||=
      syntax !== undefined && (sizeFlaw(size, syntax) !== undefined || (syntax === "jsonl" && size > 4 * LONGEST_LINE));
    if (!isGivenUp) continue;
    for (const each of held) yield unchanged(each);
    [held, size] = [[], 0];
  }
  const rest = Buffer.concat(held);
  if (rest.length > 0) yield await mend(rest, syntax ?? settle(rest));
}
