import { type Explanation, type Path, type Problem, Wording, type WordingOptions, writeKey } from "@expounder/core";
import { checkOptions } from "@expounder/printer";
import { checkExplanation, effectiveOptions } from "./global-printer.js";

/**
 * Messages in the shape of the value: a list of them at each faulty field, inside objects and sparse
 * arrays. A container that is at fault itself, and has faults inside too, keeps its own under `_errors`.
 */
export type Humanized = string[] | (Humanized | undefined)[] | { [key: string]: Humanized | undefined };

interface Field {
  readonly messages: string[];
  readonly children: Map<unknown, Field>;
}

/** Each message with the path of its field. A missing key is placed where it belongs. */
export function fieldMessages(problem: Problem, wording: Wording): [Path, string][] {
  const { messages } = wording;
  if (problem.kind === "missing-keys") {
    return problem.keys.map(({ key, custom }) => [
      [...problem.path, key],
      custom === undefined ? messages.required : wording.ownWords(custom, problem),
    ]);
  }
  const suggestion = wording.suggestion(problem);
  const isSource = problem.kind === "predicate" && problem.custom === undefined;
  const message = isSource ? messages.invalid : wording.message(problem);
  return [[problem.path, suggestion === undefined ? message : `${message}; ${messages.didYouMean(suggestion)}`]];
}

/**
 * Messages for a form, in the shape of the value. A valid value's `undefined` gives `undefined`.
 *
 * @example
 * humanize(explainData(Signup, { age: "x" })); // { name: ["is required"], age: ["should be a number"] }
 */
export function humanize(explanation: Explanation | undefined, options?: WordingOptions): Humanized | undefined {
  if (explanation === undefined) return undefined;
  checkExplanation(explanation, "humanize");
  checkOptions(options);
  const wording = new Wording(explanation, effectiveOptions(options));
  const root: Field = { messages: [], children: new Map() };
  const fields = [root];
  for (const [path, message] of explanation.problems.flatMap((problem) => fieldMessages(problem, wording))) {
    let field = root;
    for (const step of path) {
      if (!field.children.has(step))
        field.children.set(step, fields[fields.push({ messages: [], children: new Map() }) - 1] as Field);
      field = field.children.get(step) as Field;
    }
    field.messages.push(message);
  }
  // Children were made after their parents, so going backwards needs no recursion.
  const built = new Map<Field, Humanized>();
  for (const field of fields.reverse()) built.set(field, build(field, built));
  return built.get(root);
}

function build({ messages, children }: Field, built: ReadonlyMap<Field, Humanized>): Humanized {
  if (children.size === 0) return messages;
  const isList =
    messages.length === 0 && [...children.keys()].every((step) => Number.isInteger(step) && (step as number) >= 0);
  const container = isList ? [] : messages.length > 0 ? { _errors: messages } : {};
  for (const [step, child] of children)
    writeKey(container, typeof step === "object" ? "{...}" : step, built.get(child));
  return container;
}
