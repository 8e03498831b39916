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

const MOST_ENDS = 4;

/**
 * The ways to move a line together with what is indented under it, comments too. A block that slipped to the left
 * has its members in the column of its siblings, so it may end before any of them.
 */
function withBlock(line: Line, column: number, { text, lines }: Page): Splice[][] {
  const after = lines.findIndex(({ index, lead }) => index > line.index && lead.length <= line.lead.length);
  const block = lines.slice(line.index + 1, after < 0 ? undefined : after);
  const early = block.filter((_, index) => block[index + 1]?.lead.length === column).slice(0, MOST_ENDS);
  const [from, shift] = [line.start - line.lead.length, column - line.lead.length];
  return [...early, ...block.slice(-1)].map(({ end }) =>
    [...text.slice(from, end).matchAll(/^ *(?=[^\n])/gm)].map(({ 0: lead, index }) =>
      replace({ start: from + index, end: from + index + lead.length }, " ".repeat(Math.max(0, lead.length + shift))),
    ),
  );
}

/** A line in the wrong column, alone or with its block. */
export const indentation: LineRule = (line, page) => {
  if (/[^ ]/.test(line.lead)) return [];
  const isText = line.dashes === 0 && !KEY.test(line.body);
  const beside = [-1, 1].map((step) => page.lines[line.index + step]?.lead.length);
  return columnsFor(line, page).flatMap((column): Slip[] => {
    const shift = column - line.lead.length;
    if (shift === 0) return [];
    // A line of text belongs in the column of the text around it, and breaks a block by falling short of that.
    const isFarFetched = isText && (shift < 0 || !beside.includes(column));
    const slip = { range: firstWord(line), shift, isFarFetched, word: saying("indentation", { shift }) };
    const blocks = withBlock(line, column, page).map((splices) => ({ ...slip, isFarFetched: isText, splices }));
    return [{ ...slip, splices: [leadAs(line, column)] }, ...blocks];
  });
};
