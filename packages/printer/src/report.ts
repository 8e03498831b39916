import type { Explanation, FunctionCall, Problem } from "@expounder/model";
import { type Path, shorten, textMemo, uniqueBy, visible } from "@expounder/values";
import { advice } from "./advice.js";
import { type Context, contextOf } from "./context.js";
import type { PrinterOptions } from "./options.js";
import { relevantSpecs } from "./relevant-specs.js";
import { groupRepeats, type Repeat, repeatNotes } from "./repeats.js";
import { type Line, line, paragraphs } from "./text.js";
import { paint, themeOf } from "./theme.js";
import { becameBlock, valueBlock } from "./value/value-block.js";
import { widthOf } from "./width.js";

const HEADING_WIDTH = 35;
export const FOOTER_WIDTH = 25;
/** A flood of problems stops at this many lines, unless `maxProblems` was given. */
const FLOOD = { problems: 1000, lines: 170 };

/** Lets a caller that knows more than the value, such as the file it came from, draw the top of a block. */
export type Excerpt = (
  problem: Problem,
  context: Context,
) => { title?: string; location?: string; lines: readonly Line[] } | undefined;

export function heading(
  title: string,
  { glyphs: { rule } }: Pick<Context, "glyphs">,
  width: number = HEADING_WIDTH,
): Line {
  return rule === "-" && width === HEADING_WIDTH ? usualHeading(title) : drawHeading(title, rule, width);
}

const usualHeading = textMemo((title) => drawHeading(title, "-", HEADING_WIDTH));

function drawHeading(title: string, rule: string, width: number): Line {
  return line(`${rule}${rule} ${title} ${rule.repeat(Math.max(2, width - widthOf(title) - 4))}`, "heading");
}

function labelOf({ label }: Context): string | undefined {
  return label && visible(shorten(label, 200));
}

export function titleOf(problem: Problem, { wording: { messages } }: Context): string {
  if (problem.kind === "missing-items" || problem.kind === "extra-items") return messages.syntaxError;
  return problem.kind === "one-of" && problem.open ? messages.missingSpec : messages.specFailed;
}

function callLines({ part, name, site }: FunctionCall, { wording: { messages } }: Context): Line[] {
  return [
    line(messages.functionPart(part), "location"),
    line(messages.calledFrom(visible(name), site && visible(site)), "hint"),
  ];
}

function block(repeat: Repeat, context: Context, excerpt: Excerpt | undefined): Line[] {
  const { first: problem } = repeat;
  const { messages } = context.wording;
  const { call } = context.explanation;
  const own = excerpt?.(problem, context);
  const where = messages.where({
    label: own?.location ? undefined : labelOf(context),
    path: context.wording.path(problem.path),
  });
  const location = own?.location ? `${own.location}  ${where}`.trimEnd() : where;
  return paragraphs(
    [heading(own?.title ?? titleOf(problem, context), context)],
    call ? callLines(call, context) : [],
    location ? [line(location, "location")] : [],
    own?.lines ?? valueBlock(problem, context),
    becameBlock(problem, context),
    advice(problem, context, repeatNotes(repeat, context.wording)),
  );
}

function compactLine(repeat: Repeat, context: Context): Line {
  const { wording } = context;
  const { call } = context.explanation;
  const origin = call
    ? callLines(call, context)
        .flat()
        .map(({ text }) => text)
    : [];
  const place = [...origin, labelOf(context), wording.path(repeat.first.path)].filter(Boolean).join(": ");
  const text = [wording.line(repeat.first), ...repeatNotes(repeat, wording).slice(0, 1)].join("; ");
  return [...(place ? line(`${place}: `, "location") : []), ...line(text, "message")];
}

/** By name and by number, so that a log line does not depend on the order of a value's keys. */
function comparePaths(a: Path, b: Path): number {
  const index = a.findIndex((step, position) => step !== b[position]);
  if (index < 0 || index >= b.length) return a.length - b.length;
  const [first, second] = [a[index], b[index]];
  const isComparable = typeof first === typeof second && (typeof first === "number" || typeof first === "string");
  return isComparable ? ((first as string) < (second as string) ? -1 : 1) : 0;
}

/** A report as lines of text tagged with roles. */
export function layOut(explanation: Explanation, options: PrinterOptions = {}, excerpt?: Excerpt): Line[] {
  const context = contextOf(explanation, options);
  const { problems } = explanation;
  const { messages } = context.wording;
  if (problems.length === 0) return [line(messages.success)];
  const isCompact = options.layout === "compact";
  const isFlood = options.maxProblems === undefined && problems.length > FLOOD.problems;
  const blocks: Line[][] = [];
  const shown: Problem[] = [];
  let hidden = problems.length;
  let height = 0;
  const repeats = groupRepeats(problems, context.wording);
  if (isCompact) repeats.sort((a, b) => comparePaths(a.first.path, b.first.path));
  for (const repeat of repeats.slice(0, options.maxProblems ?? 20)) {
    const lines = isCompact ? [compactLine(repeat, context)] : block(repeat, context, excerpt);
    height += lines.length + 1;
    if (isFlood && height > FLOOD.lines && blocks.length > 0) break;
    blocks.push(lines);
    shown.push(repeat.first);
    hidden -= 1 + repeat.others.length;
  }
  const rest = hidden > 0 ? [line(messages.notShown(hidden), "hint")] : [];
  if (explanation.incomplete) rest.push(line(messages.mayBeMore, "hint"));
  if (isCompact) return [...uniqueBy(blocks.flat(), (spans) => spans.map(({ text }) => text).join("")), ...rest];
  const specs = options.printSpecs === false ? [] : relevantSpecs(shown, context);
  return paragraphs(
    ...blocks,
    rest,
    specs.length > 0 ? paragraphs([heading(messages.relevantSpecs, context, FOOTER_WIDTH)], specs) : [],
    [line(context.glyphs.rule.repeat(FOOTER_WIDTH), "footer"), line(messages.detected(problems.length), "footer")],
  );
}

/** A report as text, ending in one newline. */
export function printReport(explanation: Explanation, options: PrinterOptions = {}): string {
  return paint(layOut(explanation, options), themeOf(options.theme));
}
