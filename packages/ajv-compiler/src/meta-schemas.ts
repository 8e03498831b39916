import { cached } from "@expounder/values";
import type { Ajv, ValidateFunction } from "ajv";
import { createAjv } from "./create-ajv.js";
import { type Draft, META_SCHEMAS, namedDraft } from "./drafts.js";

const byDraft = new Map<Draft, Ajv>();

// Ajv's optimiser takes longer than it saves, for all but the largest files.
const ajvOf = (draft: Draft): Ajv =>
  cached(byDraft, draft, () => createAjv(draft, { validateSchema: false, code: { optimize: false } }));

/** The schema that schemas of a draft must match. */
export function metaSchemaOf(draft: Draft): ValidateFunction {
  return ajvOf(draft).getSchema(META_SCHEMAS[draft]) as ValidateFunction;
}

/** The meta-schema, or the part of one, that is published at an address. Ajv carries them all. */
export function publishedAt(uri: string): unknown {
  const path = uri.match(/^https?:\/\/json-schema\.org(\/.*)$/)?.[1] ?? "";
  const draft = path === "/schema" ? "7" : namedDraft({ $schema: path });
  if (!draft) return undefined;
  const own = META_SCHEMAS[draft].replace("#", "");
  const { schemas } = ajvOf(draft);
  return schemas[path === "/schema" ? own : new URL(path, own).href]?.schema;
}
