import { shownShape } from "@expounder/mask";
import {
  branchNames,
  type Draft,
  type Explanation,
  type MissingKey,
  notation,
  type Problem,
  type SchemaMessage,
  type Shape,
  type Subject,
  type Writable,
  withShape,
} from "@expounder/model";
import { Wording } from "./wording.js";

/** Gives the drafts of a new explanation their English: messages, and schemas in notation. */
export function putIntoWords(explanation: Explanation, subject: Subject): void {
  const wording = new Wording(explanation, {}, subject);
  const finish = (problem: Writable<Draft>): void => {
    const { pending } = problem;
    if (pending) delete problem.pending;
    describeSchemas(
      problem,
      pending?.shapes?.map((shape) => shownShape(shape)),
    );
    if (problem.kind === "alternatives") for (const option of problem.options) option.forEach(finish);
    problem.message = wording.message(problem);
    if (problem.fixes)
      for (const [index, message] of wording.fixes(problem).entries())
        Object.assign(problem.fixes[index] ?? {}, { message });
    const custom = problem.custom === undefined && pending?.message && ownMessage(pending.message, problem);
    if (!custom) return;
    problem.custom = custom;
    problem.message = wording.message(problem);
  };
  explanation.problems.forEach(finish);
}

function describeSchemas(problem: Writable<Problem>, shapes: readonly Shape[] | undefined): void {
  if (problem.kind === "missing-keys" || problem.kind === "missing-one-of") problem.keys = problem.keys.map(described);
  else if (problem.kind === "ambiguous" && shapes) problem.matches = branchNames(shapes);
  else if (problem.kind === "type" && shapes?.[0]) {
    const spec = notation(shapes[0], { width: 70 });
    if (/[[{]/.test(spec)) problem.spec = spec;
  } else if ("spec" in problem && shapes?.[0]) problem.spec = notation(shapes[0]);
}

function described(missing: MissingKey): MissingKey {
  const { key, ...rest } = missing;
  const shape = missing.shape && shownShape(missing.shape, key);
  return shape ? withShape({ key, spec: notation(shape), ...rest }, shape) : missing;
}

function ownMessage(message: SchemaMessage, problem: Problem): string | undefined {
  try {
    const text: unknown = typeof message === "string" ? message : message({ ...problem });
    return typeof text === "string" ? text : undefined;
  } catch {
    // A broken message function must not hide the failure, so the built-in wording stays.
    return undefined;
  }
}
