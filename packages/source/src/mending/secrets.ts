import { amend, type Shape } from "@expounder/model";
import { contextOf } from "@expounder/printer";
import { cached } from "@expounder/values";
import { remarksOn } from "../check/judgement.js";
import type { Settings } from "../check/options.js";
import { brokenTextSecrets, type Secrets } from "../frame/secrets.js";
import { DocumentSecrets } from "../frame/secrets-in-document.js";
import type { Range } from "../syntax/tree.js";
import { lineEnd, lineStart } from "../text/lines.js";
import type { Change } from "../text/splices.js";
import type { Reading } from "./reading.js";

/** The secrets of a whole text, whichever document a line is in. `shape` tells those of one that does not parse. */
export function secretsOf(
  { text, parsed, judgements, isBroken }: Reading,
  shape: Shape | undefined,
  settings: Settings,
): Secrets {
  const { printer } = settings;
  const made = new Map<number, Secrets>();
  const at = ({ end }: Range): Secrets => {
    const index = isBroken
      ? -1
      : Math.max(
          0,
          parsed.documents.findLastIndex(({ root }) => root.start <= end),
        );
    return cached(made, index, () => {
      const document = parsed.documents[index];
      if (!document) return brokenTextSecrets(text, shape, printer.redact);
      const explanation = remarksOn(document, text, judgements[index], settings);
      const { wording } = contextOf(amend(explanation, { value: document.root.value }), printer);
      return new DocumentSecrets(text, document, wording, printer.redact);
    });
  };
  return { within: (region) => at(region).within(region), isContext: (line) => at(line).isContext(line) };
}

/** The secrets of a text, together with what turns out to be one once it is changed. */
export function withSecretsAfter(own: Secrets, change: Change, later: Secrets): Secrets {
  if (change.splices.length === 0) return own;
  return {
    within: (region) => [
      ...own.within(region),
      ...later.within(change.forth(region)).map((range) => change.back(range)),
    ],
    isContext: own.isContext,
  };
}

/** How much of a long line is searched on either side of a range. */
const REACH = 2000;

/** The secrets in a range of any length, cut to it. */
export function secretsIn(secrets: Secrets, text: string, { start, end }: Range): Range[] {
  const found: Range[] = [];
  for (let from = lineStart(text, start); from <= end; from = lineEnd(text, from) + 1) {
    const region = { start: Math.max(from, start - REACH), end: Math.min(lineEnd(text, from), end + REACH) };
    for (const range of secrets.within(region)) {
      const part = { start: Math.max(range.start, start, from), end: Math.min(range.end, end, region.end) };
      if (part.start < part.end) found.push(part);
    }
  }
  return found;
}
