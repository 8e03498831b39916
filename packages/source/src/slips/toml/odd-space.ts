import { ODD_SPACE } from "../../syntax/causes.js";
import { replace } from "../../text/splices.js";
import type { Rule } from "../slip.js";

/** A look-alike space that the parser has stopped at. */
export const oddSpace: Rule = (text, { flaw, range: { start } }) => {
  if (!flaw || !ODD_SPACE.test(text.charAt(start))) return [];
  const range = { start, end: start + 1 };
  return [
    { range, splices: [replace(range, " ")], word: (messages) => messages.syntaxFault("odd-space"), isCertain: true },
  ];
};
