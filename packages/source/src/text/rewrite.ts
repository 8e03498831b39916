import { cached } from "@expounder/values";
import { inOrder, type Splice, spliced } from "./splices.js";

/**
 * Makes splices of a decoded text in the text as it is stored, with its byte-order mark and its own line ends.
 * A new line ends like the one that it is put into.
 */
export function rewriteText(stored: string, splices: readonly Splice[]): string {
  let skipped = /^\ufeff*/.exec(stored)?.[0].length ?? 0;
  let pair = stored.indexOf("\r\n");
  const storedOffset = (offset: number): number => {
    for (; pair >= 0 && pair < offset + skipped; pair = stored.indexOf("\r\n", pair + 2)) skipped++;
    return offset + skipped;
  };
  const breaks = /\r\n?|\n/g;
  const breakAfter = (offset: number): string | undefined => {
    breaks.lastIndex = offset;
    return breaks.exec(stored)?.[0];
  };
  const moved = inOrder(splices).map((splice) => {
    const [start, end] = [storedOffset(splice.start), storedOffset(splice.end)];
    return { start, end, text: splice.text.replaceAll("\n", () => breakAfter(start) ?? breakAfter(0) ?? "\n") };
  });
  return spliced(stored, moved);
}

/** Some releases of Node read windows-1252 as Latin-1, unless they are told to stream. */
function decode(bytes: Uint8Array, decoder: TextDecoder): string {
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

const tables = new Map<string, Map<string, number[]>>();

/** The platform reads code pages but writes none, so each character's bytes are found by reading all of one or two. */
function tableOf(encoding: string): Map<string, number[]> {
  const [table, decoder] = [new Map<string, number[]>(), new TextDecoder(encoding)];
  const learn = (...bytes: number[]): boolean => {
    const text = decode(Uint8Array.from(bytes), decoder);
    if (text.length !== 1 || text === "\ufffd") return false;
    if (!table.has(text)) table.set(text, bytes);
    return true;
  };
  const all = [...Array(256).keys()];
  for (const first of all.filter((byte) => !learn(byte))) for (const second of all) learn(first, second);
  return table;
}

function encode(text: string, encoding: string): Buffer {
  if (encoding === "utf-8" || encoding === "utf-16le") return Buffer.from(text, encoding);
  if (encoding === "utf-16be") return Buffer.from(text, "utf16le").swap16();
  const table = cached(tables, encoding, () => tableOf(encoding));
  return Buffer.from([...text].flatMap((character) => table.get(character) ?? []));
}

/** {@link rewriteText} for bytes. It gives `undefined` where the encoding cannot be written without a loss. */
export function rewriteBytes(bytes: Uint8Array, encoding: string, splices: readonly Splice[]): Uint8Array | undefined {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  const stored = decode(bytes, decoder);
  const text = rewriteText(stored, splices);
  const written = encode(text, decoder.encoding);
  return encode(stored, decoder.encoding).equals(bytes) && decode(written, decoder) === text ? written : undefined;
}
