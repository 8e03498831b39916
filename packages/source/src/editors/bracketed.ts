// Containers in brackets, with commas between their members: JSON's, YAML's flow style and TOML's inline values.
import type { Range } from "../syntax/tree.js";
import { indentAt, leadOf, lineEnd, lineStart, reindented, startOfRun } from "../text/lines.js";
import { erase, insert, replace, type Splice } from "../text/splices.js";
import {
  type Cut,
  type Edited,
  indentStep,
  type Member,
  ownEntries,
  type Piece,
  rangeOf,
  type Slot,
  type Spot,
  writtenOf,
} from "./editor.js";

/** Finds every comment in the text between tokens. */
export type Comments = RegExp;

export const HASH_COMMENTS: Comments = /#.*/g;

/** The text between two tokens, with each comment blanked out in its full length. */
function bare(text: string, start: number, end: number, comments: Comments): string {
  return text.slice(start, end).replace(comments, (comment) => "\0".repeat(comment.length));
}

/** What follows a member: its comma, and the end of its line if nothing else stands there. */
function trailOf(text: string, end: number, next: number, comments: Comments): { comma?: number; eol?: number } {
  const gap = bare(text, end, next, comments);
  const [, lead] = /^([\s\0]*),/.exec(gap) ?? [];
  const [rest] = /^[ \t\0,]*(?=\n)/.exec(gap) ?? [];
  return {
    comma: lead === undefined ? undefined : end + lead.length,
    eol: rest === undefined ? undefined : end + rest.length,
  };
}

const startsLine = (text: string, offset: number): boolean => leadOf(text, offset).trim() === "";

/** The comments in a member whose value holds nothing. */
export function commentsInside({ text, entry }: Member, comments: Comments): string[] {
  const { start, end } = entry.alias ?? entry.node;
  const written = text.slice(start, end);
  // A YAML block of text may have one after its mark.
  const inner = entry.node.entries ? written : (/^[|>].*/.exec(written)?.[0] ?? "");
  return (text.slice(entry.key.end, start) + inner).match(comments) ?? [];
}

export function cutFrom({ text, entry, parent: { node } }: Member, comments: Comments): Cut {
  const entries = ownEntries(node);
  const [previous, next] = [-1, 1].map((step) => entries[entries.indexOf(entry) + step]).map((e) => e && rangeOf(e));
  const { start, end } = rangeOf(entry);
  const [from, to] = [previous?.end ?? node.start + 1, next?.start ?? node.end - 1];
  const { comma, eol } = trailOf(text, end, to, comments);
  // The last member leaves with the comma before it, unless the container ends in one.
  const parting = comma ?? (previous && trailOf(text, from, start, comments).comma);
  const partings = (cut: Range): Splice[] =>
    parting === undefined || (cut.start <= parting && parting < cut.end) ? [] : [erase(parting, parting + 1)];
  const body = reindented(text.slice(start, end), indentAt(text, start), "");
  if (eol === undefined || !startsLine(text, start)) {
    const isBare = (a: number, b: number): boolean => /^[\s,]*$/.test(text.slice(a, b));
    const cut = erase(!next && isBare(from, start) ? from : start, (next || !previous) && isBare(end, to) ? to : end);
    return {
      piece: { above: [], body, beside: "" },
      splices: [cut, ...(previous && !next && cut.start === from ? [] : partings(cut))],
    };
  }
  const gap = bare(text, from, start, comments);
  const top = startOfRun(gap, gap.length, (line) => /^[ \t]*\0[\s\0]*$/.test(line));
  const first = top > 0 ? from + top : from + gap.indexOf("\n") + 1;
  const lines = reindented(text.slice(first - 1, lineStart(text, start)), indentAt(text, start), "");
  const beside =
    comma !== undefined && comma < eol ? text.slice(end, comma) + text.slice(comma + 1, eol) : text.slice(end, eol);
  const cut = erase(first, eol + 1);
  return {
    piece: { above: lines.split("\n").slice(1, -1), body, beside, hasOwnLine: true },
    splices: [cut, ...partings(cut)],
  };
}

/** A cut that leaves the comments where they were. */
export function removeFrom(member: Member, comments: Comments): Edited {
  const { piece, splices } = cutFrom(member, comments);
  const kept = [...piece.above, ...commentsInside(member, comments), piece.beside.trim()].filter(Boolean);
  const indent = indentAt(member.text, member.entry.key.start);
  return splices.with(
    0,
    replace(
      splices[0] as Splice,
      kept.map((line) => (piece.hasOwnLine ? `${indent}${line}\n` : ` ${line}\n${indent}`)).join(""),
    ),
  );
}

export function putInto({ text, node }: Spot, piece: Piece, { before, after }: Slot, comments: Comments): Edited {
  const entries = ownEntries(node);
  const index = before ? entries.indexOf(before) : after ? entries.indexOf(after) + 1 : entries.length;
  const [previous, next] = [entries[index - 1], entries[index]].map((entry) => entry && rangeOf(entry));
  const [from, to] = [previous?.end ?? node.start + 1, next?.start ?? node.end - 1];
  const { comma, eol } = trailOf(text, from, to, comments);
  const neighbour = previous ?? next;
  const outer = indentAt(text, node.start);
  const indent =
    neighbour && startsLine(text, neighbour.start) ? indentAt(text, neighbour.start) : outer + indentStep(text);
  const lines = (separator: string): string =>
    reindented(`\n${[...piece.above, piece.body].join("\n")}`, "", indent) + separator + piece.beside;
  const lead = previous && comma === undefined ? [insert(from, ",")] : [];
  const separator = next || comma !== undefined ? "," : "";
  if (eol !== undefined && (comma ?? 0) < eol) return [...lead, insert(eol, lines(separator))];
  const hasComments = piece.above.length > 0 || piece.beside.trim() !== "";
  if (hasComments || (!neighbour && piece.hasOwnLine)) {
    const at = comma === undefined ? from : comma + 1;
    const blanks = /^[ \t]*/.exec(text.slice(at, to))?.[0].length ?? 0;
    return [...lead, replace({ start: at, end: at + blanks }, `${lines(separator)}\n${next ? indent : outer}`)];
  }
  const body = reindented(piece.body, "", indent);
  // A text with no blank after its colons is minified, and stays so.
  const blank = /^"[^"]*":\S/.test(neighbour ? text.slice(neighbour.start, neighbour.end) : body) ? "" : " ";
  if (previous) return [insert(from, `,${blank}${body}`)];
  if (next) return [insert(to, `${body},${blank}`)];
  return [insert(from, from === to ? blank + body + blank : blank + body)];
}

export function wrapInBrackets(spot: Spot): Edited {
  const { start, end } = writtenOf(spot);
  return [insert(start, "["), insert(end, "]")];
}

/** Comments between the brackets and the item stay, on their lines. */
export function unwrapBrackets({ text, node }: Spot, comments: Comments, mayReindent: boolean): Edited {
  const [item] = (node.entries ?? []).map(rangeOf) as [Range];
  const { comma } = trailOf(text, item.end, node.end - 1, comments);
  if (/[^\s,]/.test(text.slice(node.start + 1, item.start) + text.slice(item.end, node.end - 1))) {
    return [node.start, comma ?? [], node.end - 1].flat().map((offset) => erase(offset, offset + 1));
  }
  const body = text.slice(item.start, item.end);
  if (!mayReindent || lineEnd(text, item.start) >= item.end)
    return [erase(node.start, item.start), erase(item.end, node.end)];
  return [replace(node, reindented(body, indentAt(text, item.start), indentAt(text, node.start)))];
}
