import { amend, type Explanation, type Problem, type RedactTest, type Shape } from "@expounder/model";
import {
  advice,
  becameBlock,
  type Context,
  contextOf,
  groupRepeats,
  type Line,
  line,
  type PrinterOptions,
  paragraphs,
  relevantSpecs,
  titleOf,
  valueBlock,
} from "@expounder/printer";
import { pathText, uniqueBy } from "@expounder/values";
import { frame } from "../frame/frame.js";
import { brokenTextSecrets, type Secrets } from "../frame/secrets.js";
import { DocumentSecrets } from "../frame/secrets-in-document.js";
import { type Messages, messagesOf } from "../messages.js";
import { entriesAlong, type Flaw, nodeAt, type Range, type SourceDocument, type SourceNode } from "../syntax/tree.js";
import type { SourceText } from "../text/source-text.js";
import { isWarning } from "../warnings/warning.js";
import { type Extent, FILE_START, fileProblem, plainPath, withDigits } from "./file-problem.js";
import { type FileProblem, withLandmark } from "./model.js";
import { faultOf, landmarkFor, relatedTo } from "./pointing.js";

/** A block of the report. Frames cost more than problems, so one is drawn only if it is shown. */
export interface Finding {
  readonly problem: FileProblem;
  /** Problems that say the same in other rows. */
  readonly others: readonly FileProblem[];
  readonly title: string;
  /** The search that found it stopped at its budget. */
  readonly incomplete?: boolean;
  draw(): { readonly excerpt: readonly Line[]; readonly advice: readonly Line[]; readonly specs?: readonly Line[] };
}

/** For a document that was read from a text with its slips mended: how to speak of the text as it was written. */
export interface Lens {
  readonly source: SourceText;
  readonly secrets: Secrets;
  back(range: Range): Range;
  /** Whether a range was a part of a secret before the slips were mended. */
  hides?(range: Range): boolean;
  /** What is added to a problem that stands at a range of the written text. */
  mending(problem: Problem, fault: Range, worded: FileProblem): Pick<FileProblem, "fixable" | "textFixes">;
  notes(problem: Problem): string[];
}

export function extentOf(source: SourceText, { start, end }: Range): Extent {
  const { line, column } = source.position(start);
  const last = source.position(Math.max(start, Math.min(end, source.text.length)));
  return { line, column, endLine: last.line, endColumn: last.column };
}

/** An error past the last line break is shown at the end of the last line that holds anything. */
function inText({ text }: SourceText, range: Range): Range {
  const end = range.start < text.length - 1 ? text.length : text.trimEnd().length;
  return range.start > end ? { start: end, end } : range;
}

export function isRefusal({ kind }: Pick<FileProblem, "kind">): boolean {
  return kind === "encoding" || kind === "limit" || kind === "unreadable" || kind === "schema";
}

function flawTitle(flaw: Flaw, messages: Messages): string {
  if (isRefusal(flaw)) return messages.notCheckedTitle;
  if (isWarning(flaw)) return messages.warningTitle;
  return flaw.kind === "syntax" ? messages.syntaxError : messages.duplicateKeyTitle;
}

function findingOf(flaw: Flaw, source: SourceText, context: Context, secrets: () => Secrets): Finding {
  const messages = messagesOf(context.options);
  const fault = flaw.range && inText(source, flaw.range);
  const message = flaw.word(messages, flaw.first && source.position(flaw.first.start).line);
  const problem: FileProblem = {
    kind: flaw.kind,
    path: plainPath(flaw.path ?? []),
    target: flaw.kind === "duplicate-key" ? "key" : "value",
    message,
    hints: [],
    ...(fault ? extentOf(source, fault) : FILE_START),
  };
  const related = flaw.first ? [flaw.first] : [];
  return {
    problem,
    others: [],
    title: flawTitle(flaw, messages),
    draw: () => ({
      excerpt: fault ? frame({ source, secrets: secrets(), fault, related }, context) : [],
      advice: [line(message, "message")],
    }),
  };
}

/** The finding for a text that has no value. The schema still tells which keys are secret. */
export function flawFinding(
  flaw: Flaw,
  source: SourceText,
  shape: Shape | undefined,
  options: PrinterOptions,
): Finding {
  const context = contextOf({ value: undefined, problems: [] }, options);
  return findingOf(flaw, source, context, () => brokenTextSecrets(source.text, shape, options.redact));
}

