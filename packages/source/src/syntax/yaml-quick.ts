import { isObject } from "@expounder/values";
import { CORE_SCHEMA, loadAll } from "js-yaml";

/** What the two parsers read differently, or judge differently. A false alarm costs only time. */
const NEEDS_FULL_PARSER = new RegExp(
  [
    /<<\s*:/, // a merge key
    /(?:^|[\s[{,])(?:![!<\s]|!$|&[^&\s])/, // a standard tag, or an anchor
    /^%|^\.\.\.|^ +---|^---[^\n]/, // a directive, or a rare marker of a document
    /^[ -]*[?:](?:\s|$)|[[{,]\s*[?:][\s,\]}]/, // an explicit or an empty key
    /[|>][+-]?\d[+-]?(?: +#.*| *)$/, // a block scalar with its own indentation
    /\b\d[\d.]{0,300}e\+?\d{3,}\b|(?:^|[\s[{,+-])(?:\d{16}|0[xo]\w{14})/, // a number that may overflow, or be rounded
    /[\t\ufeff]/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "im",
);

export const isEveryday = (text: string): boolean => !NEEDS_FULL_PARSER.test(text);

/** Reads everyday YAML several times faster than the parser that keeps positions. */
export function quickYaml(text: string): readonly unknown[] | undefined {
  if (!isEveryday(text)) return undefined;
  try {
    const values = loadAll(text, { schema: CORE_SCHEMA, maxAliases: 0 });
    // An empty document and `null` look alike from here.
    return values.length > 0 && values.every(isObject) ? values : undefined;
  } catch {
    return undefined;
  }
}
