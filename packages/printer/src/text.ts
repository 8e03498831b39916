import { pushAll } from "@expounder/values";
import { widthOf } from "./width.js";

/** What a piece of text is for. A theme gives each role its look. */
export type Role =
  | "heading"
  | "location"
  | "context"
  | "fault"
  | "caret"
  | "message"
  | "hint"
  | "suggestion"
  | "table"
  | "spec"
  | "footer";

/** Text with a role. It holds no line break and no colour code. */
export interface Span {
  readonly text: string;
  readonly role?: Role;
  /** Its width in columns, where that is known already. */
  readonly width?: number;
}

export type Line = readonly Span[];

export const BLANK: Line = [];

export function line(text: string, role?: Role): Line {
  return [{ text, role }];
}

/** Groups of lines with a blank line between them. Empty groups are left out. */
export function paragraphs(...groups: readonly (readonly Line[])[]): Line[] {
  const lines: Line[] = [];
  for (const group of groups) {
    if (group.length > 0 && lines.length > 0) lines.push(BLANK);
    pushAll(lines, group);
  }
  return lines;
}

/** Breaks a text at spaces outside quotes. A word that is too long keeps a line to itself. */
export function wrapWords(text: string, width: number): string[] {
  const rows: string[] = [];
  for (const word of widthOf(text) <= width ? [text] : (text.match(/(?:"[^"]{0,40}"|\S)+/g) ?? [])) {
    const last = rows.at(-1);
    if (last !== undefined && widthOf(`${last} ${word}`) <= width) rows[rows.length - 1] = `${last} ${word}`;
    else rows.push(word);
  }
  return rows;
}
