import { nodeAt } from "../../syntax/tree.js";
import { insert } from "../../text/splices.js";
import { type Rule, saying } from "../slip.js";

/** The line break that `|` and `>` put at the end of a text. */
export const finalBreak: Rule = (text, { problem, document }) => {
  const node = document && problem?.target === "value" ? nodeAt(document.root, problem.path) : undefined;
  const mark = node && !node.entries && /^([|>])\d?\s/.exec(text.slice(node.start, node.start + 3))?.[1];
  if (!mark) return [];
  const range = { start: node.start, end: node.start + 1 };
  return [{ range, splices: [insert(range.end, "-")], word: saying("final-break", { word: mark }) }];
};
