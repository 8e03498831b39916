import { type Document, type ErrorCode, isCollection, isScalar, type Node, visit, type YAMLError } from "yaml";
import { DEEPEST } from "../limits.js";
import type { SyntaxFault } from "../messages.js";
import { limitFlaw, syntaxFlaw } from "./flaws.js";
import type { Flaw } from "./tree.js";

const FAULTS: Partial<Record<ErrorCode, SyntaxFault>> = {
  ALIAS_PROPS: "bad-tag",
  BAD_ALIAS: "needs-quotes",
  BAD_DIRECTIVE: "bad-tag",
  BAD_DQ_ESCAPE: "bad-escape",
  BAD_INDENT: "indentation",
  BAD_PROP_ORDER: "bad-tag",
  BAD_SCALAR_START: "needs-quotes",
  BLOCK_AS_IMPLICIT_KEY: "nested-mapping",
  MULTILINE_IMPLICIT_KEY: "not-a-key",
  MULTIPLE_ANCHORS: "bad-tag",
  MULTIPLE_TAGS: "bad-tag",
  TAB_AS_INDENT: "tab-indent",
  TAG_RESOLVE_FAILED: "bad-tag",
};

/** The innermost node of some sort that starts before an offset and reaches it. */
function startOfOpen(document: Document, offset: number, isOfSort: (node: Node) => boolean): number | undefined {
  let start: number | undefined;
  visit(document, {
    Node(_, node) {
      const [from = 0, , to = 0] = node.range ?? [];
      if (from < offset && offset <= to + 1 && isOfSort(node)) start = from;
    },
  });
  return start;
}

/** The parser's message only sorts the error: it may quote the text, so it is never shown. */
export function yamlFlaw({ code, message, pos }: YAMLError, document: Document, text: string): Flaw {
  const [start, end] = pos;
  const at = (fault: SyntaxFault, offset = start): Flaw => syntaxFlaw(fault, { start: offset, end: offset + 1 });
  if (code === "RESOURCE_EXHAUSTION") return limitFlaw("depth", DEEPEST);
  if (message.startsWith("Missing closing")) {
    const isQuoted = (node: Node): boolean => isScalar(node) && node.type?.startsWith("QUOTE") === true;
    return at("unclosed-string", startOfOpen(document, start, isQuoted));
  }
  const closer = message.match(/^Flow .* end with a ([\]}])/)?.[1];
  if (closer) {
    const isUnclosed = (node: Node): boolean =>
      isCollection(node) && node.flow === true && text[node.range?.[0] ?? 0] === (closer === "]" ? "[" : "{");
    return at(closer === "]" ? "unclosed-bracket" : "unclosed-brace", startOfOpen(document, start, isUnclosed));
  }
  if (message.startsWith("Missing , ")) return at("missing-comma");
  // A list item in the wrong column raises one of several errors.
  const isAtLineStart = text.slice(text.lastIndexOf("\n", start - 1) + 1, start).trim() === "";
  if (isAtLineStart && /^ *- /.test(text.slice(start, start + 200))) return wordAt("indentation", text, start);
  if (message.startsWith("Implicit map keys need")) return syntaxFlaw("not-a-key", { start, end });
  if (code === "BLOCK_AS_IMPLICIT_KEY") return misplacedKey(text, start) ?? at("nested-mapping");
  if (/same column|without - indicator|not be used as an implicit/.test(message) || code === "BAD_INDENT") {
    return wordAt("indentation", text, start);
  }
  return syntaxFlaw(FAULTS[code] ?? "unexpected", { start, end });
}

function wordAt(fault: SyntaxFault, text: string, offset: number): Flaw {
  const [, space = "", word = ""] = text.slice(offset, offset + 1000).match(/^(\s*)([^\s:]*)/) ?? [];
  return syntaxFlaw(fault, { start: offset + space.length, end: offset + space.length + word.length });
}

/** A key that is indented too far reads as the rest of the value above it, and the parser blames that value. */
function misplacedKey(text: string, start: number): Flaw | undefined {
  const rest = text.slice(start, start + 10_000);
  const colon = rest.search(/:(\s|$)/);
  const lineBreak = colon < 0 ? -1 : rest.lastIndexOf("\n", colon);
  if (lineBreak >= 0) return wordAt("indentation", text, start + lineBreak);
  return colon < 0 ? undefined : syntaxFlaw("nested-mapping", { start: start + colon, end: start + colon + 1 });
}
