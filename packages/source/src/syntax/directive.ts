import { isObject } from "@expounder/values";
import type { Syntax } from "./detect.js";
import { frontMatterSyntax } from "./front-matter.js";

const DIRECTIVES: Partial<Record<Syntax, RegExp>> = {
  yaml: /^#\s*(?:yaml-language-server\s*:.*?\$schema\s*=|\$schema\s*:)\s*(\S+)/,
  toml: /^#:schema\s+(\S+)/,
};

/** The schema that a modeline or a directive names, among the comments that start at `offset`. */
export function directiveAt(text: string, offset: number, syntax: Syntax): string | undefined {
  if (syntax === "markdown") {
    const inner = frontMatterSyntax(text);
    return inner && directiveAt(text, text.indexOf("\n") + 1, inner);
  }
  const directive = DIRECTIVES[syntax];
  if (!directive) return undefined;
  const leading = /[ \t]*(?:(#.*)|(?:---|\.\.\.)[ \t]*(#.*)?|%.*)?\n/y;
  leading.lastIndex = offset;
  for (let match = leading.exec(text); match; match = leading.exec(text)) {
    const named = (match[1] ?? match[2])?.match(directive)?.[1];
    if (named !== undefined) return named;
  }
  return undefined;
}

/** The schema that a value names under `$schema`. */
export function schemaKeyOf(value: unknown): string | undefined {
  return isObject(value) && typeof value.$schema === "string" ? value.$schema : undefined;
}

/** The schema that a text seems to name, when it cannot be parsed. */
export function guessSchemaName(text: string, syntax: Syntax): string | undefined {
  return directiveAt(text, 0, syntax) ?? text.match(/\$schema["']?\s*[:=]\s*["']?([^\s"',]+)/)?.[1];
}
