import { amend, type Explanation, type Fix, type Problem } from "@expounder/model";
import { nodeAt, type SourceDocument, type SourceNode } from "../syntax/tree.js";

/** Whether a parser has made something else of a word than it spells, as with `3.10`, `007`, `1e3` and `True`. */
export function isRespelled({ value, start, end }: SourceNode, text: string): boolean {
  return (typeof value === "number" || typeof value === "boolean") && String(value) !== text.slice(start, end);
}

const asGuesses = (fixes: readonly Fix[]): Fix[] => fixes.map((fix) => ({ ...fix, safe: false }));
const isText = (value: unknown): boolean => [value].flat().some((item) => typeof item === "string");

function truthful(problem: Problem, root: SourceNode, text: string): Problem {
  const { fixes = [], suggestion } = problem;
  const node = problem.target === "value" && (fixes[0] ?? suggestion) !== undefined && nodeAt(root, problem.path);
  if (!node || node.entries) return problem;
  // A key with nothing after it may still await its value, and lines that have run into one text may be two values.
  if (/^$|^[^"'|>].*\n/.test(text.slice(node.start, node.end))) return { ...problem, fixes: asGuesses(fixes) };
  if (typeof node.value !== "number" || !isRespelled(node, text)) return problem;
  const kept = fixes.filter(({ edits }) => !edits.some((edit) => "value" in edit && isText(edit.value)));
  if (kept.length === fixes.length && !isText(suggestion)) return problem;
  const { fixes: _, suggestion: __, ...rest } = problem;
  return { ...rest, ...(kept.length > 0 && { fixes: asGuesses(kept) }) } as Problem;
}

/** An explanation whose fixes go by what was written. None makes a text of what the parser read, as "3.1" of `3.10`. */
export function asWritten(explanation: Explanation, { root }: SourceDocument, text: string): Explanation {
  const problems = explanation.problems.map((problem) => truthful(problem, root, text));
  const isSame = problems.every((problem, index) => problem === explanation.problems[index]);
  return isSame ? explanation : amend(explanation, { problems });
}
