import { CORE_SCHEMA, loadAll } from "js-yaml";

/** Merge keys, tags, directives, explicit keys and marks inside the text: the two parsers differ on these. */
const NEEDS_FULL_PARSER = /<<\s*:|(?:^|[\s[{,])![!<\s]|^%|^[\s-]*\?\s|^\.\.\.|\ufeff/m;

/** Reads everyday YAML several times faster than the parser that keeps positions. */
export function quickYaml(text: string): readonly unknown[] | undefined {
  if (NEEDS_FULL_PARSER.test(text)) return undefined;
  try {
    const values = loadAll(text, { schema: CORE_SCHEMA, maxAliases: 0 });
    // An empty document and `null` look alike from here.
    return values.length === 0 || values.includes(null) ? undefined : values;
  } catch {
    return undefined;
  }
}
