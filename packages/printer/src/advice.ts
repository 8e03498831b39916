import type { Problem } from "@expounder/model";
import { pushAll } from "@expounder/values";
import { MOST_OPTIONS } from "@expounder/wording";
import type { Context } from "./context.js";
import { keyTable } from "./key-table.js";
import { type Line, line, paragraphs } from "./text.js";

/** What a block says under its value: the message, its hints, any `notes`, and a key table. */
export function advice(problem: Problem, context: Context, notes: readonly string[] = []): Line[] {
  const noteLines = notes.map((note) => line(note, "hint"));
  if (problem.kind === "alternatives" && problem.custom === undefined && !isBrief(problem, context)) {
    const options = alternatives(problem, context);
    const said = options.map(([span]) => span?.text);
    return paragraphs(options, [
      ...hintLines(problem, context).filter(([span]) => !said.includes(span?.text)),
      ...noteLines,
    ]);
  }
  const { wording } = context;
  const message = wording.message(problem);
  const rest = pushAll(hintLines(problem, context), noteLines);
  const isSource =
    problem.kind === "predicate" && problem.custom === undefined && /=>|^(async )?function/.test(problem.name ?? "");
  const split = isSource ? splitAt(message, wording.predicateName(problem)) : undefined;
  if (split) return paragraphs([line(split.lead, "message")], [line(`  ${split.source}`, "spec")], rest);
  return paragraphs(pushAll([line(message, "message")], rest), tableOf(problem, context));
}

/** A predicate's source stands on a line of its own, if the wording ends with it. */
function splitAt(message: string, source: string): { lead: string; source: string } | undefined {
  return message.endsWith(` ${source}`) ? { lead: message.slice(0, -source.length - 1), source } : undefined;
}

function hintLines(problem: Problem, { wording }: Context): Line[] {
  const hasSuggestion = wording.fix(problem) !== undefined;
  return wording.hints(problem).map((hint, index) => line(hint, index === 0 && hasSuggestion ? "suggestion" : "hint"));
}

function tableOf(problem: Problem, context: Context): Line[] {
  return problem.kind === "missing-keys" || problem.kind === "missing-one-of" ? keyTable(problem.keys, context) : [];
}

type Alternatives = Extract<Problem, { kind: "alternatives" }>;

/** Alternatives about the value itself read best as one sentence, while that fits on a line. */
function isBrief(problem: Alternatives, { wording, width }: Context): boolean {
  const isPlain = (part: Problem): boolean =>
    part.path.length === problem.path.length && !part.kind.startsWith("missing-");
  return problem.options.every((option) => option.every(isPlain)) && wording.message(problem).length <= width;
}

function alternatives({ options, path }: Alternatives, context: Context): Line[] {
  const { wording } = context;
  const { messages } = wording;
  const shown = options.slice(0, MOST_OPTIONS).map((option) => {
    const lines = option
      .slice(0, MOST_OPTIONS)
      .flatMap((part) => [line(wording.part(part, path), "message"), ...hintLines(part, context)]);
    if (option.length > MOST_OPTIONS) lines.push(line(messages.andMore(option.length - MOST_OPTIONS), "hint"));
    const [only, other] = option;
    return paragraphs(lines, only && !other && options.length <= 3 ? tableOf(only, context) : []);
  });
  const more =
    options.length > shown.length ? [line(messages.moreAlternatives(options.length - shown.length), "hint")] : [];
  return paragraphs(
    ...shown.flatMap((option, index) => (index === 0 ? [option] : [[line(messages.or, "hint")], option])),
    more,
  );
}
