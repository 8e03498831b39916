export const SYNTAXES = ["json", "jsonc", "jsonl", "yaml", "toml"] as const;

/** The syntaxes that can be read. `"jsonc"` is JSON with comments and trailing commas. */
export type Syntax = (typeof SYNTAXES)[number];

const BY_EXTENSION = new Map<string, Syntax>([
  ["json", "json"],
  ["geojson", "json"],
  ["webmanifest", "json"],
  ["jsonc", "jsonc"],
  ["code-workspace", "jsonc"],
  ["jsonl", "jsonl"],
  ["ndjson", "jsonl"],
  ["yaml", "yaml"],
  ["yml", "yaml"],
  ["toml", "toml"],
]);

/** Files that end in `.json`, but whose own tools take comments in them. */
const TAKES_COMMENTS = /(^|\/)([tj]sconfig(\.[^/]+)?|\.?devcontainer|\.eslintrc|\.babelrc|\.vscode\/[^/]+)\.json$/;

/** The syntax that a file's name tells, in any letter case. */
export function syntaxOfName(file: string): Syntax | undefined {
  const name = file.toLowerCase().replaceAll("\\", "/");
  return TAKES_COMMENTS.test(name) ? "jsonc" : BY_EXTENSION.get(name.match(/\.([\w-]+)$/)?.[1] ?? "");
}

const TOML_LINE = /^(\[\[?[A-Za-z_][\w. "'-]*\]\]?\s*(#.*)?$|[\w."'-]+\s*=)/;
const JSON_WORD_IN_BRACKETS = /^\[+(true|false|null)\]/;

/** The syntax that the start of a text is written in. YAML takes whatever is nothing else. */
export function syntaxOfText(head: string): Syntax {
  const lines = head.split("\n").map((line) => line.trim());
  const [first = "", second = ""] = lines.filter((line) => line !== "" && !line.startsWith("#"));
  if (TOML_LINE.test(first) && !JSON_WORD_IN_BRACKETS.test(first)) return "toml";
  if (/^\/[/*]/.test(first)) return "jsonc";
  if (!/^[{[]/.test(first) || head.trimStart().startsWith("#")) return "yaml";
  return /^\{.*\}$|^\[.*\]$/.test(first) && second[0] === first[0] ? "jsonl" : "json";
}
