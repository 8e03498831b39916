import { draftOf, metaSchemaOf, namedDraft } from "@expounder/ajv-compiler";
import { isObject, isRecord } from "@expounder/values";
import type { Vetting } from "./documents.js";

const TYPE = /^(object|array|string|number|integer|boolean|null)$/;
const isOfSort: readonly (readonly [RegExp, (value: unknown) => boolean])[] = [
  [/^type$/, (value) => [value].flat().every((type) => TYPE.test(String(type)))],
  [/^(\$(ref|dynamicRef)|pattern|format)$/, (value) => typeof value === "string"],
  [/^(enum|required|allOf|anyOf|oneOf|prefixItems)$/, Array.isArray],
  [/^(\w*[pP]roperties|propertyNames|dependen\w+|\$defs|definitions|items|contains|not|if)$/, isRecord],
  [/^(additional|unevaluated|unique)(Properties|Items)$/, (value) => typeof value === "boolean"],
  [/^((exclusiveM|m)(in|ax)(imum|Length|Items|Properties)|multipleOf)$/, (value) => typeof value === "number"],
  [/^const$/, () => true],
];

/** Whether any part of a value asks for something. A schema may stand deep in a document, as in OpenAPI. */
function asksAnything(value: unknown): boolean {
  const queue = [value];
  for (const part of queue) {
    for (const [key, member] of isObject(part) ? Object.entries(part) : []) {
      if (isOfSort.some(([keyword, fits]) => keyword.test(key) && fits(member))) return true;
      if (isObject(member)) queue.push(member);
    }
  }
  return false;
}

const isNote = (key: string): boolean => /^(\$schema|\$?id|\$comment|title|description)$/.test(key);

/** Any object is a valid schema, so `{ "message": "down for maintenance" }` would pass every file. */
export const SCHEMA_VETTING: Vetting = {
  refusal(value) {
    const isBlank =
      typeof value === "boolean" ||
      (isRecord(value) && (namedDraft(value) !== undefined || Object.keys(value).every(isNote)));
    return isBlank || (isRecord(value) && asksAnything(value)) ? undefined : "the reply is not a JSON Schema";
  },
  doubt(value) {
    if (!asksAnything(value)) return "the reply is a schema that checks nothing";
    const draft = namedDraft(value) ?? draftOf({ ...(value as object), $schema: undefined });
    return metaSchemaOf(draft)(value) ? undefined : "the reply is not a valid JSON Schema";
  },
};
