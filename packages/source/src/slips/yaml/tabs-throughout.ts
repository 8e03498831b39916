import { replace } from "../../text/splices.js";
import type { Rule } from "../slip.js";

/** A text that is indented with tabs alone. It is one habit, and every line keeps its level. */
export const tabsThroughout: Rule = (text, { flaw }) => {
  if (flaw?.kind !== "syntax" || /^ +[^\s#]/m.test(text)) return [];
  const splices = [...text.matchAll(/^\t+/gm)].map(({ 0: tabs, index }) =>
    replace({ start: index, end: index + tabs.length }, "  ".repeat(tabs.length)),
  );
  const [first] = splices;
  return first
    ? [{ range: first, splices, word: (messages) => messages.syntaxFault("tab-indent"), isCertain: true }]
    : [];
};
