import { isRespelled } from "../check/as-written.js";
import { nodeAt } from "../syntax/tree.js";
import { insert } from "../text/splices.js";
import { type Rule, saying } from "./slip.js";

/** A version or a code without its quotes, in any syntax. */
export const numberAsText: Rule = (text, { problem, document }) => {
  // A number that is too large passes as text too, but only since nothing looks at it then.
  const wantsOther = problem?.target === "value" && /^(type|one-of|alternatives)$/.test(problem.kind);
  const node = document && wantsOther ? nodeAt(document.root, problem.path) : undefined;
  if (!node || !isRespelled(node, text)) return [];
  return [
    {
      range: node,
      splices: [insert(node.start, '"'), insert(node.end, '"')],
      word: saying("not-text"),
      isQuoted: true,
    },
  ];
};
