import { contextOf, heading, type Line, line, type PrinterOptions, paragraphs } from "@expounder/printer";
import { visible } from "@expounder/values";
import { type Messages, messagesOf } from "../messages.js";
import { isWarning } from "../warnings/warning.js";
import { placeText, wordingOf } from "./file-problem.js";
import { type Finding, isRefusal } from "./findings.js";
import { amendReport, type FileProblem, type FileReport, withBody, withWarnings } from "./model.js";

const MOST_PLACES = 4;
const MOST_SPECS = 5;
/** The same problem in this many documents or lines gets a block each. The last stands for the rest. */
const MOST_ALIKE = 3;

interface Block extends ReturnType<Finding["draw"]> {
  readonly problem: FileProblem;
  readonly title: string;
  readonly others: FileProblem[];
}

const byPosition = (a: FileProblem, b: FileProblem): number => a.line - b.line || a.column - b.column;

/** Gathers the findings of one file, in the order of its text. It keeps no text but the frames that it shows. */
export class ReportBuilder {
  readonly #file: string;
  readonly #options: PrinterOptions;
  readonly #problems: FileProblem[] = [];
  readonly #blocks: Block[] = [];
  /** Warnings have limits of their own, so that they crowd out no problem. */
  #warnings: ReportBuilder | undefined;
  #omittedLines = 0;
  #isIncomplete = false;

  constructor(file: string, options: PrinterOptions) {
    this.#file = file;
    this.#options = options;
  }

  get count(): number {
    return this.#problems.length;
  }

  get warningCount(): number {
    return this.#warnings?.count ?? 0;
  }

  /** Adds the findings of one document, or of one line. */
  add(findings: readonly Finding[]): void {
    const warnings = findings.filter(({ problem }) => isWarning(problem));
    this.#take(warnings.length > 0 ? findings.filter(({ problem }) => !isWarning(problem)) : findings);
    if (warnings.length === 0) return;
    this.#warnings ??= new ReportBuilder(this.#file, this.#options);
    this.#warnings.#take(warnings);
  }

  #take(findings: readonly Finding[]): void {
    const earlier = [...this.#blocks];
    this.#isIncomplete ||= findings.some(({ incomplete }) => incomplete);
    for (const { problem, others, title, draw } of findings.toSorted((a, b) => byPosition(a.problem, b.problem))) {
      const all = [problem, ...others];
      for (const each of all) this.#problems.push(each);
      const alike = earlier.filter((block) => isAlike(block.problem, problem))[MOST_ALIKE - 1];
      if (alike) for (const each of all) alike.others.push(each);
      else if (isRefusal(problem) || this.#blocks.length < (this.#options.maxProblems ?? 20)) {
        this.#blocks.push({ problem, title, others: [...others], ...draw() });
      }
    }
  }

  omitLine(): void {
    this.#omittedLines++;
  }

  finish(): FileReport {
    if (!this.#warnings) return this.#report();
    const other = this.#warnings.#report();
    return withWarnings(this.#report(), amendReport(other, { warnings: other.problems }));
  }

  #report(): FileReport {
    const problems = this.#problems.sort(byPosition);
    const error = problems.find(isRefusal)?.message;
    const omittedLines = this.#omittedLines;
    const report = {
      file: this.#file,
      valid: problems.length === 0,
      problems,
      ...(this.#isIncomplete && { incomplete: true }),
    };
    if (report.valid) return report;
    return withBody({ ...report, ...(error && { error }), ...(omittedLines > 0 && { omittedLines }) }, this.#body());
  }

  #body(): Line[] {
    const messages = messagesOf(this.#options);
    const context = contextOf({ value: undefined, problems: [] }, this.#options);
    const hidden = this.#blocks.reduce((left, { others }) => left - 1 - others.length, this.count);
    const rest = [
      ...(hidden > 0 ? [messages.notShown(hidden)] : []),
      ...(this.#omittedLines > 0 ? [messages.omittedLines(this.#omittedLines)] : []),
      ...(this.#isIncomplete ? [messages.mayBeMore] : []),
    ];
    const specs = this.#specs();
    return paragraphs(
      ...this.#blocks.map((block) => paragraphs([heading(block.title, context)], this.#linesOf(block, messages))),
      rest.map((text) => line(text, "hint")),
      specs.length > 0 ? paragraphs([heading(messages.relevantSpecs, context, 25)], specs) : [],
    );
  }

  #linesOf({ problem, others, excerpt, advice }: Block, messages: Messages): Line[] {
    const { label } = this.#options;
    const where = messages.where({ label: label && visible(label), path: wordingOf(this.#options).path(problem.path) });
    const place = excerpt.length > 0 ? placeText(this.#file, problem) : visible(this.#file);
    const places = others.slice(0, MOST_PLACES).map((other) => placeText(this.#file, other));
    const note = others.length > 0 ? [line(messages.moreInFile(others.length, places), "hint")] : [];
    return paragraphs([line([place, where].filter(Boolean).join("  "), "location")], excerpt, [...advice, ...note]);
  }

  /** A spec is a line with its name and the lines after it, and several blocks may name the same one. */
  #specs(): Line[] {
    const specs = new Map<string, Line[]>();
    let current: Line[] = [];
    for (const spans of this.#blocks.flatMap((block) => block.specs ?? [])) {
      if (spans[0]?.role === "location") {
        current = [];
        if (!specs.has(spans[0].text)) specs.set(spans[0].text, current);
      }
      current.push(spans);
    }
    return [...specs.values()].slice(0, MOST_SPECS).flat();
  }
}

function isAlike(a: FileProblem, b: FileProblem): boolean {
  const isSamePath = a.path.length === b.path.length && a.path.every((step, index) => step === b.path[index]);
  return a.message === b.message && a.suggestion === b.suggestion && isSamePath;
}
