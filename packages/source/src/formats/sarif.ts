import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { messagesOf } from "../messages.js";
import { type Extent, summaryOf } from "../report/file-problem.js";
import type { FileReport, TextFix } from "../report/model.js";
import { annotated, type FormatOptions, jsonText, repositoryPath } from "./format.js";

/** GitHub rejects a run with more. */
const MOST_RESULTS = 25_000;

/** In a SARIF message, braces are placeholders and brackets are links. */
const messageOf = (text: string): { text: string } => ({
  text: text.replace(/[{}]/g, "$&$&").replace(/\](?=\()/g, "\\]"),
});

function uriOf(path: string): string {
  if (/^https?:\/\//.test(path)) return path;
  if (isAbsolute(path)) return pathToFileURL(path).href;
  return Buffer.from(path).toString().split("/").map(encodeURIComponent).join("/");
}

function ruleOf(kind: string): object {
  const text = `Expounder: ${kind.replaceAll("-", " ")}`;
  const help = {
    text: "The file departs from its schema or its syntax, or seems to. The message says what should stand there.",
  };
  return { id: kind, shortDescription: { text }, fullDescription: { text }, help };
}

const regionOf = ({ line, column, endLine, endColumn }: Extent): object => ({
  startLine: line,
  startColumn: column,
  endLine,
  endColumn,
});

function fixOf({ message, safe, edits }: TextFix, artifactLocation: object): object {
  const replacements = edits.map((edit) => ({ deletedRegion: regionOf(edit), insertedContent: { text: edit.text } }));
  return {
    description: messageOf(message),
    artifactChanges: [{ artifactLocation, replacements }],
    properties: { safe },
  };
}

/** A SARIF 2.1.0 log of one run. */
export function sarifText(reports: readonly FileReport[], options: FormatOptions): string {
  // Errors come first, so that no warning takes the place of one.
  const all = annotated(reports)
    .flat()
    .sort((a, b) => a.level.localeCompare(b.level));
  const kept = all.slice(0, MOST_RESULTS);
  const results = kept.map(({ file, problem, level }) => {
    const artifactLocation = { uri: uriOf(repositoryPath(file, options)) };
    return {
      ruleId: problem.kind,
      level,
      message: messageOf(summaryOf(problem, options)),
      locations: [{ physicalLocation: { artifactLocation, region: regionOf(problem) } }],
      ...(problem.textFixes && { fixes: problem.textFixes.map((fix) => fixOf(fix, artifactLocation)) }),
    };
  });
  const left = reports.reduce((sum, { omittedLines = 0 }) => sum + omittedLines, all.length - kept.length);
  const notes = left > 0 ? [{ level: "warning", message: messageOf(messagesOf(options).notShown(left)) }] : [];
  const run = {
    tool: { driver: { name: "expounder", rules: [...new Set(results.map(({ ruleId }) => ruleId))].map(ruleOf) } },
    columnKind: "utf16CodeUnits",
    invocations: [{ executionSuccessful: reports.every(({ error }) => !error), toolExecutionNotifications: notes }],
    results,
  };
  return jsonText({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] });
}
