import { isRecord } from "@expounder/values";
import { type Document, isAlias, isMap, isScalar, type ParsedNode, parseAllDocuments, type YAMLMap } from "yaml";
import { DEEPEST, MOST_ALIASED } from "../limits.js";
import { Change, spliced } from "../text/splices.js";
import { duplicateFlaw, Flawed, limitFlaw, orFlaw, refuseDeepRun, syntaxFlaw } from "./flaws.js";
import { type Entry, type Flaw, type Parsed, type Range, type SourceNode, scalarNode, writeMember } from "./tree.js";
import { yamlFlaw } from "./yaml-errors.js";
import { readEvents } from "./yaml-events.js";
import { outlineAround } from "./yaml-outline.js";

// The core schema, whatever a %YAML directive says: `on` and dates stay strings, and tags construct nothing.
const OPTIONS = {
  schema: "core",
  merge: false,
  resolveKnownTags: false,
  uniqueKeys: false,
  prettyErrors: false,
  logLevel: "error",
} as const;

/** A node with its size and height once aliases are expanded. */
interface Built extends Pick<Entry, "node" | "alias"> {
  readonly size: number;
  readonly height: number;
}

const isMerge = ({ key }: { key: unknown }): boolean => isScalar(key) && key.type === "PLAIN" && key.value === "<<";

/** A tag that YAML itself gives no meaning. */
function ownTag(node: ParsedNode | null | undefined): string | undefined {
  const tag = node?.tag;
  return tag === "!" || /^tag:yaml\.org,2002:\w+$/.test(tag ?? "") ? undefined : tag;
}

/**
 * Where a `!` that was meant as "not" starts a value, as in `!cancelled()` or `!docs/**`. YAML takes the word after
 * it for a tag, and drops it from the value.
 */
