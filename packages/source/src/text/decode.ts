import type { Flaw } from "../syntax/tree.js";

/** A piece of text. With a `flaw` it is the last, and ends where the bytes stop making sense. */
export interface Decoded {
  readonly text: string;
  readonly flaw?: Flaw;
  /** How the first line ended before it was decoded. */
  readonly lineBreak?: string;
}

/** UTF-16 is known by its byte-order mark, or by the zero byte in a first character that is ASCII. */
export function encodingOf([first, second, third]: Uint8Array, named: string | undefined): string {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  return named ?? (first === 0 ? "utf-16be" : second === 0 ? "utf-16le" : "utf-8");
}

/** Throws a `TypeError` unless `TextDecoder` knows the encoding. */
export function checkEncoding(encoding: string): void {
  try {
    new TextDecoder(encoding);
  } catch {
    const examples = "utf-8, utf-16le, windows-1252 or shift_jis";
    throw new TypeError(`There is no encoding ${JSON.stringify(encoding)}. Use a name such as ${examples}.`);
  }
}

/** Turns a file's chunks into text with `\n` line ends and no byte-order mark. It never guesses a code page. */
export class Decoder {
  readonly #named: string | undefined;
  #decoder: TextDecoder | undefined;
  #isAtStart = true;
  #isAfterReturn = false;
  #lineBreak: string | undefined;

  constructor(encoding?: string) {
    this.#named = encoding;
  }

  /** The first chunk should hold at least three bytes, if the file does. */
  decode(chunk: Uint8Array | string, isLast: boolean): Decoded {
    const { text: raw, flaw } = typeof chunk === "string" ? { text: chunk } : this.#fromBytes(chunk, isLast);
    let text = this.#isAtStart ? raw.replace(/^\ufeff+/, "") : raw;
    if (this.#isAfterReturn && text.startsWith("\n")) text = text.slice(1);
    if (raw !== "") [this.#isAtStart, this.#isAfterReturn] = [false, raw.endsWith("\r")];
    this.#lineBreak ??= (isLast ? /\r\n?|\n/ : /\r\n|\r(?!$)|\n/).exec(raw)?.[0];
    if (text.includes("\r")) text = text.replace(/\r\n?/g, "\n");
    const zero = text.indexOf("\0");
    if (zero < 0) return { text, flaw, lineBreak: this.#lineBreak };
    return { text: text.slice(0, zero), flaw: { kind: "encoding", word: (messages) => messages.notText } };
  }

  #fromBytes(bytes: Uint8Array, isLast: boolean): Decoded {
    this.#decoder ??= new TextDecoder(encodingOf(bytes, this.#named), { fatal: true });
    const decoder = this.#decoder;
    const { encoding } = decoder;
    try {
      // Some releases of Node read windows-1252 as Latin-1, unless they are told to stream.
      if (isLast && encoding === "utf-8") return { text: decoder.decode(bytes) };
      return { text: decoder.decode(bytes, { stream: true }) + (isLast ? decoder.decode() : "") };
    } catch {
      // The chunk may start inside a character that the one before it began.
      const lossy = new TextDecoder(encoding).decode(bytes).replace(/^\ufffd{1,3}/, "");
      const text = lossy.split("\ufffd", 1)[0] as string;
      return { text, flaw: { kind: "encoding", word: (messages) => messages.undecodable(encoding.toUpperCase()) } };
    }
  }
}
