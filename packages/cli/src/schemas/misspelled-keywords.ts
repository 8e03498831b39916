import { HOLDERS, MAPS } from "@expounder/ajv-compiler";
import type { LazyShape, Shape } from "@expounder/model";
import { type FileReport, findMisspelledKeywords, type Settings } from "@expounder/source";
import { isRemote } from "./address.js";
import type { Loaded } from "./documents.js";

/** The other keywords of all drafts, and the common additions, by the types of value that they take. */
const KEYWORDS = {
  string: `$schema $id id $ref $anchor $dynamicRef $dynamicAnchor $recursiveRef $comment title description pattern format
    contentEncoding contentMediaType markdownDescription deprecationMessage patternErrorMessage`,
  number:
    "minimum maximum multipleOf minLength maxLength minItems maxItems minContains maxContains minProperties maxProperties",
  boolean: "uniqueItems readOnly writeOnly nullable $recursiveAnchor",
  array: "enum required examples",
  object: "dependentRequired discriminator contentSchema $vocabulary",
  "number boolean": "exclusiveMinimum exclusiveMaximum",
  "string array": "type",
  "string object": "errorMessage",
  "string boolean": "deprecated",
  "string number boolean array object null": "const default",
};

const holder: Shape = { types: ["object", "array", "boolean"], allOf: [() => SCHEMA_SHAPE], items: () => SCHEMA_SHAPE };
const map: Shape = { types: ["object"], rest: () => SCHEMA_SHAPE };
const fieldsOf = (keywords: Iterable<string>, shape: Shape): [string, LazyShape][] =>
  [...keywords].map((keyword) => [keyword, () => shape]);

/** A draft's own meta-schema would not do: it knows only its own keywords, and looks into no `$defs` before 2019. */
export const SCHEMA_SHAPE: Shape = {
  fields: new Map([
    ...fieldsOf(HOLDERS, holder),
    ...fieldsOf(MAPS, map),
    ...Object.entries(KEYWORDS).flatMap(([types, keywords]) =>
      fieldsOf(keywords.split(/\s+/), { types: types.split(" ") }),
    ),
  ]),
};

/** The warnings on a schema of the project's own, where a misspelled keyword checks nothing in silence. */
export async function keywordReport(document: Loaded, { printer }: Settings): Promise<FileReport | undefined> {
  const { url, value } = document;
  const problems =
    isRemote(url) || url.pathname.includes("/node_modules/")
      ? []
      : findMisspelledKeywords(value, SCHEMA_SHAPE, printer);
  if (problems.length === 0) return undefined;
  const report = await document.report({ value, problems });
  // A module has no text to frame, and its report is that of any explanation.
  return report.valid ? report : { file: report.file, valid: true, problems: [], warnings: report.problems };
}
