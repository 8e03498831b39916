import type { Explanation, Problem } from "@expounder/model";
import { compactText } from "@expounder/printer";
import { effectiveOptions, type FieldMessage, fieldMessages } from "@expounder/runtime";
import { keyName, type Path } from "@expounder/values";
import { Wording } from "@expounder/wording";
import type { ExplainedOptions } from "./options.js";

/** What becomes one issue. */
export interface Complaint {
  /** Masked. Its path is that of the field. */
  readonly problem: Problem;
  /** For an unknown key this is the object's, as in zod, since a form has no such field. The message names the key. */
  readonly path: Path;
  readonly message: string;
}

/** These errors go to clients and to models, who have no business with a refinement's code. */
function withoutCode(problem: Problem): Problem {
  if (problem.kind === "predicate" && /\W/.test(problem.name ?? "")) return { ...problem, name: undefined };
  if (problem.kind === "one-of" && /\W/.test(problem.dispatcher ?? "")) return { ...problem, dispatcher: undefined };
  if (problem.kind !== "alternatives") return problem;
  return { ...problem, options: problem.options.map((option) => option.map(withoutCode)) };
}

/** The issues and the compact report of an explanation. */
export function complaintsOf(given: Explanation, own: ExplainedOptions): { complaints: Complaint[]; report: string } {
  const options = effectiveOptions(own);
  const wording = new Wording(given, options);
  const say = (problem: Problem): string => {
    const shown = withoutCode(problem);
    const message = [wording.message(shown), ...wording.hints(shown)].join("; ");
    if (problem.kind !== "unknown-key") return message;
    const { ofPart, keyMessage } = wording.messages;
    return (problem.custom === undefined ? ofPart : keyMessage)(keyName(problem.path.at(-1)), message);
  };
  const complaints = fieldMessages(given, wording, options, say).flatMap((fields) => {
    const [first, meant, ...others] = fields;
    // One mistake is one issue, and it stands at the field that a form can mark.
    const merged: FieldMessage[] =
      first?.isStray && meant ? [{ ...meant, message: `${meant.message}; ${first.message}` }, ...others] : fields;
    return merged.map(({ problem, message }) => {
      const path = problem.kind === "unknown-key" ? problem.path.slice(0, -1) : problem.path;
      return { problem, path, message };
    });
  });
  // What a transform made of the input may have come from a database.
  const problems = given.problems.map((problem) => ({ ...withoutCode(problem), became: undefined }));
  const context = { explanation: { ...given, problems }, wording, label: options.label ?? given.label };
  return { complaints, report: compactText(context, options.maxProblems) };
}
