import { insert, replace } from "../../text/splices.js";
import { type Slip, saying } from "../slip.js";
import { firstWord, KEY, type LineRule } from "./lines.js";

/** A list item without its dash, or without the space after it. */
export const dash: LineRule = (line, { text }) => {
  const { start, lead, body, dashes } = line;
  if (dashes > 0 || /[^ ]/.test(lead)) return [];
  const range = firstWord(line);
  if (/^-[^-]/.test(body)) {
    // `-5` may be the item -5, without its dash.
    const doubt = /^-\d[\d.]*\s*(#|$)/.test(body) ? "always" : undefined;
    return [{ range, splices: [insert(start + 1, " ")], word: saying("space-after-dash"), doubt }];
  }
  const word = saying("dash");
  const gaps = [2, 4].filter((gap) => gap <= lead.length && (gap === 2 || text.includes("-   ")));
  const inPlace = gaps.map(
    (gap): Slip => ({ range, splices: [replace({ start: start - gap, end: start - gap + 1 }, "-")], word }),
  );
  const pushed: Slip = { range, splices: [insert(start, "- ")], word, doubt: KEY.test(body) ? "untyped" : undefined };
  return [...inPlace, pushed].map((slip) => ({ ...slip, makesList: true }));
};
