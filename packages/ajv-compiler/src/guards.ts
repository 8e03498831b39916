import { reachPast } from "@expounder/model";
import { _, type Ajv, type CodeKeywordDefinition } from "ajv";

/** The keywords that a limit guards, and the greatest length at which they still run. */
const GUARDS = [
  ["maxLength", ["pattern", "format"], (limit: number) => limit],
  ["maxItems", ["items", "contains", "uniqueItems"], reachPast],
] as const;

/**
 * Without `allErrors`, Ajv runs no pattern on a text that is too long, and enters no list that is.
 * This keeps that so with `allErrors`. No verdict changes, since the limit has already failed.
 */
export function keepGuards(ajv: Ajv): void {
  for (const [limitKeyword, keywords, longest] of GUARDS) {
    for (const keyword of keywords) {
      // Each Ajv has its own copy of a keyword's definition.
      const definition = ajv.getKeyword(keyword) as CodeKeywordDefinition;
      const { code } = definition;
      definition.code = (context, type) => {
        const { gen, data, parentSchema, allErrors } = context;
        const limit: unknown = parentSchema[limitKeyword];
        if (!allErrors || typeof limit !== "number" || type === "number") return code(context, type);
        const most = longest(limit);
        // A string's length counts code points, of which each is one or two units.
        const isWithin = _`${data}.length <= ${most} || (${data}.length <= ${2 * most} && [...${data}].length <= ${most})`;
        gen.if(isWithin, () => code(context, type));
      };
    }
  }
}
