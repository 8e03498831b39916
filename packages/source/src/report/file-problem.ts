import { type Mask, maskedCopy, maskedProblem, REDACTED } from "@expounder/mask";
import type { Edit, Problem } from "@expounder/model";
import { exactAt, isObject, type Path, visible, weakMemo } from "@expounder/values";
import { Wording, type WordingOptions } from "@expounder/wording";
import type { FileProblem } from "./model.js";

export type Extent = Pick<FileProblem, "line" | "column" | "endLine" | "endColumn">;

/** Where a problem of the whole file stands. */
export const FILE_START: Extent = { line: 1, column: 1, endLine: 1, endColumn: 1 };

/** The words and the path style that some options ask for, apart from any value. */
export const wordingOf: (options: WordingOptions) => Wording = weakMemo(
  (options: WordingOptions) => new Wording({ value: undefined, problems: [] }, options),
);

export function plainPath(path: Path): (string | number)[] {
  return path.map((step) => (typeof step === "number" ? step : isObject(step) ? "{...}" : String(step)));
}

/** Words about a problem, with large integers as a file writes them: unrounded, and without a bigint's `n`. */
export function withDigits(text: string, problem: Problem): string {
  if (!/\d{16}/.test(text)) return text;
  const groups = problem.kind === "duplicates" ? problem.groups : [];
  const exact = groups.flatMap(([first]) => exactAt(problem.value, first) ?? []);
  return text.replace(/(-?\d{16,})n?\b/g, (_, digits) =>
    Number(exact[0]) === Number(digits) ? exact.shift() : digits,
  );
}

/** What is made of a value that holds a secret has it at another path, where the mask may not know it. */
function withoutSecrets(edit: Edit, mask: Mask): Edit {
  const old = mask.root.at(edit.path);
  return "value" in edit && old.exists && !Object.is(maskedCopy(old, mask), old.value)
    ? { ...edit, value: REDACTED }
    : edit;
}

/** A problem in words, with secrets masked. */
export function fileProblem(problem: Problem, wording: Wording, extent: Extent): FileProblem {
  const { kind, path, target, suggestion, fixes } = maskedProblem(problem, wording.mask);
  const hints = [...wording.hints(problem), ...wording.became(problem)];
  const messages = fixes ? wording.fixes(problem) : [];
  const isPlain = suggestion === null || ["string", "number", "boolean"].includes(typeof suggestion);
  return {
    kind,
    path: plainPath(path),
    target,
    message: withDigits(wording.message(problem), problem),
    hints,
    ...(isPlain && { suggestion }),
    ...(fixes && {
      fixes: fixes.map((fix, index) => ({
        ...fix,
        message: messages[index] as string,
        edits: fix.edits.map((edit) => withoutSecrets(edit, wording.mask)),
      })),
    }),
    ...extent,
  };
}

/** `file:line:column`, as editors and terminals link it. */
export function placeText(file: string, { line, column }: Extent): string {
  return `${visible(file)}:${line}:${column}`;
}

/** The message with its hints. */
export function sentenceOf({ message, hints }: FileProblem): string {
  return visible([message, ...hints].join("; "));
}

/** The path, the message and its hints, on one line. */
export function summaryOf(problem: FileProblem, options: WordingOptions): string {
  return visible([wordingOf(options).path(problem.path), sentenceOf(problem)].filter(Boolean).join(": "));
}
