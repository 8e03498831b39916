import type { Verdict } from "@expounder/model";
import { USUAL_LIMITS } from "@expounder/model";
import type { PrinterOptions } from "@expounder/printer";
import { adapterFor, explanationOf, type Schema, shapeOf, verdictOfAsync } from "@expounder/runtime";
import { documentFindings, type Finding, flawFinding } from "../report/findings.js";
import type { Flaw, SourceDocument } from "../syntax/tree.js";
import type { SourceText } from "../text/source-text.js";

/** A schema's verdict on a document. Without a schema, only the document's own text is judged. */
export type Judgement = { readonly schema: Schema; readonly verdict: Verdict } | undefined;

export async function judge(schema: Schema | undefined, value: unknown): Promise<Judgement> {
  if (schema === undefined) return undefined;
  return { schema, verdict: await verdictOfAsync(adapterFor(schema), schema, value, true) };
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
  const { schema, verdict } = judgement;
  // Aliases repeat one mistake without limit, so the work is measured by the text and not by the value.
  const limits = document.isScattered ? { ...USUAL_LIMITS, complaints: 1000 + source.text.length } : USUAL_LIMITS;
  const explanation = explanationOf(adapterFor(schema), schema, document.root.value, verdict, limits);
  return documentFindings(document, source, { explanation }, options);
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
