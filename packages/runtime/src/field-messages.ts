import { inLocale } from "@expounder/adapter-zod";
import { maskedProblem } from "@expounder/mask";
import {
  certainParts,
  constantsOf,
  type Explanation,
  markedPaths,
  type Problem,
  possibleParts,
  type Shape,
} from "@expounder/model";
import type { Path, Place } from "@expounder/values";
import type { Wording, WordingOptions } from "@expounder/wording";
import { fromZod4 } from "./validate.js";

/** What to show at one field of a form. */
export interface FieldMessage {
  /** Masked. For a field with no value, it says what belongs there, and its path need not exist. */
  readonly problem: Problem;
  readonly message: string;
  /** It is about a stray key, which the `required` fields that follow it were meant by. */
  readonly isStray?: boolean;
}

/** A field with no value, as the problem that a wrong value would be. */
function absence(problem: Problem, path: Path, shape: Shape | undefined, custom?: string): Problem {
  const allowed = shape && constantsOf(shape);
  const expected = (shape && certainParts(shape).find((part) => part.types)?.types) ?? ["nonoptional"];
  const fact = allowed ? ({ kind: "one-of", allowed } as const) : ({ kind: "type", expected } as const);
  return { ...fact, path, target: "value", value: undefined, message: "", via: problem.via, custom };
}

/** Whether a key is required and has no value. A form gives `undefined` for a field that was left empty. */
function isLacking(place: Place, { shapesAt }: Wording): boolean {
  if (place.value !== undefined || place.parent?.kind === "array" || !place.parent) return false;
  return shapesAt(place.parent)
    .flatMap(possibleParts)
    .some(({ required }) => required?.includes(place.step));
}

/** Where a stray key, or what it holds, was meant to be. */
function meantPaths({ kind, path, fixes, suggestion }: Problem): Path[] {
  if (kind !== "unknown-key") return [];
  const moves = fixes?.[0]?.edits.filter(({ op }) => op === "move").map((edit) => edit.path) ?? [];
  return moves.length > 0 || suggestion === undefined ? moves : [[...path.slice(0, -1), suggestion]];
}

/**
 * The messages of each problem, by field. A missing key is placed where it belongs. `say` words a
 * problem whose field has a value.
 */
export function fieldMessages(
  explanation: Explanation,
  wording: Wording,
  { messages: catalogue }: WordingOptions,
  say: (problem: Problem) => string,
): FieldMessage[][] {
  const mayTranslate = !catalogue && fromZod4.has(explanation.problems);
  const entry = (given: Problem, words: () => string): FieldMessage => {
    const problem = maskedProblem(given, wording.mask);
    const translated = mayTranslate ? inLocale(problem, fromZod4.get(explanation.problems)) : undefined;
    return {
      problem,
      message: translated === undefined ? words() : wording.ownWords(given.custom ?? translated, given),
    };
  };
  const required = (problem: Problem, path: Path, shape?: Shape, custom?: string, fix?: string): FieldMessage =>
    entry(absence(problem, path, shape ?? wording.shapesAt(wording.root.at(path))[0], custom), () => {
      const message = custom === undefined ? wording.messages.required : wording.ownWords(custom, problem);
      return fix === undefined ? message : `${message}; ${fix}`;
    });
  const isEmpty = (path: Path): boolean => isLacking(wording.root.at(path), wording);

  return explanation.problems.map((problem) => {
    const { path } = problem;
    if (problem.kind === "missing-keys") {
      const filled = problem.fixes?.[0]?.edits[0]?.path.at(-1);
      return problem.keys.map(({ key, custom, shape }) =>
        required(problem, [...path, key], shape, custom, key === filled ? wording.fix(problem) : undefined),
      );
    }
    if (problem.value === undefined && problem.custom === undefined && isEmpty(path)) return [required(problem, path)];
    const meant = meantPaths(problem).filter(isEmpty);
    const own = entry(problem, () => say(problem));
    const marked = markedPaths(problem).map((each) => ({ ...own, problem: { ...own.problem, path: each } }));
    return meant.length === 0 ? marked : [{ ...own, isStray: true }, ...meant.map((each) => required(problem, each))];
  });
}
