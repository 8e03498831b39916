import type { Explanation, Problem } from "@expounder/model";
import { checkOptions } from "@expounder/printer";
import { groupBy, type Path, writeKey } from "@expounder/values";
import { Wording, type WordingOptions } from "@expounder/wording";
import { fieldMessages } from "./field-messages.js";
import { checkExplanation, effectiveOptions } from "./global-printer.js";

/**
 * Messages in the shape of the value: a list of them at each faulty field, inside objects and sparse
 * arrays. A container that is at fault itself, and has faults inside too, keeps its own under `_errors`.
 * The type lets any field be read, and any place be taken as a list, since the value's shape is not known.
 */
export type Humanized = string[] & { [key: string | number]: Humanized | undefined };

interface Field {
  readonly messages: string[];
  readonly children: Map<unknown, Field>;
}

/** Code, regular expressions and schema notation mean nothing to somebody filling in a form. */
function isTechnical(problem: Problem): boolean {
  if (problem.custom !== undefined) return false;
  if (problem.kind === "alternatives") return problem.options.flat().some(isTechnical);
  if (problem.kind === "format")
    return Object.values(problem.options ?? {}).some((option) => String(option).startsWith("/"));
  if (problem.kind === "contains") return /[({]/.test(problem.spec);
  if (problem.kind === "forbidden") return !problem.values && /[({]/.test(problem.spec ?? "");
  return /^(predicate|pattern|ambiguous)$/.test(problem.kind);
}

function endUserMessage(problem: Problem, wording: Wording): string {
  const { wrongFormat, invalid } = wording.messages;
  const plain = problem.kind === "pattern" || problem.kind === "format" ? wrongFormat : invalid;
  const message = isTechnical(problem) ? plain : wording.message(problem);
  const fix = wording.fix(problem);
  return fix === undefined ? message : `${message}; ${fix}`;
}

/** Each message with the path of its field. */
function entriesOf(
  call: string,
  explanation: Explanation,
  given: WordingOptions | undefined,
): [[Path, string][], Wording] {
  checkExplanation(explanation, call);
  checkOptions(given);
  const options = effectiveOptions(given);
  const wording = new Wording(explanation, options);
  const fields = fieldMessages(explanation, wording, options, (problem) => endUserMessage(problem, wording));
  return [fields.flat().map(({ problem, message }) => [problem.path, message]), wording];
}

/**
 * {@link humanize}, keyed by path. The root's own messages are under `""`.
 *
 * @example
 * humanizeFlat(explainData(Order, order)); // { "items[0].qty": ["should be at least 1"] }
 */
export function humanizeFlat(
  explanation: Explanation | undefined,
  options?: WordingOptions,
): Record<string, string[]> | undefined {
  if (explanation === undefined) return undefined;
  const [all, wording] = entriesOf("humanizeFlat", explanation, options);
  const fields = groupBy(all, ([path]) => wording.path(path));
  return Object.fromEntries([...fields].map(([path, entries]) => [path, entries.map(([, message]) => message)]));
}

/**
 * Messages for a form, in the shape of the value. A valid value's `undefined` gives `undefined`.
 *
 * @example
 * humanize(explainData(Signup, { age: "x" })); // { name: ["is required"], age: ["should be a number"] }
 */
export function humanize(explanation: Explanation | undefined, options?: WordingOptions): Humanized | undefined {
  if (explanation === undefined) return undefined;
  const [entries] = entriesOf("humanize", explanation, options);
  const root: Field = { messages: [], children: new Map() };
  const fields = [root];
  for (const [path, message] of entries) {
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
  if (children.size === 0) return messages as Humanized;
  const isList =
    messages.length === 0 && [...children.keys()].every((step) => Number.isInteger(step) && (step as number) >= 0);
  const container = isList ? [] : messages.length > 0 ? { _errors: messages } : {};
  for (const [step, child] of children)
    writeKey(container, typeof step === "object" ? "{...}" : step, built.get(child));
  return container as Humanized;
}
