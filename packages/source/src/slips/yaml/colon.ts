import { insert, replace } from "../../text/splices.js";
import { type Slip, saying } from "../slip.js";
import type { LineRule } from "./lines.js";

const NAME = /^(?:"[^"]*"|'[^']*'|[\p{L}\p{N}_$/.@][\p{L}\p{N}_$/.@*-]*)/u;

/** A key without its colon, without the space after that, or with `=` in its place. */
export const colon: LineRule = (line) => {
  const [start, body] = [line.start + line.dashes, line.body.slice(line.dashes)];
  const name = NAME.exec(body)?.[0];
  if (!name) return [];
  const [end, rest] = [start + name.length, body.slice(name.length)];
  const range = { start, end };
  if (/^:(?!\/\/)\S/.test(rest))
    return [
      { range: { start: end, end: end + 1 }, splices: [insert(end + 1, " ")], word: saying("space-after-colon") },
    ];
  const equals = /^ *= *(?=\S)/.exec(rest)?.[0];
  if (equals) {
    const splices = [replace({ start: end, end: end + equals.length }, ": ")];
    return [{ range, splices, word: saying("equals-for-colon"), doubt: "untyped" }];
  }
  const word: Slip["word"] = (messages) => messages.syntaxFault("missing-colon");
  // Any sentence becomes a key and a value by a colon after its first word.
  const doubt = /^ +[^\s"'[{#]\S* +[^\s#]/.test(rest) ? "untyped" : undefined;
  return /^( (?! *:(\s|$))|$)/.test(rest) ? [{ range, splices: [insert(end, ":")], word, doubt }] : [];
};
