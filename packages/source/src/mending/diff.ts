import { REDACTED } from "@expounder/mask";
import type { Shape } from "@expounder/model";
import { visible } from "@expounder/values";
import type { Settings } from "../check/options.js";
import type { Secrets } from "../frame/secrets.js";
import type { Range } from "../syntax/tree.js";
import { lineEnd, lineStart } from "../text/lines.js";
import { Change, replace, spliced } from "../text/splices.js";
import type { Mended } from "./mend-text.js";
import { secretsIn, secretsOf, withSecretsAfter } from "./secrets.js";

const CONTEXT = 3;

/** A line of a diff. Its range is in the new text if it is added, and else in the old. */
interface Row extends Range {
  readonly sign: " " | "-" | "+";
}

/** Lines that change, in the old text and in the new. */
interface Block {
  readonly removed: Row[];
  readonly added: Row[];
  /** Where the removed lines start, and where the line after them does. */
  readonly old: Range;
}

function rowsOf(text: string, { start, end }: Range, sign: Row["sign"]): Row[] {
  const rows: Row[] = [];
  for (let at = start; at < Math.min(end, text.length); at = lineEnd(text, at) + 1)
    rows.push({ start: at, end: lineEnd(text, at), sign });
  return rows;
}

/** The splices say which lines change, so there is nothing to search for. */
function blocksOf({ before: { text: old }, after: { text: now }, change }: Mended): Block[] {
  const spans: { start: number; end: number; growth: number }[] = [];
  for (const { start, end, text } of change.splices) {
    const span = {
      start: lineStart(old, start),
      end: Math.min(old.length, lineEnd(old, end) + 1),
      growth: text.length - (end - start),
    };
    const last = spans.at(-1);
    if (last && span.start <= last.end) [last.end, last.growth] = [span.end, last.growth + span.growth];
    else spans.push(span);
  }
  let shift = 0;
  return spans.flatMap(({ start, end, growth }) => {
    const [removed, added] = [
      rowsOf(old, { start, end }, "-"),
      rowsOf(now, { start: start + shift, end: end + shift + growth }, "+"),
    ];
    shift += growth;
    const isSame = (a?: Row, b?: Row): boolean =>
      !!a && !!b && old.slice(a.start, a.end + 1) === now.slice(b.start, b.end + 1);
    let [head, tail] = [0, 0];
    while (isSame(removed[head], added[head])) head++;
    while (head + tail < Math.min(removed.length, added.length) && isSame(removed.at(-1 - tail), added.at(-1 - tail)))
      tail++;
    const range = { start: removed[head]?.start ?? end, end: removed[removed.length - tail]?.start ?? end };
    const [cut, put] = [removed, added].map((rows) => rows.slice(head, rows.length - tail)) as [Row[], Row[]];
    return cut.length + put.length > 0 ? { removed: cut, added: put, old: range } : [];
  });
}

function hunksOf(mended: Mended): { line: number; rows: Row[] }[] {
  const { text, source } = mended.before;
  const hunks: { line: number; rows: Row[] }[] = [];
  const numberAt = (offset: number): number =>
    source.position(offset).line + Number(offset === text.length && !text.endsWith("\n"));
  const context = (from: number, to: number): Row[] =>
    Array.from({ length: Math.max(0, to - from) }, (_, index) => source.line(from + index)).flatMap((range) =>
      range && range.start < text.length ? { ...range, sign: " " } : [],
    );
  const blocks = blocksOf(mended);
  let reached = Number.NEGATIVE_INFINITY;
  for (const [index, { removed, added, old }] of blocks.entries()) {
    const [first, next] = [numberAt(old.start), numberAt(old.end)];
    const lead = context(Math.max(reached, first - CONTEXT), first);
    if (first - CONTEXT > reached) hunks.push({ line: first - lead.length, rows: [] });
    const following = blocks[index + 1];
    reached = Math.min(next + CONTEXT, following ? numberAt(following.old.start) : Number.POSITIVE_INFINITY);
    for (const row of [...lead, ...removed, ...added, ...context(next, reached)]) hunks.at(-1)?.rows.push(row);
  }
  return hunks;
}

const WORD = /[\p{L}\p{N}]+/gu;

/** The lines of some rows, masked. A word that is secret in a changed line is so in all of them, wherever it has moved. */
function maskedLines(rows: readonly Row[], { before, after, change }: Mended, old: Secrets, now: Secrets): string[] {
  const both = withSecretsAfter(old, change, now);
  const sides = rows.map((row) => {
    const [text, secrets] = row.sign === "+" ? [after.text, now] : [before.text, row.sign === " " ? both : old];
    const hidden = secretsIn(secrets, text, row).map(({ start, end }) => ({
      start: start - row.start,
      end: end - row.start,
    }));
    const line = text.slice(row.start, row.end);
    return { line, hidden, isChanged: row.sign !== " ", isComment: /^\s*(#|\/\/|\/?\*)/.test(line) };
  });
  const changed = sides.filter(({ isChanged }) => isChanged);
  const pieces = changed.flatMap(({ line, hidden }) => hidden.map(({ start, end }) => line.slice(start, end)));
  const words = new Set(pieces.flatMap((piece) => piece.match(WORD) ?? piece.trim()));
  return sides.map(({ line, hidden, isChanged, isComment }, index) => {
    const ranges = [...hidden];
    // With the signs around it, which are a part of the secret too.
    for (const { 0: token, index: start } of isChanged ? line.matchAll(/(?:[^\s"',:=[\]{}]|:(?=\w))+/g) : [])
      if ((token.match(WORD) ?? [token]).every((word) => words.has(word)))
        ranges.push({ start, end: start + token.length });
    // A comment beside a secret is often the one that it replaced.
    const isBeside =
      isComment &&
      sides.slice(Math.max(0, index - CONTEXT), index + CONTEXT + 1).some((side) => side.hidden.length > 0);
    if (isBeside) ranges.push({ start: line.search(/[^\s#/*]|$/), end: line.length });
    const merged: { start: number; end: number }[] = [];
    for (const range of ranges.filter(({ start, end }) => start < end).sort((a, b) => a.start - b.start)) {
      const last = merged.at(-1);
      if (last && range.start <= last.end) last.end = Math.max(last.end, range.end);
      else merged.push({ start: Math.max(range.start, line.search(/\S|$/)), end: range.end });
    }
    return spliced(line, new Change(merged.map((range) => replace(range, REDACTED))).splices);
  });
}

/** The hunks of a unified diff, masked like a frame, and safe to show in a terminal. */
export function hunksText(mended: Mended, shape: Shape | undefined, settings: Settings): string {
  const hunks = hunksOf(mended);
  const rows = hunks.flatMap((hunk) => hunk.rows);
  const [old, now] = [mended.before, mended.after].map((reading) => secretsOf(reading, shape, settings));
  const lines = maskedLines(rows, mended, old as Secrets, now as Secrets).values();
  let growth = 0;
  const texts = hunks.map(({ line, rows }) => {
    const [from, to] = ["+", "-"].map((other) => rows.filter(({ sign }) => sign !== other).length) as [number, number];
    const header = `@@ -${line},${from} +${line + growth},${to} @@\n`;
    growth += to - from;
    const body = rows.map(({ sign, end }) => {
      const shown = (lines.next().value as string).split("\t").map(visible).join("\t");
      const isLast = end === (sign === "+" ? mended.after : mended.before).text.length && !mended.isLine;
      return `${sign}${shown}\n${isLast ? "\\ No newline at end of file\n" : ""}`;
    });
    return header + body.join("");
  });
  return texts.join("");
}
