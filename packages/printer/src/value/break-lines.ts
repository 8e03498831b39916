import type { Line, Role } from "../text.js";
import { widthOf } from "../width.js";
import type { Doc } from "./doc.js";

export const INDENT = 2;

/** Writes a doc as indented lines. A container that does not fit puts its members on lines of their own. */
export function breakLines(top: Doc, width: number, baseRole: Role = "context"): Line[] {
  const lines: { text: string; role: Role | undefined; width: number }[][] = [];
  let column = 0;

  const newLine = (indent: number): void => {
    lines.push([{ text: " ".repeat(indent), role: undefined, width: indent }]);
    column = indent;
  };
  const put = (text: string, role: Role, columns: number = text.length): void => {
    const spans = lines[lines.length - 1] ?? [];
    const last = spans[spans.length - 1];
    if (last?.role === role) {
      last.text += text;
      last.width += columns;
    } else if (text !== "") spans.push({ text, role, width: columns });
    column += columns;
  };

  /** `tail` is the width of what must follow on the same line. */
  const write = (doc: Doc, indent: number, outerRole: Role, tail: number): void => {
    const role = doc.marked ? "fault" : outerRole;
    if (doc.kind === "atom") {
      put(doc.text, role, doc.note ? widthOf(doc.text) : doc.width);
      if (doc.note) put(` ${doc.note}`, outerRole, widthOf(doc.note) + 1);
    } else if (doc.kind === "entry") {
      const { key, separator, value } = doc;
      const deeper = indent + INDENT;
      const overflows = value.kind === "atom" && column + doc.width + tail > width;
      const moves = overflows && deeper + value.width + tail <= width;
      write(key, indent, role, 0);
      put(moves ? separator.trimEnd() : separator, role);
      if (moves) newLine(deeper);
      write(value, indent, role, tail);
    } else if (column + doc.width + tail <= width || doc.members.length === 0) {
      put(doc.open + doc.pad, role, (doc.open.length > 1 ? widthOf(doc.open) : 1) + doc.pad.length);
      doc.members.forEach((member, index) => {
        if (index > 0) put(", ", role);
        write(member, indent, role, Number.NEGATIVE_INFINITY);
      });
      put(doc.pad + doc.close, role);
    } else {
      put(doc.open, role);
      // Plain items fill lines, as words do. Anything with more to it gets a line of its own.
      const fills = doc.close === "]" && doc.members.every((member) => member.kind === "atom" && !member.marked);
      doc.members.forEach((member, index) => {
        if (index > 0) put(",", role);
        if (fills && index > 0 && column + member.width + 2 <= width) put(" ", role);
        else newLine(indent + INDENT);
        write(member, indent + INDENT, role, index < doc.members.length - 1 ? 1 : 0);
      });
      newLine(indent);
      put(doc.close, role);
    }
  };

  newLine(INDENT);
  write(top, INDENT, baseRole, 0);
  return lines;
}
