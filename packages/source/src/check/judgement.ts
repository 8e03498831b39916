import {
  amend,
  type Explanation,
  type Problem,
  type Shape,
  USUAL_LIMITS,
  type Verdict,
  WARY_LIMITS,
  weightOf,
  withShape,
} from "@expounder/model";
import type { PrinterOptions } from "@expounder/printer";
import { adapterFor, explanationOf, type Schema, shapeOf, verdictOfAsync } from "@expounder/runtime";
import { cached, pathText } from "@expounder/values";
import { documentFindings, type Finding, flawFinding, type Lens } from "../report/findings.js";
import type { Syntax } from "../syntax/detect.js";
import { directiveAt, schemaKeyOf } from "../syntax/directive.js";
import type { Flaw, Parsed, SourceDocument } from "../syntax/tree.js";
import type { SourceText } from "../text/source-text.js";
import { findMisspelledKeywords, findWarnings } from "../warnings/find-warnings.js";
import { withDates, withoutSchemaKey } from "./as-meant.js";
import { asWritten } from "./as-written.js";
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

/** A document that is to be judged, and the schema that it names. */
export interface Ask {
  readonly value: unknown;
  /** A line of JSON Lines needs none. */
  readonly document?: SourceDocument;
  readonly named?: string;
}

export type DocumentAsk = Ask & { readonly document: SourceDocument };

export function asksFor(text: string, { documents }: Parsed, syntax: Syntax): DocumentAsk[] {
  let [directive, offset]: [string | undefined, number] = [undefined, 0];
  return documents.map((document) => {
    const { value, end } = document.root;
    // A modeline holds until the next one.
    directive = directiveAt(text, offset, syntax) ?? directive;
    offset = text.indexOf("\n", end) + 1;
    return { value, document, named: directive ?? schemaKeyOf(value) };
  });
}

export const shapeFor = (schema: Schema | undefined): Shape | undefined =>
  schema && shapeOf(adapterFor(schema), schema);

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

const explanations = new WeakMap<Judged, Explanation>();

export function explanationFor(judged: Judged, document: SourceDocument, text: string): Explanation | undefined {
  const { schema, value, verdict } = judged;
  if (verdict.valid) return undefined;
  return cached(explanations, judged, () => {
    // Aliases repeat one mistake without limit, so the work is measured by the text and not by the value.
    const steps = isInflated(document) ? WARY_LIMITS.steps + 10 * text.length : USUAL_LIMITS.steps;
    const limits = document.isScattered ? { steps, complaints: 1000 + text.length } : USUAL_LIMITS;
    return asWritten(explanationOf(adapterFor(schema), schema, value, verdict, limits), document, text);
  });
}

const remarks = new WeakMap<object, Explanation>();

/** A document's problems, followed by its warnings. */
export function remarksOn(
  document: SourceDocument,
  text: string,
  judgement: Judgement,
  settings: Settings,
): Explanation {
  return cached(remarks, judgement ?? document, () => findRemarks(document, text, judgement, settings));
}

function findRemarks(document: SourceDocument, text: string, judgement: Judgement, settings: Settings): Explanation {
  const explanation = judgement && explanationFor(judgement, document, text);
  const problems = explanation?.problems ?? [];
  const found = warningsFor(judgement, settings, document);
  // One mistake gets one message, and a problem says more than a warning.
  const faulty = new Set(found.length > 0 ? problems.map(({ path }) => pathText(path)) : []);
  const warnings = found.filter(
    ({ path }) => !faulty.has(pathText(path)) && !isOperand(document, path.slice(0, -1), settings.leniency),
  );
  // The verdict is on the value that the schema saw, and may know its parts by identity.
  const value = judgement ? judgement.value : document.root.value;
  const known = explanation ?? withShape({ value, problems }, shapeFor(judgement?.schema));
  return warnings.length > 0 ? amend(known, { problems: [...problems, ...warnings] }) : known;
}

export function findingsIn(
  document: SourceDocument,
  source: SourceText,
  judgement: Judgement,
  settings: Settings,
  lens?: Lens,
): Finding[] {
  const all = remarksOn(document, source.text, judgement, settings);
  if (all.problems.length === 0 && document.blemishes.length === 0) return [];
  const root = { ...document.root, value: judgement ? judgement.value : document.root.value };
  return documentFindings({ ...document, root }, source, all, settings.printer, lens);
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
