import { replace, type Splice } from "../../text/splices.js";
import { type Slip, saying } from "../slip.js";
import { firstWord, KEY, type Line, type LineRule, linesAbove, type Page } from "./lines.js";

/** The columns in which a line would be the sibling or the child of one above, or the sibling or parent of the next. */
export function columnsFor(line: Line, page: Page): number[] {
  const { step, lines } = page;
  const above = linesAbove(line, page).flatMap(({ lead: { length }, dashes }) => [length, length + dashes]);
  const previous = lines[line.index - 1];
  const next = lines[line.index + 1]?.lead.length ?? 0;
  const inner = previous ? [previous.lead.length + previous.dashes + step] : [];
  const columns = new Set([0, ...above, ...inner, next, next - line.dashes, next - line.dashes - step]);
  return [...columns].filter((column) => column >= 0);
}

export const leadAs = ({ start, lead }: Line, column: number): Splice =>
  replace({ start: start - lead.length, end: start }, " ".repeat(column));

/** Moves a line and all that is indented under it, comments too. */
function withBlock(line: Line, shift: number, { text, lines }: Page): Splice[] {
  const after = lines.findIndex(({ index, lead }) => index > line.index && lead.length <= line.lead.length);
  const { end } = lines.at(after < 0 ? -1 : after - 1) as Line;
  const from = line.start - line.lead.length;
  return [...text.slice(from, end).matchAll(/^ *(?=[^\n])/gm)].map(({ 0: lead, index }) =>
    replace({ start: from + index, end: from + index + lead.length }, " ".repeat(Math.max(0, lead.length + shift))),
  );
}

/** A line in the wrong column, alone or with its block. */
export const indentation: LineRule = (line, page) => {
  if (/[^ ]/.test(line.lead)) return [];
  const hasBlock = (page.lines[line.index + 1]?.lead.length ?? 0) > line.lead.length;
  const isText = line.dashes === 0 && !KEY.test(line.body);
  const beside = [-1, 1].map((step) => page.lines[line.index + step]?.lead.length);
  return columnsFor(line, page).flatMap((column): Slip[] => {
    const shift = column - line.lead.length;
    if (shift === 0) return [];
    // A line of text belongs in the column of the text around it, and breaks a block by falling short of that.
    const isFarFetched = isText && (shift < 0 || !beside.includes(column));
    const slip = { range: firstWord(line), shift, isFarFetched, word: saying("indentation", { shift }) };
    const alone = { ...slip, splices: [leadAs(line, column)] };
    return hasBlock ? [alone, { ...slip, isFarFetched: isText, splices: withBlock(line, shift, page) }] : [alone];
  });
};
