import type { Syntax } from "../syntax/detect.js";
import { jsonTokens } from "./json-tokens.js";
import { numberAsText } from "./number-as-text.js";
import type { Rule } from "./slip.js";
import { bareText } from "./toml/bare-text.js";
import { singleBrackets } from "./toml/brackets.js";
import { oddSpace } from "./toml/odd-space.js";
import { colonForEquals } from "./toml/separator.js";
import { colon } from "./yaml/colon.js";
import { dash } from "./yaml/dash.js";
import { finalBreak } from "./yaml/final-break.js";
import { indentation } from "./yaml/indentation.js";
import { type LineRule, pageOf, suspectsOf } from "./yaml/lines.js";
import { oddBlanks } from "./yaml/odd-blanks.js";
import { strayDash } from "./yaml/stray-dash.js";
import { tabsThroughout } from "./yaml/tabs-throughout.js";
import { unquoted } from "./yaml/unquoted.js";

/** Each kind of slip in a line of YAML. */
const LINE_RULES: readonly LineRule[] = [oddBlanks, unquoted, colon, indentation, dash, strayDash];
/** A longer line was not typed. */
const LONGEST_TYPED = 2000;

const yamlLines: Rule = (text, fault) => {
  const page = pageOf(text, fault);
  const typed = suspectsOf(page).filter(({ body }) => body.length <= LONGEST_TYPED);
  return typed.flatMap((line) => LINE_RULES.flatMap((rule) => rule(line, page)));
};

/** The rules that must see all of a text, where the others may be shown an outline. They are tried first. */
export const habitsFor = (syntax: Syntax): readonly Rule[] => (syntax === "yaml" ? [tabsThroughout] : []);

/** The rules for a syntax, in ranks. Those of a later rank are tried only if no earlier one has found a repair. */
export function rulesFor(syntax: Syntax): readonly Rule[] {
  if (syntax === "yaml") return [numberAsText, finalBreak, yamlLines];
  return syntax === "toml"
    ? [numberAsText, oddSpace, colonForEquals, bareText, singleBrackets]
    : [numberAsText, jsonTokens(syntax)];
}
