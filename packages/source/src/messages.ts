import { type Catalogue, catalogue } from "@expounder/wording";

declare module "@expounder/wording" {
  interface Entries extends SourceMessages {}
}

/** Why a text cannot be parsed. The wording never quotes the text, which may hold a secret. */
export type SyntaxFault = keyof typeof SYNTAX_FAULTS;

/** The wording of reports on files. */
export interface SourceMessages {
  // Titles
  readonly duplicateKeyTitle: string;
  readonly notCheckedTitle: string;
  readonly warningTitle?: string;

  // Problems
  readonly duplicateKey: (firstLine?: number) => string;
  readonly syntaxFault: (fault: SyntaxFault) => string;
  /** A fault that has only the parser's own fixed words. */
  readonly parserFault: (words: string) => string;
  readonly severalDocuments: string;
  readonly unclosedFrontMatter?: (fence: string) => string;
  readonly undecodable: (encoding: string) => string;
  readonly notText: string;
  readonly overLimit: (limit: "size" | "line" | "depth" | "values" | "aliases", most: number) => string;

  // Warnings
  /** The word that marks a warning where it has no title. */
  readonly warning?: string;
  /** `note` is the schema author's, and may be empty. */
  readonly deprecated?: (what: "key" | "value", note: string) => string;
  readonly nearMiss?: string;
  readonly misspelledKeyword?: string;
  readonly schemaOutOfReach?: (cause: string) => string;
  readonly otherKindOfFile?: (schema: string) => string;
  readonly sharedName?: (chosen: string, others: readonly string[]) => string;

  // Notes and totals
  readonly warningsFound?: (count: number) => string;
  /** `files` are the first few. */
  readonly filesSkippedFor?: (reason: "no-data" | "out-of-reach", count: number, files: readonly string[]) => string;
  readonly warningsNotAnnotated?: (count: number) => string;
  /** `places` are the first few, each as `file:line:column`. */
  readonly moreInFile: (count: number, places: readonly string[]) => string;
  readonly omittedLines: (count: number) => string;
  readonly inFiles: (detected: string, failed: number, all: number) => string;
  readonly filesValid: (count: number) => string;
  readonly filesNotChecked: (count: number) => string;
  readonly filesSkipped: (count: number) => string;
  readonly notAnnotated: (count: number) => string;
  readonly placeColumn: string;
  readonly pathColumn: string;
  readonly problemColumn: string;
}

const SYNTAX_FAULTS = {
  empty: "is empty, and should hold a value",
  unexpected: "is not expected here",
  "missing-value": "a value is missing here",
  "missing-key": "a key is missing here",
  "missing-colon": "a colon is missing after the key",
  "not-a-key": "should be a key, followed by a colon and a space",
  "missing-equals": "an = is missing after the key",
  "missing-comma": "a comma is missing before this",
  "trailing-comma": "is a trailing comma, which JSON does not allow: remove it",
  comment: "is a comment, which JSON does not allow: remove it, or use --syntax jsonc",
  "needs-double-quotes": "should be in double quotes",
  "needs-quotes": "starts with a reserved character: put the value in quotes",
  "after-end": "comes after the end of the value: look for an extra closing bracket before it",
  "unclosed-string": "is a string with no closing quote",
  "unclosed-comment": "is a comment with no closing */",
  "unclosed-brace": "is a { with no closing }",
  "unclosed-bracket": "is a [ with no closing ]",
  "bad-number": "is not a valid number",
  "bad-escape": "has an unknown escape: write a backslash as \\\\",
  "control-character": "has a control character, such as a tab or a line break, that should be escaped",
  "tab-indent": "is indented with a tab: YAML needs spaces",
  indentation: "is not indented like the entries beside it",
  "nested-mapping": 'has a second ": " in one value: put the value in quotes, or fix the indentation of its lines',
  "unknown-alias": "is an alias of no anchor before it: define the anchor, or put the value in quotes",
  "circular-alias": "is an alias inside its own anchor, so the value has no end",
  "bad-merge": "cannot be merged: << takes a mapping or a list of mappings",
  "bad-tag": "has a tag, an anchor or a directive that cannot be read",
  "not-json-value": "is not a JSON value: JSON has only true, false, null and finite numbers",
  "second-value": "starts a second value: put the values in an array, or use --syntax jsonl",
  "not-lines": "starts a value of several lines, but JSON Lines has one on each line: use --syntax json",
  "odd-space": "is a no-break or invisible space: replace it with a plain one",
  "code-fence": "is a Markdown code fence: remove it, and the one at the end",
  "merge-conflict": "is a merge conflict marker: resolve the conflict",
};

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

