import { isObject } from "@expounder/values";

/** The drafts of JSON Schema that `jsonSchema` compiles. */
export type Draft = "4" | "6" | "7" | "2019-09" | "2020-12";

/** The address by which Ajv knows each draft's meta-schema. */
export const META_SCHEMAS: Readonly<Record<Draft, string>> = {
  "4": "http://json-schema.org/draft-04/schema#",
  "6": "http://json-schema.org/draft-06/schema#",
  "7": "http://json-schema.org/draft-07/schema#",
  "2019-09": "https://json-schema.org/draft/2019-09/schema",
  "2020-12": "https://json-schema.org/draft/2020-12/schema",
};

export const isRecent = (draft: Draft): boolean => draft.startsWith("20");

function draftName(schema: unknown): string | undefined {
  const address = isObject(schema) && typeof schema.$schema === "string" ? schema.$schema : "";
  return address.match(/draft[-/]0?(\d{4}-\d\d|\d+)/)?.[1];
}

/** The draft that a schema's `$schema` names, if it is one of ours. */
export function namedDraft(schema: unknown): Draft | undefined {
  const name = draftName(schema) ?? "";
  return Object.hasOwn(META_SCHEMAS, name) ? (name as Draft) : undefined;
}

/** The draft that a schema is written in. */
export function draftOf(schema: unknown, assumed?: Draft): Draft {
  const [name, named] = [draftName(schema), namedDraft(schema)];
  if (named) return named;
  if (name) throw new TypeError(`JSON Schema draft ${name} is not supported. Use draft 4, 6, 7, 2019-09 or 2020-12.`);
  if (assumed) return assumed;
  const text = JSON.stringify(schema);
  if (/"exclusiveM(in|ax)imum":(true|false)/.test(text)) return "4";
  const hasRecentKeyword =
    /"(prefixItems|unevaluated(Items|Properties)|dependent(Required|Schemas)|m(in|ax)Contains|\$dynamicRef|\$recursiveRef)":/;
  if (!hasRecentKeyword.test(text)) return "7";
  return /"items":\[|"\$recursiveRef":/.test(text) ? "2019-09" : "2020-12";
}
