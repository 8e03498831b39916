import type { RangeFact, SizeFact } from "@expounder/model";

/**
 * The wording of reports on values. Keys, values and paths arrive as text
 * that is already quoted, shortened and masked. `more` counts the members that a list leaves out.
 */
export interface ReportMessages {
  // The frame of a report
  readonly success: string;
  readonly specFailed: string;
  readonly syntaxError: string;
  readonly missingSpec: string;
  readonly functionPart: (part: "args" | "ret" | "fn") => string;
  readonly calledFrom: (name: string, site?: string) => string;
  readonly relevantSpecs: string;
  readonly where: (facts: { label?: string; path?: string }) => string;
  readonly detected: (count: number) => string;
  readonly notShown: (count: number) => string;
  readonly mayBeMore?: string;
  readonly moreLikeIt: (count: number, path: string) => string;
  readonly alsoAt: (paths: readonly string[]) => string;
  readonly or: string;
  readonly keyColumn: string;
  readonly specColumn: string;
  readonly descriptionColumn: string;
  readonly moreAlternatives: (count: number) => string;
  readonly andMore: (count: number) => string;
  /** A run of members that a value leaves out. */
  readonly skipped: (count: number, unit: "items" | "keys" | "entries") => string;
  readonly stringLength: (count: number) => string;
  readonly became: string;
  readonly becameInline: (value: string, path?: string) => string;

  // Problems
  readonly typeName: (type: string) => string;
  /** `types` have been through `typeName`. */
  readonly type: (types: readonly string[]) => string;
  readonly oneOf: (facts: { values: readonly string[]; more: number; types: readonly string[] }) => string;
  readonly missingKeys: (keys: readonly string[], more: number) => string;
  readonly missingOneOf: (keys: readonly string[], more: number) => string;
  readonly unknownKey: string;
  readonly range: (facts: Omit<RangeFact, "kind" | "limit"> & { limit: string; isDate: boolean }) => string;
  readonly size: (facts: Omit<SizeFact, "kind">) => string;
  readonly multipleOf: (divisor: string) => string;
  readonly format: (format: string) => string;
  /** What narrows a format, as a hint: `offset`, `precision`, `version`, `protocol` or `hostname`. */
  readonly formatOption?: (name: string, value: string) => string;
  readonly pattern: (pattern: string) => string;
  /** Stands before the pattern, where the schema has either. `description` may be empty. */
  readonly describedPattern?: (description: string, examples: readonly string[]) => string;
  readonly substring: (position: "start" | "end" | "anywhere", text: string) => string;
  readonly duplicates: (groups: readonly { value: string; positions: readonly string[] }[], more: number) => string;
  readonly contains: (facts: { spec: string; bound: "min" | "max"; limit: number; found?: number }) => string;
  readonly forbidden: (spec?: string) => string;
  readonly forbiddenValues: (values: readonly string[], more: number) => string;
  readonly sameAs: (path: string) => string;
  readonly notSameAs: (path: string) => string;
  readonly conflictingKeys: (keys: readonly string[], allow: "one" | "not-all") => string;
  readonly ambiguous: (matches: readonly string[]) => string;
  readonly missingItems: (next: readonly { name?: string; message?: string }[]) => string;
  readonly missingBefore: (next: readonly { name?: string; message?: string }[]) => string;
  readonly extraItems: (count: number) => string;
  readonly predicate: (name?: string) => string;
  /** For a union's tag, where the tags that would do are not known. */
  readonly unknownTag?: string;
  readonly predicateThrew: (error: string) => string;
  /** Puts the message of a bad key apart from that of a bad value. */
  readonly ofKey: (message: string) => string;
  /** One part of an alternative, below the place of the whole. */
  readonly ofPart: (path: string, message: string) => string;
  readonly allOf: (messages: readonly string[]) => string;
  readonly anyOf: (messages: readonly string[], more: number) => string;

  // Forms
  readonly required: string;
  /** For a predicate with no message, whose name or source is not for end users. */
  readonly invalid: string;
  /** For a pattern with no message. */
  readonly wrongFormat: string;

  // Hints
  readonly didYouMean: (suggestion: string) => string;
  /** Every fix but a spelling. `kind` is the fix's. Give `undefined` for a kind that you do not know. */
  readonly fix?: (kind: string, facts: FixFacts) => string | undefined;
  /** For a missing key that may be there under another name. */
  readonly hasInstead?: (written: string, missing: string) => string;
  /** The object or array that is wanted, in short notation. */
  readonly expectedShape?: (spec: string) => string;
  readonly knownKeys: (facts: { keys: readonly string[]; more: number; patterns: readonly string[] }) => string;
  /** For a tag that a function gave. `name` is its name or its source. */
  readonly dispatcher?: (name: string) => string;
  /** The other places that a check across fields marks. */
  readonly togetherWith?: (paths: readonly string[]) => string;
  readonly decidingKeys: (keys: readonly string[]) => string;
  readonly reason: (facts: { path: string; test: "equals" | "present" | "absent"; value?: string }) => string;
  readonly because: (reasons: readonly string[]) => string;
  readonly neededBecause: (key: string, reasons: readonly string[]) => string;
  /** What the author says of a container around the fault. */
  readonly containerNote: (message: string) => string;
  readonly keyMessage: (key: string, message: string) => string;
}

/** What a fix's message may speak of. A value that is secret, or a container, is left out. */
export interface FixFacts {
  readonly isSafe: boolean;
  /** The value that it writes. */
  readonly value?: string;
  /** The type of that value, such as "array". */
  readonly type?: string;
  /** The key that it writes, and the keys that it moves. */
  readonly key: string;
  readonly moved: readonly string[];
  /** The path of the object that it moves them to, which is empty at the top. */
  readonly home: string;
}
