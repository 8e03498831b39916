import { isRecord, type Path } from "@expounder/values";
import type { Range, Statement } from "../syntax/tree.js";
import { indentAt, lineEnd, lineStart, startOfRun } from "../text/lines.js";
import { erase, insert, replace, type Splice } from "../text/splices.js";
import { commentsInside, cutFrom, HASH_COMMENTS, putInto, removeFrom, wrapInBrackets } from "./bracketed.js";
import type { Cut, Edited, Editor, Piece, Slot, Spot } from "./editor.js";
import { literalOf, quotedLike, type Spelling } from "./literal.js";

const keyLike = (name: string, old = ""): string =>
  /^[\w-]+$/.test(name) && !/^["']/.test(old) ? name : quotedLike(name, old);

const namesOf = (path: Path): string[] => path.filter((step) => typeof step === "string");
const dotted = (path: Path): string[] => namesOf(path).map((name) => keyLike(name));
const startsWith = (path: Path, start: Path): boolean => start.every((step, index) => step === path[index]);

function spellingLike(old?: string): Spelling {
  return {
    string: (text) => quotedLike(text, old),
    pair: (name, text) => `${keyLike(name)} = ${text}`,
    lacksNull: true,
  };
}

interface Mention {
  readonly statement: Statement;
  /** The key that spells the last name of the path. */
  readonly key: Range;
}

/** A table may be named by many headers and dotted keys. A member of an inline table is named by none. */
function mentionsOf({ document: { statements = [] }, path }: Spot): Mention[] {
  return statements.flatMap((statement) => {
    const below = namesOf(statement.path).length - namesOf(path).length;
    const key = startsWith(statement.path, path) ? statement.keys.at(-1 - below) : undefined;
    return key ? [{ statement, key }] : [];
  });
}

/** Where the comments right above a line start. A directive stays at the top of its file. */
function topOf({ text, document: { statements = [] } }: Spot, statement: Statement): number {
  const floor = statements[statements.indexOf(statement) - 1]?.end;
  const top = startOfRun(text, statement.start, (line) => /^\s*#(?!:schema)/.test(line));
  return floor === undefined ? top : Math.max(top, lineEnd(text, floor) + 1);
}

/** Whole lines, with one of the line breaks around them. */
function eraseLines(text: string, start: number, end: number): Splice {
  return end < text.length ? erase(start, end + 1) : erase(start, end);
}

function cutPair(spot: Spot, { statement, key }: Mention): Cut {
  const { text } = spot;
  const [top, end] = [topOf(spot, statement), lineEnd(text, statement.end)];
  const above = text.slice(top, lineStart(text, statement.start)).match(HASH_COMMENTS) ?? [];
  const piece = { above, body: text.slice(key.start, statement.end), beside: text.slice(statement.end, end) };
  return { piece, splices: [eraseLines(text, top, end)] };
}

/** The header under which a table's keys are written, and the last statement there. */
function sectionOf({ document: { statements = [] }, path }: Spot): { header?: Statement; last?: Statement } {
  const [header] = statements
    .filter((each) => each.isHeader && startsWith(path, each.path))
    .sort((a, b) => b.path.length - a.path.length);
  const from = header ? statements.indexOf(header) : -1;
  const next = statements.findIndex((each, index) => index > from && each.isHeader);
  return { header, last: statements[(next < 0 ? statements.length : next) - 1] };
}

function put(holder: Spot, piece: Piece, slot: Slot): Edited {
  if (!holder.node.isBlock) return putInto(holder, piece, slot, HASH_COMMENTS);
  const { text, path, document } = holder;
  const { header, last } = sectionOf(holder);
  const pair = [...dotted(path.slice(header?.path.length ?? 0)), piece.body].join(".") + piece.beside;
  const lines = [...piece.above, pair].map((line) => (last ? indentAt(text, last.start) : "") + line).join("\n");
  if (last) return [insert(lineEnd(text, last.end), `\n${lines}`)];
  const [first] = document.statements ?? [];
  return [first ? insert(topOf(holder, first), `${lines}\n\n`) : insert(text.length, `\n${lines}\n`)];
}

/** The header that opens a table, from bracket to bracket. */
function headerOf({ text, document }: Spot, path: Path): Range | undefined {
  const own = (each: Statement): boolean => each.isHeader && each.path.length === path.length;
  const header = document.statements?.find((each) => own(each) && startsWith(each.path, path));
  return header && { start: text.lastIndexOf("[", header.start), end: text.indexOf("]", header.end) + 1 };
}

/** A value must start on the line of its key, so the comments around it follow it. */
function unwrapInline({ text, node }: Spot): Edited {
  const item = node.entries?.[0]?.node as Range;
  const comments = (text.slice(node.start, item.start) + text.slice(item.end, node.end)).match(HASH_COMMENTS) ?? [];
  const isLineOver = /^\s*$/.test(text.slice(node.end, lineEnd(text, node.end)));
  const after = comments.length > 0 ? ` ${comments.join("\n")}${isLineOver ? "" : "\n"}` : "";
  return [erase(node.start, item.start), replace({ start: item.end, end: node.end }, after)];
}

export const tomlEditor: Editor = {
  write({ text, node }, value) {
    const written = literalOf(value, spellingLike(text.charAt(node.start)));
    return written === undefined ? undefined : [replace(node, written)];
  },

  wrap(spot) {
    if (!spot.node.isBlock) return wrapInBrackets(spot);
    const header = headerOf(spot, spot.path);
    return header && [insert(header.start, "["), insert(header.end, "]")];
  },

  unwrap(spot) {
    if (!spot.node.isBlock) return unwrapInline(spot);
    const header = headerOf(spot, [...spot.path, 0]);
    return header && [erase(header.start, header.start + 1), erase(header.end - 1, header.end)];
  },

  rename(member, name) {
    const mentions = mentionsOf(member);
    const keys = mentions.length > 0 ? mentions.map(({ key }) => key) : [member.entry.key];
    return keys.map((key) => replace(key, keyLike(name, member.text.charAt(key.start))));
  },

  remove(member) {
    const { text, parent, node } = member;
    if (!parent.node.isBlock) return node.isBlock ? undefined : removeFrom(member, HASH_COMMENTS);
    const [only, other] = mentionsOf(member);
    if (!only || other) return undefined;
    const { start, end } = only.statement;
    const line = { start: lineStart(text, start), end: lineEnd(text, end) };
    const inside = node.isBlock ? [] : commentsInside(member, HASH_COMMENTS);
    const kept = [...inside, ...(text.slice(end, line.end).match(HASH_COMMENTS) ?? [])];
    return [kept.length > 0 ? replace(line, kept.join("\n")) : eraseLines(text, line.start, line.end)];
  },

  add(holder, name, value, before) {
    const spelling = spellingLike();
    const written = literalOf(value, spelling);
    if (written === undefined) return undefined;
    const { last } = sectionOf(holder);
    const [first] = holder.document.statements ?? [];
    const header = `[${dotted([...holder.path, name]).join(".")}]`;
    if (holder.node.isBlock && isRecord(value) && written === "{}" && first)
      return [
        last ? insert(lineEnd(holder.text, last.end), `\n\n${header}`) : insert(topOf(holder, first), `${header}\n\n`),
      ];
    return put(holder, { above: [], body: spelling.pair(name, written), beside: "" }, { before });
  },

  move(member, holder, slot) {
    const mentions = mentionsOf(member);
    const placed = ({ piece, splices }: Cut): Edited => put(holder, piece, slot)?.concat(splices);
    if (mentions.length === 0) {
      if (member.parent.node.isBlock || member.node.isBlock) return undefined;
      // The lines of a long string must not be indented anew.
      const cut = cutFrom(member, HASH_COMMENTS);
      return placed({
        ...cut,
        piece: { ...cut.piece, body: member.text.slice(member.entry.key.start, member.node.end) },
      });
    }
    const all = mentions.map((mention) => {
      const { statement, key } = mention;
      // A header, or a pair that stays under its header, needs only other names before its own.
      const depth = statement.isHeader ? 0 : statement.path.length - statement.keys.length;
      const stays =
        depth === (sectionOf(holder).header?.path.length ?? 0) &&
        startsWith(holder.path, statement.path.slice(0, depth));
      if (!statement.isHeader && !(stays && holder.node.isBlock)) return placed(cutPair(member, mention));
      const above = dotted(holder.path.slice(depth)).map((name) => `${name}.`);
      return [replace({ start: statement.start, end: key.start }, above.join(""))];
    });
    return all.includes(undefined) ? undefined : (all as Splice[][]).flat();
  },
};
