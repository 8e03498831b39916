import type { Verdict } from "@expounder/model";
import { USUAL_LIMITS } from "@expounder/model";
import type { PrinterOptions } from "@expounder/printer";
import { adapterFor, explanationOf, type Schema, shapeOf, verdictOfAsync } from "@expounder/runtime";
import { documentFindings, type Finding, flawFinding } from "../report/findings.js";
import type { Flaw, SourceDocument } from "../syntax/tree.js";
import type { SourceText } from "../text/source-text.js";
import { withDates, withoutSchemaKey } from "./as-meant.js";
import { excused } from "./excuses.js";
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

/** Without the `document`, a value may be refused for what its positions would excuse. */
export async function judge(
  schema: Schema | undefined,
  parsed: unknown,
  settings: Settings,
  document?: SourceDocument,
): Promise<Judgement> {
  if (schema === undefined) return undefined;
  const adapter = adapterFor(schema);
  let verdict = await verdictOfAsync(adapter, schema, parsed, true);
  const value = reread({ schema, value: parsed, verdict }, settings, document);
  if (!Object.is(value, parsed)) verdict = await verdictOfAsync(adapter, schema, value, true);
  return {
    schema,
    value,
    verdict: verdict.valid || !document ? verdict : excused(verdict, value, document, settings.leniency),
  };
}

const shapeFor = (schema: Schema | undefined) => schema && shapeOf(adapterFor(schema), schema);

export function findingsIn(
  document: SourceDocument,
  source: SourceText,
  judgement: Judgement,
  options: PrinterOptions,
): Finding[] {
  if (!judgement || judgement.verdict.valid) {
    if (document.duplicates.length === 0) return [];
    return documentFindings(document, source, { shape: shapeFor(judgement?.schema) }, options);
  }
  const { schema, value, verdict } = judgement;
  // Aliases repeat one mistake without limit, so the work is measured by the text and not by the value.
  const limits = document.isScattered ? { ...USUAL_LIMITS, complaints: 1000 + source.text.length } : USUAL_LIMITS;
  const explanation = explanationOf(adapterFor(schema), schema, value, verdict, limits);
  // The verdict is on the value that the schema saw, and may know its parts by identity.
  return documentFindings({ ...document, root: { ...document.root, value } }, source, { explanation }, options);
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
