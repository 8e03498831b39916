import { shorten, visible } from "@expounder/values";
import { messagesOf } from "../messages.js";
import { summaryOf, wordingOf } from "../report/file-problem.js";
import type { FileReport } from "../report/model.js";
import { annotated, type FormatOptions, type Remark, repositoryPath } from "./format.js";

/** GitHub shows this many errors for a step, and as many warnings, and drops the rest without a word. */
const MOST_ANNOTATIONS = 10;
const LONGEST_MESSAGE = 4096;

const data = (text: string): string => text.replaceAll("%", "%25").replaceAll("\r", "%0D").replaceAll("\n", "%0A");
const property = (text: string): string => data(text).replaceAll(":", "%3A").replaceAll(",", "%2C");

function command({ file, problem, level }: Remark, options: FormatOptions): string {
  const { line, column, endLine, endColumn } = problem;
  const properties = {
    file: visible(repositoryPath(file, options)),
    line,
    // Columns are dropped from an annotation of several lines.
    ...(line === endLine ? { col: column, endLine, endColumn } : { endLine }),
    title: shorten(wordingOf(options).path(problem.path), 200) || visible(problem.kind),
  };
  const list = Object.entries(properties).map(([name, value]) => `${name}=${property(String(value))}`);
  return `::${level} ${list.join(",")}::${data(shorten(summaryOf(problem, options), LONGEST_MESSAGE))}\n`;
}

/** Workflow commands for the first problems and the first warnings, taken from as many files as there is room for. */
export function annotations(reports: readonly FileReport[], options: FormatOptions): string {
  const messages = messagesOf(options);
  const byFile = annotated(reports);
  const commandsFor = (level: Remark["level"], note: (count: number) => string): string => {
    const all = byFile.flatMap((remarks) =>
      remarks.filter((remark) => remark.level === level).map((remark, rank) => ({ remark, rank })),
    );
    const chosen = new Set(all.toSorted((a, b) => a.rank - b.rank).slice(0, MOST_ANNOTATIONS));
    const commands = all.filter((entry) => chosen.has(entry)).map(({ remark }) => command(remark, options));
    return commands.join("") + (all.length > chosen.size ? `::notice::${data(note(all.length - chosen.size))}\n` : "");
  };
  return commandsFor("error", messages.notAnnotated) + commandsFor("warning", messages.warningsNotAnnotated);
}
