import { frontMatterSyntax } from "./front-matter.js";

export const SYNTAXES = ["json", "jsonc", "jsonl", "yaml", "toml", "json5", "markdown"] as const;

/** The syntaxes that can be read. `"jsonc"` is JSON with comments and trailing commas, and of `"markdown"` only the front matter is read. */
export type Syntax = (typeof SYNTAXES)[number];

const BY_EXTENSION = new Map<string, Syntax>([
  ["json", "json"],
  ["geojson", "json"],
  ["webmanifest", "json"],
  ["jsonc", "jsonc"],
  ["code-workspace", "jsonc"],
  ["code-snippets", "jsonc"],
  ["json5", "json5"],
  ["jsonl", "jsonl"],
  ["ndjson", "jsonl"],
  ["yaml", "yaml"],
  ["yml", "yaml"],
  ["toml", "toml"],
  ["md", "markdown"],
  ["mdx", "markdown"],
  ["markdown", "markdown"],
]);

/** JSON files whose own tools take comments in them: by name before `.json`, by whole name, and by folder. */
const TAKES_COMMENTS = new RegExp(
  `(^|/)(${[
    /([^/]+[.-])?[tj]sconfig([.-][^/]+)?\.json/,
    /(appsettings(\.[^/]+)?|launchsettings|local\.settings|omnisharp|global)\.json/,
    /\.?(devcontainer(-feature)?|eslintrc|oxlintrc|markdownlint|cspell|renovaterc|renovate|mocharc)\.json/,
    /(deno|turbo|nx|angular|rush|api-extractor|typedoc|tsdoc|tslint|pyrightconfig|wrangler)\.json/,
    /([^/]*language-configuration|[^/]+-(color|icon)-theme)\.json/,
    /bun\.lock|\.(eslintrc|swcrc|jshintrc|jscsrc|hintrc|renovaterc)/,
    /\.(vscode|zed)\/[^/]+\.json/,
  ]
    .map(({ source }) => source)
    .join("|")})$`,
);
const TAKES_JSON5 = /(^|\/)(\.babelrc(\.json)?|babel\.config\.json|\.parcelrc)$/;

/** The syntax that a file's extension tells, in any letter case. */
export function syntaxOfName(file: string): Syntax | undefined {
  return BY_EXTENSION.get(file.toLowerCase().match(/\.([\w-]+)$/)?.[1] ?? "");
}

/** The syntax of a file, by its name, else by the start of its text. An `.eslintrc` may be YAML too. */
export function syntaxOf(file: string, head: string): Syntax {
  const syntax = syntaxOfName(file) ?? syntaxOfText(head);
  if (syntax !== "json" && syntax !== "jsonc") return syntax;
  const name = file.toLowerCase().replaceAll("\\", "/");
  return TAKES_JSON5.test(name) ? "json5" : TAKES_COMMENTS.test(name) ? "jsonc" : syntax;
}

const TOML_LINE = /^(\[\[?[A-Za-z_][\w. "'-]*\]\]?\s*(#.*)?$|[\w."'-]+\s*=)/;
const JSON_WORD_IN_BRACKETS = /^\[+(true|false|null)\]/;

function linesOf(head: string): string[] {
  const lines = head.split("\n").map((line) => line.trim());
  return lines.filter((line) => line !== "" && !line.startsWith("#"));
}

/** The syntax that the start of a text is written in. YAML takes whatever is nothing else. */
function syntaxOfText(head: string): Syntax {
  const [first = "", second = ""] = linesOf(head);
  if (TOML_LINE.test(first) && !JSON_WORD_IN_BRACKETS.test(first)) return "toml";
  if (/^\/[/*]/.test(first)) return "jsonc";
  if (!/^[{[]/.test(first) || head.trimStart().startsWith("#")) return "yaml";
  return /^\{.*\}$|^\[.*\]$/.test(first) && second[0] === first[0] ? "jsonl" : "json";
}

const YAML_LINE = /^([{[]|---(\s+[#!&].*)?$|%YAML|-(\s|$)|("[^"]*"|'[^']*'|[^\s"']+)\s*:(\s|$))/;
const DIFF_LINE = /^(diff --git |@@ -\d)/m;

/** Whether a file sets out to be data, however broken. A Git patch, a binary or a page of prose does not. */
export function holdsData(file: string, head: string): boolean {
  const named = syntaxOfName(file);
  if (named) return named !== "markdown" || frontMatterSyntax(head) !== undefined;
  return !DIFF_LINE.test(head) && (syntaxOfText(head) !== "yaml" || YAML_LINE.test(linesOf(head)[0] ?? ""));
}
