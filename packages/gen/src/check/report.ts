import { maskedText } from "@expounder/mask";
import { amend, type Explanation, withShape } from "@expounder/model";
import {
  advice,
  BLANK,
  becameBlock,
  breakLines,
  type Context,
  checkOptions,
  contextOf,
  groupRepeats,
  heading,
  type Line,
  line,
  type PrinterOptions,
  paint,
  paragraphs,
  preview,
  repeatNotes,
  themeOf,
  valueBlock,
  widthOf,
} from "@expounder/printer";
import { effectiveOptions, errorText, sinkOptions, write } from "@expounder/runtime";
import { isObject, shorten, visible } from "@expounder/values";
import { messagesOf } from "../messages.js";
import type { CheckResult } from "./result.js";

const TITLE_WIDTH = 47;
const MOST_ERROR_LINES = 30;
const ARGUMENTS = { depth: 6, members: 20, text: 120 };

/** The call as it would be written, with secrets masked. */
function callLines(name: string, { wording, width }: Context): Line[] {
  const list = preview(wording.root, ARGUMENTS, wording);
  const open = `${name}(`;
  return breakLines(
    list.kind === "group" ? { ...list, open, close: ")", width: list.width + widthOf(name) } : list,
    width,
    "fault",
  );
}

function breach(explanation: Explanation, options: PrinterOptions): Line[] {
  const context = contextOf(amend(explanation, { label: undefined }), options);
  const { wording } = context;
  const messages = messagesOf(options);
  const repeats = groupRepeats(explanation.problems, wording);
  const shown = repeats.slice(0, options.maxProblems ?? 20);
  const hidden = repeats.slice(shown.length).reduce((sum, { others }) => sum + 1 + others.length, 0);
  const blocks = shown.map((repeat) => {
    const problem = repeat.first;
    const where = messages.where({ label: undefined, path: wording.place(problem) });
    return paragraphs(
      where ? [line(where, "location")] : [],
      valueBlock(problem, context),
      becameBlock(problem, context),
      advice(problem, context, repeatNotes(repeat, wording)),
    );
  });
  return paragraphs(
    [line(messages.failedSpec(messages.functionPart(explanation.call?.part ?? "ret")), "location")],
    ...blocks,
    hidden > 0 ? [line(messages.notShown(hidden), "hint")] : [],
  );
}

function thrown(error: unknown, { wording, options }: Context): Line[] {
  const rows = wording.mask.message(errorText(error), wording.root).trimEnd().split(/\r?\n/);
  const shown = rows
    .slice(0, MOST_ERROR_LINES)
    .map((row) =>
      row ? line(`  ${visible(shorten(options.redact === false ? row : maskedText(row), 500))}`, "message") : BLANK,
    );
  return paragraphs(
    [line(messagesOf(options).threwError, "location")],
    rows.length > shown.length ? [...shown, line("  ...", "context")] : shown,
  );
}

function section(result: CheckResult, options: PrinterOptions): Line[] {
  const context = contextOf(
    withShape({ value: "args" in result ? result.args : [], problems: [] }, result.shape),
    options,
  );
  const messages = messagesOf(context.options);
  const name = visible(shorten(result.name, 100));
  const title = [heading(messages.checked(name), { glyphs: { ...context.glyphs, rule: "=" } }, TITLE_WIDTH)];
  switch (result.status) {
    case "passed":
      return paragraphs(title, [line(messages.success)]);
    case "no-args":
      return paragraphs(title, [heading(messages.notChecked, context)], [line(messages.noArgsSpec(name), "message")]);
    case "no-generator": {
      const { path, spec } = result.error;
      return paragraphs(
        title,
        [heading(messages.notChecked, context)],
        [line(messages.noGenerator({ path, spec }), "message"), line(messages.supplyGenerator(path), "hint")],
      );
    }
    default:
      return paragraphs(
        title,
        [heading(messages.functionSpecFailed, context)],
        callLines(name.replace(/^anonymous \(.*/, "anonymous"), context),
        result.status === "failed" ? breach(result.explanation, options) : thrown(result.error, context),
        [line(messages.replayWithSeed(result.seed), "hint")],
      );
  }
}

function report(
  call: string,
  results: CheckResult | readonly CheckResult[],
  options: PrinterOptions | undefined,
  fallback?: PrinterOptions,
): string {
  checkOptions(options);
  const list: readonly unknown[] = [results].flat();
  if (!list.every((result) => isObject(result) && typeof result.status === "string")) {
    const hint = list.some((result) => isObject(result) && "then" in result)
      ? " This is a promise: await it first."
      : "";
    throw new TypeError(`${call}() takes what checkFn() or checkAll() gave.${hint}`);
  }
  const effective = effectiveOptions(options, fallback);
  const sections = (list as CheckResult[]).map((result) => section(result, effective));
  const none = [line(messagesOf(effective).nothingChecked)];
  return paint(sections.length > 0 ? paragraphs(...sections) : none, themeOf(effective.theme));
}

/**
 * The report on one check or several. The same seed gives the same text.
 *
 * @example
 * const result = checkFn(clamp);
 * if (!result.ok) throw new Error(explainResultsStr(result));
 */
export function explainResultsStr(results: CheckResult | readonly CheckResult[], options?: PrinterOptions): string {
  return report("explainResultsStr", results, options);
}

/** Writes {@link explainResultsStr} to the sink: by default the console, in colour on a terminal. */
export function explainResults(results: CheckResult | readonly CheckResult[], options?: PrinterOptions): void {
  write(report("explainResults", results, options, sinkOptions()));
}