/** Whether a text holds no more than comments, and the marker that starts a YAML document. */
const isBlank = (text: string, { start, end }: SourceNode): boolean =>
  start === end && !/^[ \t]*(?!---\s*$)[^\s#]/m.test(text);

/** A `redact` option under which a value is secret too if it was before the slips were mended. */
function withHidden(
  redact: RedactTest | undefined,
  { wording: { mask }, options }: Context,
  root: SourceNode,
  lens?: Lens,
): RedactTest | undefined {
  if (!lens?.hides || options.redact === false) return redact;
  return (path, ...rest) => {
    const node = nodeAt(root, path);
    const wasHidden = node !== undefined && !node.entries && lens.hides?.(node) === true;
    return wasHidden || (redact ? redact(path, ...rest) : mask.hides(mask.root.at(path)));
  };
}

/** The findings for a document's duplicate keys and for the problems and warnings of its value. */
export function documentFindings(
  document: SourceDocument,
  read: SourceText,
  explanation: Explanation,
  options: PrinterOptions,
  lens?: Lens,
): Finding[] {
  const { root, blemishes } = document;
  const [source, back] = [lens?.source ?? read, (range: Range): Range => lens?.back(range) ?? range];
  const plain = contextOf(amend(explanation, { value: root.value }), options);
  const own = new DocumentSecrets(read.text, document, plain.wording, options.redact);
  const secrets = lens?.secrets ?? own;
  const redact = withHidden(own.throughAliases(explanation), plain, root, lens);
  const context = redact ? contextOf(explanation, { ...options, redact }) : plain;
  const { wording } = context;

  const leads = isBlank(read.text, root) ? [messagesOf(options).emptyFile(read.text.trim() !== "")] : [];

  // A key that a repair has made of a secret must not be named. What is wrong with it shows once the slip is mended.
  const isNameable = ({ path }: Problem): boolean =>
    !lens?.hides || !entriesAlong(root, path).some(({ key }) => key && lens.hides?.(key));
  const located = explanation.problems.filter(isNameable).map((problem) => {
    const fault = back(faultOf(problem, root, read));
    const { message, hints, ...rest } = fileProblem(problem, wording, extentOf(source, fault));
    const [first = message, ...others] = [...leads, message, ...hints, ...(lens?.notes(problem) ?? [])];
    const { kind, path, target } = rest;
    const worded: FileProblem = { ...{ kind, path, target }, message: first, hints: others, ...rest };
    Object.assign(worded, lens?.mending(problem, fault, worded));
    return { problem, fault, worded: withLandmark(worded, landmarkFor(problem, root, wording)) };
  });
  // A mistake under an anchor is one mistake, however many aliases repeat it.
  const sameText = ({ problem, fault, worded }: (typeof located)[number]): string =>
    `${fault.start} ${fault.end} ${pathText(problem.path.slice(-1))} ${worded.message}`;
  const kept = (document.isScattered ? uniqueBy(located, sameText) : located).sort(
    (a, b) => a.fault.start - b.fault.start,
  );
  const byProblem = new Map(kept.map((entry) => [entry.problem, entry]));
  const at = (problem: Problem) => byProblem.get(problem) as (typeof located)[number];

  const findings = groupRepeats([...byProblem.keys()], wording).map(({ first, others }): Finding => {
    const { fault, worded } = at(first);
    const showsValue = options.showValidValues || options.valueStr !== undefined;
    return {
      problem: worded,
      others: others.map((other) => at(other).worded),
      title: isWarning(first) ? messagesOf(options).warningTitle : titleOf(first, context),
      incomplete: explanation.incomplete,
      draw: () => ({
        excerpt: paragraphs(
          frame(
            { source, secrets, fault, related: relatedTo(first, root, options.keepKeys ?? ["id"]).map(back) },
            context,
          ),
          showsValue ? valueBlock(first, context) : [],
          becameBlock(first, context),
        ),
        advice: [
          ...leads.map((lead) => line(lead, "message")),
          ...advice(first, context, lens?.notes(first)).map((spans) =>
            spans.map((span) => ({ ...span, text: withDigits(span.text, first) })),
          ),
        ],
        specs: options.printSpecs === false ? [] : relevantSpecs([first], context),
      }),
    };
  });
  const written = blemishes.map((flaw) => ({
    ...flaw,
    range: flaw.range && back(flaw.range),
    first: flaw.first && back(flaw.first),
  }));
  return [...written.map((flaw) => findingOf(flaw, source, context, () => secrets)), ...findings];
}
