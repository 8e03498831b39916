import {
  amend,
  type Explanation,
  type Problem,
  USUAL_LIMITS,
  type Verdict,
  WARY_LIMITS,
  weightOf,
  withShape,
} from "@expounder/model";
import type { PrinterOptions } from "@expounder/printer";
import { adapterFor, explanationOf, type Schema, shapeOf, verdictOfAsync } from "@expounder/runtime";
import { pathText } from "@expounder/values";
import { documentFindings, type Finding, flawFinding } from "../report/findings.js";
import { schemaKeyOf } from "../syntax/directive.js";
import type { Flaw, SourceDocument } from "../syntax/tree.js";
import type { SourceText } from "../text/source-text.js";
import { findMisspelledKeywords, findWarnings } from "../warnings/find-warnings.js";
import { withDates, withoutSchemaKey } from "./as-meant.js";
import { excused, isOperand, mayExcuse } from "./excuses.js";
import type { Settings } from "./options.js";

/** A schema's verdict on a document. Without a schema, only the document's own text is judged. */
export type Judgement = Judged | undefined;

export interface Judged {
  readonly schema: Schema;
  /** What the schema saw, which may differ from what was parsed: see as-meant.ts. */
  readonly value: unknown;
  readonly verdict: Verdict;
}

/** The value to try instead of a refused one, or the same if there is no other way to read the text. */
export function reread({ schema, value, verdict }: Judged, { leniency }: Settings, document?: SourceDocument): unknown {
  if (verdict.valid) return value;
  const dated = withDates(value, verdict, document);
  return leniency ? withoutSchemaKey(dated, verdict, shapeFor(schema)) : dated;
}

/** Whether aliases make a value so much larger than its text that listing every error in it would be most of the work. */
function isInflated({ isScattered, root }: SourceDocument): boolean {
  const most = 10_000 + 10 * (root.end - root.start);
  return isScattered === true && weightOf(root.value, most) > most;
}

/** Without the `document`, a value may be refused for what its positions would excuse. */
export async function judge(
  schema: Schema | undefined,
  parsed: unknown,
  settings: Settings,
  document?: SourceDocument,
  wary: boolean = document !== undefined && isInflated(document),
): Promise<Judgement> {
  if (schema === undefined) return undefined;
  const adapter = adapterFor(schema);
  let verdict = await verdictOfAsync(adapter, schema, parsed, true, wary);
  const value = reread({ schema, value: parsed, verdict }, settings, document);
  if (!Object.is(value, parsed)) verdict = await verdictOfAsync(adapter, schema, value, true, wary);
  if (verdict.valid || !document || !mayExcuse(document, value, settings.leniency)) return { schema, value, verdict };
  const left = excused(verdict, value, document, settings.leniency);
  // That the first error is excused says nothing of the others.
  if (wary && (left.valid || left === verdict)) return judge(schema, parsed, settings, document, false);
  return { schema, value, verdict: left };
}

const shapeFor = (schema: Schema | undefined) => schema && shapeOf(adapterFor(schema), schema);

/** The warnings for a judged value, if they are asked for. */
export function warningsFor(
  judgement: Judgement,
  { warnings, keywords, printer }: Settings,
  document?: SourceDocument,
): readonly Problem[] {
  const shape = warnings && shapeFor(judgement?.schema);
  if (!shape) return [];
  const isSchema = keywords && /^https?:\/\/json-schema\.org\//.test(schemaKeyOf(judgement?.value) ?? "");
  return isSchema
    ? findMisspelledKeywords(judgement?.value, keywords, printer)
    : findWarnings(judgement?.value, shape, printer, document?.isScattered === true);
}

function explain(
  { schema, value, verdict }: Judged,
  document: SourceDocument,
  source: SourceText,
): Explanation | undefined {
  if (verdict.valid) return undefined;
  // Aliases repeat one mistake without limit, so the work is measured by the text and not by the value.
  const steps = isInflated(document) ? WARY_LIMITS.steps + 10 * source.text.length : USUAL_LIMITS.steps;
  const limits = document.isScattered ? { steps, complaints: 1000 + source.text.length } : USUAL_LIMITS;
  return explanationOf(adapterFor(schema), schema, value, verdict, limits);
}

export function findingsIn(
  document: SourceDocument,
  source: SourceText,
  judgement: Judgement,
  settings: Settings,
): Finding[] {
  const explanation = judgement && explain(judgement, document, source);
  const problems = explanation?.problems ?? [];
  const found = warningsFor(judgement, settings, document);
  // One mistake gets one message, and a problem says more than a warning.
  const faulty = new Set(found.length > 0 ? problems.map(({ path }) => pathText(path)) : []);
  const warnings = found.filter(
    ({ path }) => !faulty.has(pathText(path)) && !isOperand(document, path.slice(0, -1), settings.leniency),
  );
  if (!explanation && warnings.length === 0 && document.duplicates.length === 0) return [];
  // The verdict is on the value that the schema saw, and may know its parts by identity.
  const value = judgement ? judgement.value : document.root.value;
  const known = explanation ?? withShape({ value, problems }, shapeFor(judgement?.schema));
  const all = warnings.length > 0 ? amend(known, { problems: [...problems, ...warnings] }) : known;
  return documentFindings({ ...document, root: { ...document.root, value } }, source, all, settings.printer);
}

export function findingFor(
  flaw: Flaw,
  source: SourceText,
  schema: Schema | undefined,
  options: PrinterOptions,
): Finding {
  // A flaw at the end of a text that was cut short there marks the place where it was cut.
  const end = source.text.length;
  const placed = flaw.kind === "encoding" ? { ...flaw, range: { start: end, end } } : flaw;
  return flawFinding(placed, source, shapeFor(schema), options);
}
