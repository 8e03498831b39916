import type { Explanation } from "@expounder/model";
import { heading, type Line, layOut, line, type PrinterOptions, paint, paragraphs, themeOf } from "@expounder/printer";
import { pathText } from "@expounder/values";
import { messagesOf } from "../messages.js";
import type { Explained, Finding } from "./finding.js";

const GLYPHS = { glyphs: { rule: "-" } } as Parameters<typeof heading>[1];

/** One report on all the parts of a request or response. `view` says how each part may be shown. */
export function reportOn(
  findings: readonly Finding[],
  options: PrinterOptions,
  view: (finding: Explained) => [Explanation, PrinterOptions],
  longest = Number.POSITIVE_INFINITY,
): string {
  const messages = messagesOf(options);
  const blocks = (finding: Finding): Line[] => {
    if (finding.kind === "notice") {
      const where = messages.where({ label: finding.in, path: pathText(finding.path) });
      return paragraphs(
        [heading(messages.specFailed, GLYPHS)],
        [line(where, "location")],
        [line(finding.say(messages), "message")],
      );
    }
    const [explanation, own] = view(finding);
    const lines = layOut(explanation, { ...options, ...own, label: finding.in, layout: "full" });
    return within(lines.slice(0, lines.findIndex(([span]) => span?.role === "footer") - 1), longest / findings.length);
  };
  const count = findings.reduce(
    (sum, each) => sum + (each.kind === "notice" ? 1 : each.explanation.problems.length),
    0,
  );
  const footer = [line("-".repeat(25), "footer"), line(messages.detected(count), "footer")];
  return paint(paragraphs(...findings.map(blocks), footer), themeOf(options.theme));
}

function within(lines: readonly Line[], longest: number): Line[] {
  let length = 0;
  const end = lines.findIndex((spans) => {
    length += spans.reduce((sum, { text }) => sum + text.length, 1);
    return length > longest;
  });
  return end < 0 ? [...lines] : [...lines.slice(0, end), line("...", "hint")];
}
