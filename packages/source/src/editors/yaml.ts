import { lineEnd, reindented } from "../text/lines.js";
import { erase, insert, replace } from "../text/splices.js";
import {
  commentsInside,
  cutFrom,
  HASH_COMMENTS,
  putInto,
  removeFrom,
  unwrapBrackets,
  wrapInBrackets,
} from "./bracketed.js";
import {
  type Edited,
  type Editor,
  indentStep,
  type Member,
  type Piece,
  type Slot,
  type Spot,
  writtenOf,
} from "./editor.js";
import { literalOf, quotedLike, type Spelling } from "./literal.js";
import { afterColon, cutFromBlock, marginAt, openBlock, putIntoBlock } from "./yaml-blocks.js";

const PLAIN = /^[\p{L}_/$][\p{L}\p{N}_./@$+-]*(?: [\p{L}\p{N}_./@$+-]+)*$/u;
/** Words that are not text to YAML 1.2, or to the many tools that still read 1.1. */
const RESERVED = /^(true|false|null|y|n|yes|no|on|off)$/i;

/** A text without quotes where it needs none, and `old` had none. */
function scalarLike(text: string, old = "", reserved = RESERVED): string {
  return PLAIN.test(text) && !reserved.test(text) && !/^["']/.test(old) ? text : quotedLike(text, old);
}

const keyLike = (name: string, old?: string): string => scalarLike(name, old, /^(true|false|null)$/i);

function spellingLike(old?: string): Spelling {
  return { string: (text) => scalarLike(text, old), pair: (name, value) => `${keyLike(name)}: ${value}` };
}

function put(holder: Spot, piece: Piece, slot: Slot): Edited {
  if (holder.node.isBlock) return putIntoBlock(holder, piece, slot);
  const opened = holder.parent?.node.isBlock && holder.entry?.key && openBlock(holder as Member, piece);
  return opened || putInto(holder, piece, slot, HASH_COMMENTS);
}

export const yamlEditor: Editor = {
  write(spot, value) {
    const { text, entry } = spot;
    const range = writtenOf(spot);
    const old = text.slice(range.start, range.end);
    const written = literalOf(value, spellingLike(old));
    // An alias would lose its tie to the anchor.
    if (written === undefined || entry?.alias) return undefined;
    if (old !== "") return [replace(range, written + (/^[|>]\S*([ \t]+#.*)/.exec(old)?.[1] ?? ""))];
    return [insert(text.slice(0, range.start).trimEnd().length, ` ${written}`)];
  },

  wrap(spot) {
    const { text, node, entry, parent } = spot;
    const { start, end } = writtenOf(spot);
    const body = text.slice(start, end);
    const needsBlock = node.entries ? node.isBlock : /^[|>]|^[^"'].*[,[\]{}]|\n/.test(body);
    if (entry?.alias || !needsBlock || parent?.node.isBlock === false) return wrapInBrackets(spot);
    if (!entry?.key || lineEnd(text, entry.key.end) < start)
      return [replace({ start, end }, `- ${reindented(body, "", "  ")}`)];
    const step = indentStep(text);
    const colon = afterColon(text, entry.key);
    const item = `\n${marginAt(text, entry.key.start)}${step}- ${reindented(body, "", step)}`;
    return [replace({ start: colon + text.slice(colon, start).trimEnd().length, end }, item)];
  },

  unwrap(spot) {
    const { text, node, entry } = spot;
    if (!node.isBlock) return unwrapBrackets(spot, HASH_COMMENTS, false);
    const item = text.slice(node.start + 1, node.end);
    const colon = entry?.key && afterColon(text, entry.key);
    const isOneLine = !item.includes("\n") && !node.entries?.[0]?.node.isBlock;
    if (colon && isOneLine && text.slice(colon, node.start).trim() === "") return [erase(colon, node.start + 1)];
    // A list may stand in the column of its key, but nothing else may.
    if (entry?.key && marginAt(text, entry.key.start) === marginAt(text, node.start))
      return [replace({ start: node.start, end: node.start + 1 }, " ")];
    const gap = /^ */.exec(item)?.[0] ?? "";
    const rest = item.slice(gap.length);
    return [replace(node, /^[#\n]/.test(rest) ? rest : reindented(rest, `${gap} `, ""))];
  },

  rename: ({ text, entry: { key } }, name) =>
    text[key.start] === "*" ? undefined : [replace(key, keyLike(name, text.charAt(key.start)))],

  remove(member) {
    if (!member.parent.node.isBlock) return removeFrom(member, HASH_COMMENTS);
    const inside = commentsInside(member, HASH_COMMENTS);
    return cutFromBlock(member, ({ above, beside }) => [...above, ...inside, ...(beside.match(HASH_COMMENTS) ?? [])])
      .splices;
  },

  add(holder, name, value, before) {
    const spelling = spellingLike();
    const written = literalOf(value, spelling);
    if (written === undefined) return undefined;
    return put(holder, { above: [], body: spelling.pair(name, written), beside: "" }, { before });
  },

  move(member, holder, slot) {
    const { piece, splices } = member.parent.node.isBlock ? cutFromBlock(member) : cutFrom(member, HASH_COMMENTS);
    return put(holder, piece, slot)?.concat(splices);
  },
};
