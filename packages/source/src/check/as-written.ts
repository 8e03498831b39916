import { amend, type Explanation, type Problem } from "@expounder/model";
import { nodeAt, type SourceDocument, type SourceNode } from "../syntax/tree.js";

/** Whether a parser has made something else of a word than it spells, as with `3.10`, `007`, `1e3` and `True`. */
export function isRespelled({ value, start, end }: SourceNode, text: string): boolean {
  return (typeof value === "number" || typeof value === "boolean") && String(value) !== text.slice(start, end);
}

/** An explanation without the fixes that would make a text of what the parser read, such as "3.1" of `3.10`. */
export function asWritten(explanation: Explanation, { root }: SourceDocument, text: string): Explanation {
  const truthful = (problem: Problem): Problem => {
    if (problem.target !== "value" || (problem.fixes ?? problem.suggestion) === undefined) return problem;
    const node = nodeAt(root, problem.path);
    // Lines that have run into one text may be two values, of which a respelling would keep one.
    if (node && !node.entries && /^[^"'|>].*\n/.test(text.slice(node.start, node.end)) && problem.fixes)
      return { ...problem, fixes: problem.fixes.map((fix) => ({ ...fix, safe: false })) };
    if (typeof problem.value !== "number") return problem;
    if (!node || !isRespelled(node, text)) return problem;
    const isText = (value: unknown): boolean => [value].flat().some((item) => typeof item === "string");
    const { fixes = [], suggestion, ...rest } = problem;
    const kept = fixes.filter(({ edits }) => !edits.some((edit) => "value" in edit && isText(edit.value)));
    if (kept.length === fixes.length && !isText(suggestion)) return problem;
    return { ...rest, ...(kept.length > 0 && { fixes: kept.map((fix) => ({ ...fix, safe: false })) }) } as Problem;
  };
  const problems = explanation.problems.map(truthful);
  return problems.every((problem, index) => problem === explanation.problems[index])
    ? explanation
    : amend(explanation, { problems });
}
