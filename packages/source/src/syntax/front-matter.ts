import type { Flaw, Parsed, Parser } from "./tree.js";

const OPENING = /^(---|\+\+\+)[ \t]*\n/;
const CLOSING = { yaml: /^(---|\.\.\.)[ \t]*$/gm, toml: /^\+\+\+[ \t]*$/gm };

/** The syntax of the front matter that a Markdown text starts with, if it has any. */
export function frontMatterSyntax(text: string): "yaml" | "toml" | undefined {
  const fence = OPENING.exec(text)?.[1];
  return fence === undefined ? undefined : fence === "---" ? "yaml" : "toml";
}

/** Where the fence that closes the front matter starts. */
export function frontMatterEnd(text: string, syntax: "yaml" | "toml"): number | undefined {
  CLOSING[syntax].lastIndex = 3;
  return CLOSING[syntax].exec(text)?.index;
}

/** Reads a Markdown text's front matter, with offsets in the whole text. A text with none has no keys. */
export function parseFrontMatter(text: string, parserOf: (syntax: "yaml" | "toml") => Parser): Parsed {
  const empty = (end: number): Parsed => ({
    documents: [{ root: { start: 0, end, value: {}, entries: [], isBlock: true }, blemishes: [] }],
    flaws: [],
  });
  const syntax = frontMatterSyntax(text);
  if (!syntax) return empty(0);
  const end = frontMatterEnd(text, syntax);
  if (end === undefined) {
    const word: Flaw["word"] = (messages) => messages.unclosedFrontMatter(text.slice(0, 3));
    return { documents: [], flaws: [{ kind: "syntax", range: { start: 0, end: 3 }, word }] };
  }
  const parsed = parserOf(syntax)(`   ${text.slice(3, end)}`);
  return parsed.documents[0]?.root.value === null ? empty(3) : parsed;
}
