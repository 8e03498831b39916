import type { Explanation, Problem } from "@expounder/model";
import { textMemo } from "@expounder/values";
import { advice } from "./advice.js";
import { callLines, compactLines, labelOf, MOST_SHOWN, restLines } from "./compact.js";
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

export function titleOf(problem: Problem, { wording: { messages } }: Context): string {
  if (problem.kind === "missing-items" || problem.kind === "extra-items") return messages.syntaxError;
  return problem.kind === "one-of" && problem.open ? messages.missingSpec : messages.specFailed;
}

function block(repeat: Repeat, context: Context, excerpt: Excerpt | undefined): Line[] {
  const { first: problem } = repeat;
  const { messages } = context.wording;
  const { call } = context.explanation;
  const own = excerpt?.(problem, context);
  const where = messages.where({
    label: own?.location ? undefined : labelOf(context),
    path: context.wording.place(problem),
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

/** A report as lines of text tagged with roles. */
export function layOut(explanation: Explanation, options: PrinterOptions = {}, excerpt?: Excerpt): Line[] {
  const context = contextOf(explanation, options);
  const { problems } = explanation;
  const { messages } = context.wording;
  if (problems.length === 0) return [line(messages.success)];
  if (options.layout === "compact") return compactLines(context, options.maxProblems);
  const isFlood = options.maxProblems === undefined && problems.length > FLOOD.problems;
  const blocks: Line[][] = [];
  const shown: Problem[] = [];
  let hidden = problems.length;
  let height = 0;
  for (const repeat of groupRepeats(problems, context.wording).slice(0, options.maxProblems ?? MOST_SHOWN)) {
    const lines = block(repeat, context, excerpt);
    height += lines.length + 1;
    if (isFlood && height > FLOOD.lines && blocks.length > 0) break;
    blocks.push(lines);
    shown.push(repeat.first);
    hidden -= 1 + repeat.others.length;
  }
  const specs = options.printSpecs === false ? [] : relevantSpecs(shown, context);
  return paragraphs(
    ...blocks,
    restLines(hidden, context),
    specs.length > 0 ? paragraphs([heading(messages.relevantSpecs, context, FOOTER_WIDTH)], specs) : [],
    [line(context.glyphs.rule.repeat(FOOTER_WIDTH), "footer"), line(messages.detected(problems.length), "footer")],
  );
}

/** A report as text, ending in one newline. */
export function printReport(explanation: Explanation, options: PrinterOptions = {}): string {
  return paint(layOut(explanation, options), themeOf(options.theme));
}
