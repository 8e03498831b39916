import type { Path } from "@expounder/values";
import type { Entry, Range, SourceDocument, SourceNode } from "../syntax/tree.js";
import type { Splice } from "../text/splices.js";

/** A value in a text, with the entries that lead to it. */
export interface Spot {
  readonly text: string;
  readonly document: SourceDocument;
  readonly path: Path;
  readonly node: SourceNode;
  /** The root has neither. */
  readonly entry?: Entry;
  readonly parent?: Spot;
}

/** The spot of a key and its value. */
export interface Member extends Spot {
  readonly entry: Entry & { readonly key: Range };
  readonly parent: Spot;
}

/** `undefined` where the text has a form that cannot be edited without a loss. */
export type Edited = readonly Splice[] | undefined;

/** How one syntax makes each change to a value. Nobody takes its word: what it gives is parsed again. */
export interface Editor {
  /** Writes another value in place of a plain one. */
  write(spot: Spot, value: unknown): Edited;
  /** Makes a value the only item of a list. */
  wrap(spot: Spot): Edited;
  /** Puts the only item of a list in the list's place. */
  unwrap(spot: Spot): Edited;
  rename(member: Member, name: string): Edited;
  /** Takes a member out, and leaves its comments. */
  remove(member: Member): Edited;
  /** `before` is the member that the new one is to stand above. */
  add(holder: Spot, name: string, value: unknown, before?: Entry): Edited;
  move(member: Member, holder: Spot, slot: Slot): Edited;
}

/** The member of its new holder that a moved one is put next to. With none, it goes last. */
export interface Slot {
  readonly before?: Entry;
  readonly after?: Entry;
}

/** A member that has been taken out of a text, with its comments. */
export interface Piece {
  readonly above: readonly string[];
  /** The key and the value, as if they started in the first column. */
  readonly body: string;
  /** What followed on its last line. */
  readonly beside: string;
  readonly hasOwnLine?: boolean;
}

export interface Cut {
  readonly piece: Piece;
  readonly splices: readonly Splice[];
}

/** Where an entry's value is written, which for an alias is not where its node is. */
export const writtenOf = ({ entry, node }: Pick<Spot, "entry" | "node">): Range => entry?.alias ?? node;

export function rangeOf(entry: Entry): Range {
  const { start, end } = entry.alias ?? entry.node;
  return { start: entry.key?.start ?? start, end };
}

/** The entries that are written in a container itself. */
export const ownEntries = ({ entries = [] }: SourceNode): Entry[] => entries.filter(({ isMerged }) => !isMerged);

/** The step by which a text is indented. */
export function indentStep(text: string): string {
  return /^\S.*\n(?:\s*\n)*([ \t]+)(?=[^\s#/*-])/m.exec(text)?.[1] ?? "  ";
}
