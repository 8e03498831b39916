import { widthOf } from "../width.js";

/** A value laid out as a tree, before it is broken into lines. */
export type Doc = Atom | Group | Entry;

export interface Atom {
  readonly kind: "atom";
  readonly text: string;
  readonly width: number;
  marked: boolean;
  /** Printed after it, and never marked. */
  readonly note?: string;
}

export interface Group {
  readonly kind: "group";
  readonly open: string;
  readonly close: string;
  /** What stands inside the brackets when it is on one line. */
  readonly pad: string;
  readonly members: readonly Doc[];
  readonly width: number;
  marked: boolean;
}

export interface Entry {
  readonly kind: "entry";
  readonly key: Atom;
  readonly separator: string;
  readonly value: Doc;
  readonly width: number;
  readonly marked?: undefined;
}

export function atom(text: string, note?: string): Atom {
  return { kind: "atom", text, note, width: widthOf(text) + (note ? widthOf(note) + 1 : 0), marked: false };
}

export function group(open: string, close: string, members: readonly Doc[]): Group {
  const pad = close === "}" && members.length > 0 ? " " : "";
  const inner = members.reduce((sum, member) => sum + member.width, 2 * Math.max(0, members.length - 1));
  return {
    kind: "group",
    open,
    close,
    pad,
    members,
    width: (open.length > 1 ? widthOf(open) : 1) + 2 * pad.length + inner + close.length,
    marked: false,
  };
}

export function entry(key: Atom, separator: string, value: Doc): Entry {
  return { kind: "entry", key, separator, value, width: key.width + separator.length + value.width };
}

/** Marks a part that was made for this block alone. */
export function marked<Part extends Atom | Group>(part: Part): Part {
  part.marked = true;
  return part;
}

export const ELIDED: Atom = /* @__PURE__ */ atom("...");
