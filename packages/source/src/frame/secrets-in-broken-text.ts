import { looksSecret, type Redact, type Shape } from "@expounder/core";
import type { Range } from "../syntax/tree.js";
import { secretWordTest } from "./secret-words.js";
import { overlaps, type Secrets } from "./secrets.js";
import { embeddedIn, wordsOf } from "./secrets-in-prose.js";

/** How far before a frame a secret's key is looked for. */
const LOOK_BACK = 200_000;
const KEY = String.raw`(?:"[^"\n]{1,200}"|'[^'\n]{1,200}'|[\w$./-]{1,200})`;
const STARTS_WITH_KEY = new RegExp(String.raw`^[\s{-]*(?:${KEY}(?::\s|:$|\s+=\s|(?<="):)|\[.*\]\s*$)`);
const AFTER_KEY = /["']?[ \t]*[:=]?[ \t]*/y;
/** A JSON scalar that surely ends where it seems to. */
const WHOLE_VALUE = /(?:"(?:[^"\\\n]|\\.)*"|-?\d[\d.]*)(?=,\s*"[^"\n]*"\s*:|[ \t]*[,}\]]*[ \t]*$|[}\]]+,[{["])/my;

const indentOf = (line: string): number => (line.match(/^[ \t]*/)?.[0] ?? "").replaceAll("\t", "        ").length;
const countOf = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/**
 * The secrets of a text that cannot be parsed. Any word that may be a secret's key hides what
 * follows it, until a line that surely starts something else.
 */
export class BrokenTextSecrets implements Secrets {
  readonly #text: string;
  readonly #isSecretWord: ((word: string) => boolean) | undefined;

  constructor(text: string, shape: Shape | undefined, redact: Redact | undefined) {
    this.#text = text;
    this.#isSecretWord = redact === false ? undefined : withAnchors(secretWordTest(shape, redact), text);
  }

  isContext({ start, end }: Range): boolean {
    return !/^\s*($|#|\/\/|\/?\*)/.test(this.#text.slice(start, end));
  }

  within(region: Range): Range[] {
    const isSecretWord = this.#isSecretWord;
    if (!isSecretWord) return [];
    const from = Math.max(0, region.start - LOOK_BACK);
    const text = this.#text.slice(from, region.end + 200);
    const found: Range[] = [];
    let [previous, reached] = ["", 0];
    for (const { 0: word, index } of wordsOf(text)) {
      if (index >= reached) {
        // As in { name: "DB_PASSWORD", value: "..." }, in either order.
        const near = word === "value" ? [...wordsOf(text.slice(Math.max(0, index - 200), index + 200))] : [];
        const isPhrase = text[index - 1] === " " && looksSecret(`${previous} ${word}`) && !looksSecret(previous);
        if (isSecretWord(word) || isPhrase || near.some(([other]) => isSecretWord(other))) {
          const ranges = reachOf(text, index, index + word.length);
          reached = ranges.at(-1)?.end ?? reached;
          for (const { start, end } of ranges) found.push({ start: from + start, end: from + end });
        }
      }
      previous = word;
    }
    const written = this.#text.slice(region.start, region.end + 200);
    // JSON may write the slashes of a URL as `\/`.
    const embedded = [written, written.replaceAll(":\\/\\/", "  ://")].flatMap((form) =>
      embeddedIn(form, region.start),
    );
    return [...found, ...embedded].filter((range) => overlaps(range, region));
  }
}

/** An anchor whose alias stands under a secret's key names a secret too. */
function withAnchors(isSecretWord: (word: string) => boolean, text: string): (word: string) => boolean {
  const aliases = text.includes("&") ? text.matchAll(/(?<![\w-])([\w-]+)["']?:\s+(?:<<: +|- +|\[ *)?\*([\w-]+)/g) : [];
  const anchors = new Set([...aliases].flatMap(([, key = "", name]) => (isSecretWord(key) ? [name] : [])));
  return (word) => anchors.has(word) || isSecretWord(word);
}

/** What may belong to the value of the key that stands between two offsets. */
function reachOf(text: string, keyStart: number, keyEnd: number): Range[] {
  AFTER_KEY.lastIndex = keyEnd;
  const separator = AFTER_KEY.exec(text)?.[0] ?? "";
  const start = keyEnd + separator.length;
  WHOLE_VALUE.lastIndex = start;
  const whole = /["'].*[:=]/.test(separator) ? WHOLE_VALUE.exec(text)?.[0] : undefined;
  if (whole) return [{ start, end: start + whole.length }];

  const endOfLine = (offset: number): number =>
    text.includes("\n", offset) ? text.indexOf("\n", offset) : text.length;
  let end = endOfLine(start);
  const [head, rest] = [text.slice(text.lastIndexOf("\n", keyStart) + 1, keyStart), text.slice(start, end)];
  const isTable = /^\s*\[[^:=,{]*$/.test(head) && /^[^:=,]*\]\s*(#.*)?$/.test(rest);
  const holdsKeys = isTable || /^([{[]|&\S+)?\s*$/.test(rest);
  const ranges = holdsKeys ? [] : [{ start, end }];
  if (/^\s*(#|\/\/)/.test(head)) return ranges;

  const indent = indentOf(head.replace(/^[\s-]*/, (dashes) => dashes.replaceAll("-", " ")));
  let [brackets, fences] = [0, 0];
  for (let line = isTable ? "" : rest; end < text.length; ) {
    const bare = line.replace(/"(?:[^"\\]|\\.)*"/g, "");
    brackets += countOf(bare, /[{[]/g) - countOf(bare, /[}\]]/g);
    fences += countOf(line, /"""|'''/g);
    const lineStart = end + 1;
    end = endOfLine(lineStart);
    line = text.slice(lineStart, end);
    const key = fences % 2 === 0 ? STARTS_WITH_KEY.exec(line)?.[0] : undefined;
    const isItem = /^\s*-/.test(line) && indentOf(line) === indent;
    const isOutside = isTable ? /^\s*\[/.test(line) : indentOf(line) <= indent && !isItem;
    if (key !== undefined && brackets <= 0 && isOutside) break;
    if (/^[\s{}[\],]*$/.test(line)) continue;
    // Under a key that holds text, a line that looks like a key is text too.
    const isKeyShown =
      holdsKeys && key !== undefined && !ranges.some((range) => /^[|>]/.test(text.charAt(range.start)));
    const kept = isKeyShown ? key.length : 0;
    ranges.push({ start: lineStart + kept + Math.max(0, line.slice(kept).search(/\S/)), end });
  }
  return ranges;
}
