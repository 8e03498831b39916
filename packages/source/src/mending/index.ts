// What a text with faults needs. The command line loads it when it meets the first.
import type { Judgement } from "../check/judgement.js";
import type { Finding } from "../report/findings.js";
import type { Syntax } from "../syntax/detect.js";
import type { Parsed, Parser } from "../syntax/tree.js";
import type { SourceText } from "../text/source-text.js";
import { mendingFindings, type Scene } from "./findings.js";
import { Reading, readersFor, type Work } from "./reading.js";

export { answered, answeredAsync } from "./answers.js";

/** A text that has been checked once. */
export interface Checked extends Scene {
  readonly source: SourceText;
  readonly syntax: Syntax;
  readonly parser: Parser;
  readonly parsed: Parsed;
  readonly judgements: readonly Judgement[];
}

/** The findings of each document, with slips named and text edits offered. */
export function findingsWithRepairs(checked: Checked): Work<Finding[][] | undefined> {
  const { source, syntax, parser, parsed, judgements } = checked;
  return mendingFindings(new Reading(source, parsed, judgements), readersFor(source.text, syntax, parser), checked);
}
