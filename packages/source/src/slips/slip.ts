import type { Problem } from "@expounder/model";
import type { Messages, SlipFacts } from "../messages.js";
import type { Flaw, Range, SourceDocument } from "../syntax/tree.js";
import type { Splice } from "../text/splices.js";

/** Something that a text gets wrong, and where: a flaw of its own, or a problem of a document's value. */
export interface Fault {
  readonly range: Range;
  readonly flaw?: Flaw;
  readonly problem?: Problem;
  readonly document?: SourceDocument;
}

/** A slip of typing that may have caused a fault, with its repair. Rules only propose: parser and schema judge. */
export interface Slip {
  /** What the carets mark. */
  readonly range: Range;
  readonly splices: readonly Splice[];
  readonly word: (messages: Messages, facts: SlipFacts) => string;
  /** The repair puts a line under another parent. */
  readonly shift?: number;
  /** The repair may put any value into a list. */
  readonly makesList?: boolean;
  /** The text can mean nothing else, so the parser alone judges. */
  readonly isCertain?: boolean;
  /** Its words quote what was written. */
  readonly isQuoted?: boolean;
  /** It gives way to any other that is as well founded. */
  readonly isFarFetched?: boolean;
  /** The repair is a guess: always, or unless the schema says what stands there. */
  readonly doubt?: "always" | "untyped";
  /** Further slips, without whose repairs the text would not parse. */
  readonly along?: readonly Slip[];
}

export type Rule = (text: string, fault: Fault) => Slip[];

/** The wording of a slip that needs no facts of its own. */
export const saying =
  (kind: Parameters<Messages["slip"]>[0], own?: Partial<SlipFacts>): Slip["word"] =>
  (messages, facts) =>
    messages.slip(kind, { ...facts, ...own });