function negationAt(node: ParsedNode, text: string): Range | undefined {
  const { tag = "", range } = node;
  if (!tag.startsWith("!") || !isScalar(node) || node.type !== "PLAIN") return undefined;
  const isCall = tag === "!" ? /^[\w.]*\(/.test(node.source) : /[(*]/.test(tag);
  const isOperand = node.source === "" ? /[./]/.test(tag) : /^(&&|\|\||[=!]=)/.test(node.source);
  const start = isCall || isOperand ? text.lastIndexOf(tag, range[0] - 1) : -1;
  return start < 0 ? undefined : { start, end: start + tag.length };
}

/** Builds one document's value and tree. The parser's own way finds each anchor by a search from the top. */
class Builder {
  readonly blemishes: Flaw[] = [];
  hasAliases = false;
  hasTags = false;
  readonly #text: string;
  readonly #budget: { aliased: number };
  readonly #anchors = new Map<string, Built | "open">();
  readonly #path: (string | number)[] = [];

  constructor(text: string, budget: { aliased: number }) {
    this.#text = text;
    this.#budget = budget;
  }

  /** `fallback` is the offset of a value that is left out altogether, as in `{ a }`. */
  build(node: ParsedNode | null, fallback: number): Built {
    if (!node) return { node: { start: fallback, end: fallback, value: null }, size: 1, height: 0 };
    const range = this.#rangeOf(node);
    if (isAlias(node)) return this.#alias(node.source, range);
    const negation = node.tag && negationAt(node, this.#text);
    if (negation) this.blemishes.push({ kind: "syntax", range: negation, word: (messages) => messages.negation });
    if (node.anchor) this.#anchors.set(node.anchor, "open");
    let built: Built;
    let tag = ownTag(node);
    if (isScalar(node)) built = { node: scalarNode(range, node.value, () => node.source), size: 1, height: 0 };
    else {
      if (this.#path.length >= DEEPEST) throw new Flawed(limitFlaw("depth", DEEPEST, range));
      const members: Built[] = [];
      const entries = isMap(node) ? this.#pairs(node, members) : this.#items(node.items, range, members);
      const value = isMap(node) ? {} : [];
      for (const entry of entries) writeMember(value, entry.step, entry.node);
      // What `<<: !include base.yml` brings is not known, and so neither is the mapping.
      if (isMap(node)) tag ??= ownTag(node.items.find(isMerge)?.value);
      const last = members.at(-1);
      const end = node.flow || !last ? range.end : (last.alias ?? last.node).end;
      built = {
        node: { start: range.start, end, value, entries, isBlock: !node.flow },
        size: members.reduce((sum, { size }) => sum + size, 1),
        height: members.reduce((most, { height }) => Math.max(most, height), 0) + 1,
      };
    }
    if (tag) [built, this.hasTags] = [{ ...built, node: { ...built.node, tag } }, true];
    if (node.anchor) this.#anchors.set(node.anchor, built);
    return built;
  }

  #rangeOf({ range: [start, valueEnd] }: ParsedNode): Range {
    let end = valueEnd;
    while (end > start && /\s/.test(this.#text.charAt(end - 1))) end--;
    return { start, end };
  }

  #alias(name: string, alias: Range): Built {
    const target = this.#anchors.get(name);
    if (!target || target === "open") throw new Flawed(syntaxFlaw(target ? "circular-alias" : "unknown-alias", alias));
    this.hasAliases = true;
    this.#budget.aliased += target.size;
    if (this.#budget.aliased > MOST_ALIASED) throw new Flawed(limitFlaw("aliases", MOST_ALIASED, alias));
    if (this.#path.length + target.height > DEEPEST) throw new Flawed(limitFlaw("depth", DEEPEST, alias));
    return { ...target, alias };
  }

  #under(step: string | number, node: ParsedNode | null, fallback: number, members: Built[]): Built {
    this.#path.push(step);
    const built = this.build(node, fallback);
    this.#path.pop();
    members.push(built);
    return built;
  }

  #items(items: readonly ParsedNode[], { start }: Range, members: Built[]): Entry[] {
    return items.map((item, step) => {
      const { node, alias } = this.#under(step, item, start, members);
      return { step, node, alias };
    });
  }

  #pairs({ items, range }: YAMLMap.Parsed, members: Built[]): Entry[] {
    const own: Entry[] = [];
    let merged: Entry[] = [];
    const firstKeys = new Map<string, Range>();
    for (const pair of items) {
      const name = this.#under("", pair.key, range[0], []);
      const written = name.alias ?? name.node;
      const key = { start: written.start, end: written.end };
      // A template such as `{{ name }}` is a mapping used as a key.
      const step = name.node.entries ? this.#text.slice(key.start, key.end) : String(name.node.value);
      const { node, alias } = this.#under(step, pair.value, key.end, members);
      if (isMerge(pair)) {
        merged = [...mergedEntries({ step, key, node, alias }), ...merged];
        continue;
      }
      const first = firstKeys.get(step);
      if (first) this.blemishes.push(duplicateFlaw([...this.#path, step], key, first));
      else firstKeys.set(step, key);
      own.push({ step, key, node, alias });
    }
    return [...merged, ...own];
  }
}

/** What a merge key brings, weakest first: of a list of mappings, the earlier ones win. */
function mergedEntries(merge: Entry): Entry[] {
  if (merge.node.tag && !isRecord(merge.node.value)) return [];
  const sources = Array.isArray(merge.node.value) ? (merge.node.entries ?? []) : [merge];
  return sources.toReversed().flatMap(({ node, alias = merge.alias }) => {
    if (!isRecord(node.value)) throw new Flawed(syntaxFlaw("bad-merge", alias ?? node));
    return (node.entries ?? []).map((entry) => (alias ? { ...entry, alias, isMerged: true } : entry));
  });
}

function read(document: Document.Parsed, text: string, budget: { aliased: number }): Parsed {
  const [error] = document.errors.toSorted((a, b) => a.pos[0] - b.pos[0]);
  if (error) return { documents: [], flaws: [yamlFlaw(error, document, text)] };
  return orFlaw(() => {
    const builder = new Builder(text, budget);
    const { node: root } = builder.build(document.contents, document.range[0]);
    const { hasAliases: isScattered, hasTags: hasMarks, blemishes } = builder;
    return { documents: [{ root, isScattered, hasMarks, blemishes }], flaws: [] };
  });
}

const isEmpty = ({ start, end, value }: SourceNode): boolean => value === null && start === end;

function readFully(text: string): Parsed {
  const budget = { aliased: 0 };
  const parts = parseAllDocuments(text, OPTIONS).map((document) => read(document as Document.Parsed, text, budget));
  return { documents: parts.flatMap((part) => part.documents), flaws: parts.flatMap((part) => part.flaws) };
}

/** From this length on, the time that the full parser takes is felt. */
const LONG = 64 * 1024;
/** How far apart the two parsers may place one error. */
const NEARBY = 500;

/** Past this many broken documents in a long text, the full parser is the quicker way. */
const MOST_BROKEN = 3;

/** The error that stopped the quick parser, in the words of the full one, which is shown only an outline. */
function flawAround(text: string, offset: number): Flaw | undefined {
  const cuts = new Change(outlineAround(text, offset));
  const [flaw] = readFully(spliced(text, cuts.splices)).flaws;
  const range = flaw?.range && cuts.back(flaw.range);
  return range && Math.abs(range.start - offset) < NEARBY ? { ...flaw, range } : undefined;
}

/** A text with blank lines in place of the document around an offset, so that the others keep their places. */
function withoutDocument(text: string, offset: number): string {
  const [start, next] = [text.lastIndexOf("\n---", offset - 2) + 1, text.indexOf("\n---", offset - 1)];
  const end = next < 0 ? text.length : next;
  return text.slice(0, start) + "\n".repeat(end - start) + text.slice(end);
}

function readQuickly(whole: string, isTrial: boolean): Parsed | undefined {
  const flaws: Flaw[] = [];
  for (let text = whole; flaws.length <= MOST_BROKEN; ) {
    const read = text.trim() === "" ? [] : readEvents(text);
    if (typeof read !== "number") return read && { documents: read, flaws };
    if (isTrial) return { documents: [], flaws: [syntaxFlaw("unexpected", { start: read, end: read })] };
    const flaw = flawAround(text, read);
    if (!flaw) return undefined;
    flaws.push(flaw);
    text = withoutDocument(text, read);
  }
  return undefined;
}

/** Reads YAML 1.2 with merge keys. Empty documents are left out, and a file with no other is one `null`. */
export function parseYaml(text: string, isTrial = false): Parsed {
  return orFlaw(() => {
    refuseDeepRun(text);
    const { documents: all, flaws } =
      ((isTrial || text.length > LONG) && readQuickly(text, isTrial)) || readFully(text);
    const documents = all.filter(({ root }) => !isEmpty(root));
    if (documents.length + flaws.length > 0) return { documents, flaws };
    return { documents: [{ root: { start: 0, end: 0, value: null }, blemishes: [] }], flaws };
  });
}
