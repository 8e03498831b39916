import { type Catalogue, catalogue } from "@expounder/wording";

declare module "@expounder/wording" {
  interface Entries extends SourceMessages {}
}

/** Why a text cannot be parsed. The wording never quotes the text, which may hold a secret. */
export type SyntaxFault = keyof typeof SYNTAX_FAULTS;

/** A slip of typing that has words of its own. Others are told as the syntax fault that they are. */
export type SlipKind =
  | "indentation"
  | "tab"
  | "dash"
  | "stray-dash"
  | "space-after-dash"
  | "space-after-colon"
  | "equals-for-colon"
  | "colon-for-equals"
  | "extra-comma"
  | "word"
  | "not-text"
  | "hash"
  | "template"
  | "reserved"
  | "inner-colon"
  | "final-break"
  | "single-brackets";

/** What the words on a slip may speak of. */
export interface SlipFacts {
  /** The nearest key that the line belongs under. There is none at the top level. */
  readonly home?: string;
  /** It belongs to an item of the list under `home`. */
  readonly isInItem?: boolean;
  /** How many spaces the line lacks, or has too many if it is negative. */
  readonly shift?: number;
  /** It is one of several that are listed. */
  readonly hasRivals?: boolean;
  /** The text at fault, unless it is secret or long. */
  readonly written?: string;
  /** The word that was meant, the name of a TOML table, or the mark of a YAML block. */
  readonly word?: string;
}

/** The wording of reports on files. */
export interface SourceMessages {
  // Titles
  readonly duplicateKeyTitle: string;
  readonly notCheckedTitle: string;
  readonly warningTitle?: string;
  readonly slipTitle?: string;

  // Problems
  readonly duplicateKey: (firstLine?: number) => string;
  readonly syntaxFault: (fault: SyntaxFault) => string;
  readonly negation?: string;
  /** A fault that has only the parser's own fixed words. */
  readonly parserFault: (words: string) => string;
  readonly severalDocuments: string;
  readonly unclosedFrontMatter?: (fence: string) => string;
  readonly undecodable: (encoding: string) => string;
  readonly notText: string;
  readonly overLimit: (limit: "size" | "line" | "depth" | "values" | "aliases", most: number) => string;

  // Slips of typing
  readonly emptyFile?: (hasComments: boolean) => string;
  readonly slip?: (kind: SlipKind, facts: SlipFacts) => string;
  /** The message where several repairs work. Each follows as a `repairChoice`. */
  readonly severalRepairs?: (count: number) => string;
  readonly repairChoice?: (line: number, words: string, isFirst: boolean) => string;
  readonly onlyAGuess?: string;
  /** A TOML key that stands below the header of a table that it does not belong to. */
  readonly underHeader?: (line: number) => string;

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
  readonly fixWouldMend?: (count: number, all: number, mayBeMore: boolean) => string;
  readonly fixHasMended?: (count: number, files: readonly string[], fileCount: number) => string;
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

function belonging({ home, isInItem }: SlipFacts): string {
  if (isInItem) return `it belongs in an item of ${home ?? "the list"}`;
  return home === undefined ? "it belongs at the top level" : `it belongs under ${home}`;
}

const SLIPS: Readonly<Record<SlipKind, string | ((facts: SlipFacts) => string)>> = {
  indentation: ({ shift = 0, ...facts }) =>
    `is indented ${counted(Math.abs(shift), "space")} too ${shift > 0 ? "little" : "far"}: ${belonging(facts)}`,
  tab: ({ shift = 0, ...facts }) => `has a tab in place of ${counted(shift, "space")}: ${belonging(facts)}`,
  dash: ({ home }) => `lacks its dash: it starts an item of ${home ?? "the list"}`,
  "stray-dash": (facts) => `has a dash too many: ${belonging(facts)}`,
  "space-after-dash": "needs a space after the dash, to be an item of a list",
  "space-after-colon": "needs a space after the colon, to be a key and its value",
  "equals-for-colon": "has = between a key and its value: write a colon",
  "colon-for-equals": "has a colon between a key and its value: TOML writes =",
  "extra-comma": "is a comma too many: remove it",
  word: ({ word }) => `should be written ${word}`,
  "not-text": ({ written }) => `should be text, which takes quotes here${written ? `: write "${written}"` : ""}`,
  hash: "starts with #, which makes it a comment: put the value in quotes",
  template: "starts with {, which YAML takes for a mapping: put the value in quotes",
  reserved: "starts with a reserved character: put the value in quotes",
  "inner-colon": 'has ": " in it, which YAML takes for the end of a key: put the value in quotes',
  "final-break": ({ word }) => `adds a line break to the end of the text: write ${word}- instead`,
  "single-brackets": ({ word }) => `is one of a list of tables: write [[${word}]]`,
};

const some = (shown: readonly string[], count: number): string =>
  shown.join(", ") + (shown.length < count ? ", ..." : "");

const english: Required<SourceMessages> = {
  duplicateKeyTitle: "Duplicate key",
  notCheckedTitle: "Not checked",
  warningTitle: "Warning",
  slipTitle: "Slip of typing",

  duplicateKey: (firstLine) => `is a duplicate key${firstLine ? `: it is already on line ${firstLine}` : ""}`,
  syntaxFault: (fault) => SYNTAX_FAULTS[fault],
  negation: "starts with !, which YAML takes for a tag and drops: put the value in quotes",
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

  emptyFile: (hasComments) => `the file is empty${hasComments ? ", but for comments" : ""}`,
  slip(kind, facts) {
    const words = SLIPS[kind];
    return typeof words === "string" ? words : words(facts);
  },
  severalRepairs: (count) => `has a slip that can be mended in ${count} ways, which mean different things`,
  repairChoice: (line, words, isFirst) => `${isFirst ? "either" : "or"} line ${line} ${words}`,
  onlyAGuess: "this is a guess: check that it is what you meant",
  underHeader: (line) => `a key belongs to the nearest header above it, which is on line ${line}`,

  warning: "warning",
  deprecated: (what, note) => `is ${what === "key" ? "deprecated" : "a deprecated value"}${note && `: ${note}`}`,
  nearMiss: "is not a known key, though other keys are allowed",
  misspelledKeyword: "is not a keyword of JSON Schema, so it has no effect",
  schemaOutOfReach: (cause) => `is not checked, since its schema is out of reach: ${cause}`,
  otherKindOfFile: (schema) => `is not checked: its path suits ${schema}, but it seems to be another kind of file`,
  sharedName: (chosen, others) =>
    `is checked against ${chosen}, which fits it best. Its name also suits ${others.join(", ")}: name one with $schema, or in expounder.config.json`,

  fixWouldMend: (count, all, mayBeMore) =>
    `--fix would mend ${count < all ? `${mayBeMore ? "at least " : ""}${count} of them` : count === 1 ? "it" : "them all"}`,
  fixHasMended: (count, files, fileCount) => `Mended ${counted(count, "problem")} in ${some(files, fileCount)}`,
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
