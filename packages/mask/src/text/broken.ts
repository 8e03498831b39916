import type { Redact, Shape } from "@expounder/model";
import { nearestSpelling, overlaps, type Range, textMemo } from "@expounder/values";
import { EVERY_KEY, secretKeysOf } from "../marks.js";
import { looksSecret } from "../names.js";
import { stepsOf } from "../redact-option.js";
import { embeddedSecrets } from "./embedded.js";
import { wordsOf } from "./prose.js";

/** How far before a frame a secret's key is looked for. */
const LOOK_BACK = 200_000;
const STARTS_WITH_KEY = /^[\s-]*(?:"[^"\n]{1,200}"|'[^'\n]{1,200}'|[\w$./-]{1,200})(?::\s|:$|\s+=\s|(?<="):)/;
const TABLE_HEADER = /^\s*\[[\w."' [\]-]+\]\s*(#.*)?$/;
const IN_HEADER = /\n\[[^\n]*$/;
const HOLDS_KEYS = /^([{[]|&\S+)?\s*$/;
const AFTER_KEY = /["']?[ \t]*[:=]?[ \t]*/y;
/** A JSON scalar that surely ends where it seems to. */
const WHOLE_VALUE = /(?:"(?:[^"\\\n]|\\.)*"|-?\d[\d.]*)(?=,\s*"[^"\n]*"\s*:|[ \t]*[,}\]]*[ \t]*$|[}\]]+,[{["])/my;

const indentOf = (line: string): number => (line.match(/^[ \t]*/)?.[0] ?? "").replaceAll("\t", "        ").length;
const countOf = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/**
 * The secrets of a text that cannot be parsed. Any word that may be a secret's key hides what
 * follows it, until a line that surely starts something else.
 */
export function secretsInBrokenText(
  whole: string,
  shape: Shape | undefined,
  redact: Redact | undefined,
): (region: Range) => Range[] {
  if (redact === false) return () => [];
  const isSecretWord = withAnchors(secretWordTest(shape, redact), whole);
  return (region) => {
    const from = Math.max(0, region.start - LOOK_BACK);
    const text = whole.slice(from, region.end + 200);
    const found: Range[] = [];
    let [previous, reached] = ["", 0];
    for (const { 0: word, index } of wordsOf(text)) {
      // A table reaches further than the value that its broken header seems to be a part of.
      if (index >= reached || IN_HEADER.test(text.slice(Math.max(0, index - 200), index))) {
        // As in { name: "DB_PASSWORD", value: "..." }, in either order.
        const near = word === "value" ? [...wordsOf(text.slice(Math.max(0, index - 200), index + 200))] : [];
        const isPhrase = text[index - 1] === " " && looksSecret(`${previous} ${word}`) && !looksSecret(previous);
        if (isSecretWord(word) || isPhrase || near.some(([other]) => isSecretWord(other))) {
          const ranges = reachOf(text, index, index + word.length);
          reached = Math.max(reached, ranges.at(-1)?.end ?? 0);
          for (const { start, end } of ranges) found.push({ start: from + start, end: from + end });
        }
      }
      previous = word;
    }
    const written = whole.slice(region.start, region.end + 200);
    // JSON may write the slashes of a URL as `\/`.
    const embedded = [written, written.replaceAll(":\\/\\/", "  ://")].flatMap((form) =>
      embeddedSecrets(form, region.start),
    );
    return [...found, ...embedded].filter((range) => overlaps(range, region));
  };
}

/** Whether a word may be the key of a secret, where paths are not known. It errs towards yes. */
function secretWordTest(shape: Shape | undefined, redact: Redact | undefined): (word: string) => boolean {
  const asked = typeof redact === "function" ? [redact] : typeof redact === "object" ? redact : [];
  const keys = [...(shape ? secretKeysOf(shape) : [])];
  for (const entry of asked) {
    if (entry instanceof RegExp) continue;
    const steps = typeof entry === "function" ? [] : stepsOf(entry).map(String);
    keys.push(steps.findLast((step) => !/^(\d*|\*)$/.test(step)) ?? EVERY_KEY);
  }
  if (keys.includes(EVERY_KEY)) return () => true;
  // A key may be several words, and then its last one stands right before the value.
  const words = keys.map((key) => [...wordsOf(key.toLowerCase())].at(-1)?.[0] ?? key);
  return textMemo(
    (word) =>
      looksSecret(word) ||
      asked.some((entry) => entry instanceof RegExp && word.search(entry) >= 0) ||
      words.includes(word.toLowerCase()) ||
      nearestSpelling(word, words) !== undefined,
  );
}

/** An anchor whose alias stands under a secret's key names a secret too. */
function withAnchors(isSecretWord: (word: string) => boolean, text: string): (word: string) => boolean {
  const aliases = text.includes("&") ? text.matchAll(/(?<![\w-])([\w-]+)["']?:\s+(?:<<: +|- +|\[ *)?\*([\w-]+)/g) : [];
  const anchors = new Set([...aliases].flatMap(([, key = "", name]) => (isSecretWord(key) ? [name] : [])));
  return (word) => anchors.has(word) || isSecretWord(word);
}

function endOfLine(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  return end < 0 ? text.length : end;
}

/** What may belong to the value of the key that stands between two offsets. */
function reachOf(text: string, keyStart: number, keyEnd: number): Range[] {
  AFTER_KEY.lastIndex = keyEnd;
  const separator = AFTER_KEY.exec(text)?.[0] ?? "";
  const start = keyEnd + separator.length;
  WHOLE_VALUE.lastIndex = start;
  const whole = /["'].*[:=]/.test(separator) ? WHOLE_VALUE.exec(text)?.[0] : undefined;
  if (whole) return [{ start, end: start + whole.length }];

  const [lineStart, end] = [text.lastIndexOf("\n", keyStart) + 1, endOfLine(text, start)];
  const [head, rest] = [text.slice(lineStart, keyStart), text.slice(start, end)];
  if (/^\s*(#|\/\/)/.test(head)) return [{ start, end }];
  const isTable = /^\s*\[[^:=,{]*$/.test(head) && !/^["']?[ \t]*[:=]/.test(separator);
  if (isTable)
    return [
      ...(/^[^:=,]*$/.test(rest) ? [] : [{ start, end }]),
      ...linesBelow(text, end, "", (line) => TABLE_HEADER.test(line)),
    ];

  const indent = indentOf(head.replace(/^[\s-]*/, (dashes) => dashes.replaceAll("-", " ")));
  // A line that is indented like none above it has slipped, and may still be inside.
  const above = text.slice(Math.max(0, lineStart - 2000), lineStart).split("\n");
  const outer = new Set([0, indent, ...above.map(indentOf).filter((each) => each < indent)]);
  const isOutside = (line: string): boolean => {
    if (TABLE_HEADER.test(line)) return /=/.test(separator);
    const isOwnItem = /^\s*-/.test(line) && indentOf(line) === indent;
    return STARTS_WITH_KEY.test(line) && outer.has(indentOf(line)) && !isOwnItem;
  };
  return [...(HOLDS_KEYS.test(rest) ? [] : [{ start, end }]), ...linesBelow(text, end, rest, isOutside)];
}

/** The values on the lines after `offset`, until one that is outside, with all that `opening` began closed. */
function linesBelow(text: string, offset: number, opening: string, isOutside: (line: string) => boolean): Range[] {
  const ranges: Range[] = [];
  let [braces, brackets, fences] = [0, 0, 0];
  // In text or in a list, what looks like a key may be a value.
  let isText = !HOLDS_KEYS.test(opening);
  // A key with nothing after it owns the next line, however that is indented.
  let isAwaited = opening.trim() === "";
  for (let [line, end] = [opening, offset]; end < text.length; ) {
    const bare = line.replace(/"(?:[^"\\]|\\.)*"/g, "");
    braces += countOf(bare, /\{/g) - countOf(bare, /\}/g);
    brackets += countOf(bare, /\[/g) - countOf(bare, /\]/g);
    fences += countOf(line, /"""|'''/g);
    const start = end + 1;
    end = endOfLine(text, start);
    line = text.slice(start, end);
    const isOpen = brackets > 0 || fences % 2 === 1;
    if (!isOpen && !isAwaited && braces <= 0 && isOutside(line)) break;
    isAwaited &&= line.trim() === "";
    if (/^[\s{}[\],]*$/.test(line)) continue;
    const kept = isText || isOpen || /^\s*-/.test(line) ? 0 : (STARTS_WITH_KEY.exec(line)?.[0].length ?? 0);
    isText ||= /:\s+[|>]/.test(line);
    ranges.push({ start: start + kept + Math.max(0, line.slice(kept).search(/\S/)), end });
  }
  return ranges;
}
