import { shorten, visible } from "@expounder/values";
import { messagesOf } from "../messages.js";
import { summaryOf, wordingOf } from "../report/file-problem.js";
import type { FileReport } from "../report/model.js";
import { allProblems, type FormatOptions, repositoryPath } from "./format.js";

/** GitHub shows this many errors for a step, and drops the rest without a word. */
const MOST_ANNOTATIONS = 10;
const LONGEST_MESSAGE = 4096;

const data = (text: string): string => text.replaceAll("%", "%25").replaceAll("\r", "%0D").replaceAll("\n", "%0A");
const property = (text: string): string => data(text).replaceAll(":", "%3A").replaceAll(",", "%2C");

/** Workflow commands for the first problems, taken from as many files as there is room for. */
export function annotations(reports: readonly FileReport[], options: FormatOptions): string {
  const all = allProblems(reports);
  const ranks = new Map(reports.flatMap(({ problems }) => problems.map((problem, rank) => [problem, rank])));
  const rankOf = ({ problem }: (typeof all)[number]): number => ranks.get(problem) ?? 0;
  const chosen = new Set(all.toSorted((a, b) => rankOf(a) - rankOf(b)).slice(0, MOST_ANNOTATIONS));
  const commands = all
    .filter((entry) => chosen.has(entry))
    .map(({ file, problem }) => {
      const { line, column, endLine, endColumn } = problem;
      const properties = {
        file: visible(repositoryPath(file, options)),
        line,
        // Columns are dropped from an annotation of several lines.
        ...(line === endLine ? { col: column, endLine, endColumn } : { endLine }),
        title: shorten(wordingOf(options).path(problem.path), 200) || visible(problem.kind),
      };
      const list = Object.entries(properties).map(([name, value]) => `${name}=${property(String(value))}`);
      return `::error ${list.join(",")}::${data(shorten(summaryOf(problem, options), LONGEST_MESSAGE))}\n`;
    });
  const rest = all.length - chosen.size;
  return commands.join("") + (rest > 0 ? `::notice::${data(messagesOf(options).notAnnotated(rest))}\n` : "");
}
