import { isRounded, noteExact, type Path, type Range, weakMemo, writeKey } from "@expounder/values";
import type { Messages } from "../messages.js";

export type { Range };

/** A value, and where it is written. Every syntax is read into this one form. */
export interface SourceNode extends Range {
  readonly value: unknown;
  /** A container's members. Of two with the same step, the later one is in `value`. */
  readonly entries?: readonly Entry[];
  /** It has no brackets to point at, like a YAML block or a TOML table. */
  readonly isBlock?: boolean;
  /** The integer as it is written, where `value` is past 2^53. */
  readonly exact?: bigint;
  /** A YAML tag that only the file's own tool knows, such as `!reference`. */
  readonly tag?: string;
  /** A TOML date or time, whose `value` is its text. */
  readonly isDate?: boolean;
}

export interface Entry {
  readonly step: string | number;
  readonly key?: Range;
  readonly node: SourceNode;
  /** The YAML alias that brought `node` here from its anchor. */
  readonly alias?: Range;
  /** The whole entry came through a merge key, so its key is at the anchor too. */
  readonly isMerged?: boolean;
}

export interface SourceDocument {
  readonly root: SourceNode;
  /** A node's members may be written outside its range, as with aliases and TOML tables. */
  readonly isScattered?: boolean;
  /** Flaws that leave it a value: duplicate keys, and a `!` that YAML has dropped. */
  readonly blemishes: readonly Flaw[];
  /** Some node has a `tag`, or is a date. */
  readonly hasMarks?: boolean;
  /** The headers and pairs of a TOML text, in its order. */
  readonly statements?: readonly Statement[];
}

/** A TOML header or pair. Its `keys` spell out the last names of its `path`. */
export interface Statement extends Range {
  readonly path: readonly (string | number)[];
  readonly keys: readonly Range[];
  readonly isHeader: boolean;
}

/** Something wrong with a text itself, whatever the schema. */
export interface Flaw {
  readonly kind:
    | "syntax"
    | "duplicate-key"
    | "encoding"
    | "limit"
    | "unreadable"
    | "schema"
    | "unchecked"
    | "shared-name";
  /** Absent when the flaw is the whole file's. */
  readonly range?: Range;
  readonly path?: Path;
  /** Where a duplicate key first stands. */
  readonly first?: Range;
  readonly word: (messages: Messages, firstLine?: number) => string;
}

/** The documents that could be read, and one flaw for each that could not. */
export interface Parsed {
  readonly documents: readonly SourceDocument[];
  readonly flaws: readonly Flaw[];
}

/** In a trial, a syntax error needs only its rough place, which may be quicker to find. */
export type Parser = (text: string, isTrial?: boolean) => Parsed;

/** A text's values without their positions, or `undefined` if it takes the full parser to be sure of them. */
export type QuickParser = (text: string) => readonly unknown[] | undefined;

/** The node of a scalar. `written` is asked for only if the number may be rounded. */
export function scalarNode({ start, end }: Range, value: unknown, written: () => string): SourceNode {
  const [, sign, digits] = (isRounded(value) && /^([-+]?)(\d+|0x[\da-f]+|0o[0-7]+)$/i.exec(written())) || [];
  return digits ? { start, end, value, exact: sign === "-" ? -BigInt(digits) : BigInt(digits) } : { start, end, value };
}

/** Puts a node's value into its container's. */
export function writeMember(holder: object, step: string | number, node: SourceNode): void {
  writeKey(holder, step, node.value);
  if (isRounded(node.value)) noteExact(holder, step, node.exact);
}

const entriesByStep = weakMemo((node: SourceNode) => new Map(node.entries?.map((entry) => [entry.step, entry])));

export function entryAt(node: SourceNode, step: unknown): Entry | undefined {
  return Array.isArray(node.value) ? node.entries?.[step as number] : entriesByStep(node).get(String(step));
}

/** The entries passed on the way down a path, for as far as the text has them. */
export function entriesAlong(root: SourceNode, path: Path): Entry[] {
  const entries: Entry[] = [];
  for (const step of path) {
    const entry = entryAt(entries.at(-1)?.node ?? root, step);
    if (!entry) break;
    entries.push(entry);
  }
  return entries;
}

/** The node at a path, if the text has all of it. */
export function nodeAt(root: SourceNode, path: Path): SourceNode | undefined {
  const entries = entriesAlong(root, path);
  return entries.length < path.length ? undefined : (entries.at(-1)?.node ?? root);
}
