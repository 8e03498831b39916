import { replace, type Splice } from "../../text/splices.js";
import type { Slip } from "../slip.js";
import { columnsFor, leadAs } from "./indentation.js";
import type { Line, LineRule } from "./lines.js";

const INVISIBLE = /[\u200b\u2060\ufeff]/g;
const AFTER_MARK = /(?<=^-|^[^\s"'#]+:)[\u00a0\u2000-\u200a\u202f\u205f\u3000]/;

const isOdd = ({ lead }: Line): boolean => /[^ ]/.test(lead);

const widthOf = ({ lead }: Line, tab: number): number =>
  lead.replace(INVISIBLE, "").replaceAll("\t", " ".repeat(tab)).length;

/** Tabs and look-alike spaces: in one line's indentation, in that of every line, or after a dash or a colon. */
export const oddBlanks: LineRule = (line, page) => {
  const { start, lead, body } = line;
  const word: Slip["word"] = (messages) => messages.syntaxFault(lead.includes("\t") ? "tab-indent" : "odd-space");
  if (!isOdd(line)) {
    const at = start + body.search(AFTER_MARK);
    const range = { start: at, end: at + 1 };
    return at < start ? [] : [{ range, splices: [replace(range, " ")], word }];
  }
  const range = { start: start - lead.length + lead.search(/[^ ]/), end: start };
  if (!lead.includes("\t")) {
    // Spaces that only look odd leave a line where it seems to be.
    const splices = page.lines
      .filter(isOdd)
      .flatMap((each) => (each.lead.includes("\t") ? [] : leadAs(each, widthOf(each, 0))));
    return [{ range, splices, word }];
  }
  // A tab after the spaces of a block of text is a part of that text.
  const habit = page.lines.filter((each) => each.lead.startsWith("\t") || each === line);
  const usual = widthOf(line, page.step);
  const tabbed = (column: number, splices: Splice[]): Slip => ({
    range,
    splices,
    word: (messages, facts) =>
      facts.hasRivals ? messages.slip("tab", { ...facts, shift: column }) : word(messages, facts),
    isFarFetched: column !== usual,
  });
  const all = [page.step, 2, 4, 8].map((tab) =>
    tabbed(
      widthOf(line, tab),
      habit.map((each) => leadAs(each, widthOf(each, tab))),
    ),
  );
  const columns = [usual, ...columnsFor(line, page)].filter((column) => column > 0);
  return [...(habit.length > 1 ? all : []), ...columns.map((column) => tabbed(column, [leadAs(line, column)]))];
};