const some = (shown: readonly string[], count: number): string =>
  shown.join(", ") + (shown.length < count ? ", ..." : "");

const english: Required<SourceMessages> = {
  duplicateKeyTitle: "Duplicate key",
  notCheckedTitle: "Not checked",
  warningTitle: "Warning",

  duplicateKey: (firstLine) => `is a duplicate key${firstLine ? `: it is already on line ${firstLine}` : ""}`,
  syntaxFault: (fault) => SYNTAX_FAULTS[fault],
  parserFault: (words) => words,
  severalDocuments: "starts a second document, where only one is expected",
  unclosedFrontMatter: (fence) => `starts front matter that has no closing ${fence}`,
  undecodable: (encoding) =>
    `is not valid ${encoding}: save the file as UTF-8, or give its encoding, as in --encoding windows-1252`,
  notText: "has a zero byte, so it is binary or UTF-32: save the file as UTF-8",
  overLimit: (limit, most) =>
    ({
      size: `is larger than the limit of ${most / 2 ** 20} MiB for its syntax. JSON Lines files may have any size`,
      line: `is a line longer than the limit of ${most / 2 ** 20} MiB`,
      depth: `is nested deeper than the limit of ${counted(most, "level")}`,
      values: `holds more than the limit of ${most.toLocaleString("en")} values`,
      aliases: `has aliases that expand to more than the limit of ${most.toLocaleString("en")} values`,
    })[limit],

  warning: "warning",
  deprecated: (what, note) => `is ${what === "key" ? "deprecated" : "a deprecated value"}${note && `: ${note}`}`,
  nearMiss: "is not a known key, though other keys are allowed",
  misspelledKeyword: "is not a keyword of JSON Schema, so it has no effect",
  schemaOutOfReach: (cause) => `is not checked, since its schema is out of reach: ${cause}`,
  otherKindOfFile: (schema) => `is not checked: its path suits ${schema}, but it seems to be another kind of file`,
  sharedName: (chosen, others) =>
    `is checked against ${chosen}, which fits it best. Its name also suits ${others.join(", ")}: name one with $schema, or in expounder.config.json`,

  warningsFound: (count) => counted(count, "warning"),
  filesSkippedFor: (reason, count, files) =>
    `${counted(count, "file")} ${reason === "no-data" ? "with no data" : "with a schema out of reach"} ${count === 1 ? "was" : "were"} skipped: ${some(files, count)}`,
  warningsNotAnnotated: (count) =>
    `${counted(count, "more warning")} ${count === 1 ? "has" : "have"} no annotation: see the log`,
  moreInFile: (count, places) => `and ${count} more like it: ${some(places, count)}`,
  omittedLines: (count) => `${counted(count, "more invalid line")} ${count === 1 ? "is" : "are"} not explained`,
  inFiles: (detected, failed, all) => `${detected} in ${failed} of ${counted(all, "file")}`,
  filesValid: (count) => `${counted(count, "file")} ${count === 1 ? "is" : "are"} valid`,
  filesNotChecked: (count) => `${counted(count, "file")} could not be checked`,
  filesSkipped: (count) => `${counted(count, "file")} with no schema ${count === 1 ? "was" : "were"} skipped`,
  notAnnotated: (count) => `${counted(count, "more error")} ${count === 1 ? "has" : "have"} no annotation: see the log`,
  placeColumn: "place",
  pathColumn: "path",
  problemColumn: "problem",
};

export type Messages = Catalogue<SourceMessages>;

/** The catalogue that some options choose. */
export const messagesOf = catalogue<SourceMessages>(english);
