/** The catalogue of 0.1.0. A user's translation of it has these entries and no others. */
export interface ReleasedCatalogue {
  success: string;
  specFailed: string;
  syntaxError: string;
  missingSpec: string;
  functionPart: (part: "args" | "ret" | "fn") => string;
  calledFrom: (name: string, site?: string) => string;
  relevantSpecs: string;
  where: (facts: { label?: string; path?: string }) => string;
  detected: (count: number) => string;
  notShown: (count: number) => string;
  moreLikeIt: (count: number, path: string) => string;
  alsoAt: (paths: readonly string[]) => string;
  or: string;
  keyColumn: string;
  specColumn: string;
  descriptionColumn: string;
  moreAlternatives: (count: number) => string;
  andMore: (count: number) => string;
  skipped: (count: number, unit: "items" | "keys" | "entries") => string;
  stringLength: (count: number) => string;
  became: string;
  becameInline: (value: string, path?: string) => string;
  typeName: (type: string) => string;
  type: (types: readonly string[]) => string;
  oneOf: (facts: { values: readonly string[]; more: number; types: readonly string[] }) => string;
  missingKeys: (keys: readonly string[], more: number) => string;
  missingOneOf: (keys: readonly string[], more: number) => string;
  unknownKey: string;
  range: (facts: { bound: "min" | "max"; inclusive: boolean; limit: string; isDate: boolean }) => string;
  size: (facts: {
    bound: "min" | "max" | "exact";
    limit: number;
    unit: "characters" | "items" | "keys" | "bytes";
  }) => string;
  multipleOf: (divisor: string) => string;
  format: (format: string) => string;
  pattern: (pattern: string) => string;
  substring: (position: "start" | "end" | "anywhere", text: string) => string;
  duplicates: (groups: readonly { value: string; positions: readonly string[] }[], more: number) => string;
  contains: (facts: { spec: string; bound: "min" | "max"; limit: number; found?: number }) => string;
  forbidden: (spec?: string) => string;
  forbiddenValues: (values: readonly string[], more: number) => string;
  sameAs: (path: string) => string;
  notSameAs: (path: string) => string;
  conflictingKeys: (keys: readonly string[], allow: "one" | "not-all") => string;
  ambiguous: (matches: readonly string[]) => string;
  missingItems: (next: readonly { name?: string; message?: string }[]) => string;
  missingBefore: (next: readonly { name?: string; message?: string }[]) => string;
  extraItems: (count: number) => string;
  predicate: (name?: string) => string;
  predicateThrew: (error: string) => string;
  ofKey: (message: string) => string;
  ofPart: (path: string, message: string) => string;
  allOf: (messages: readonly string[]) => string;
  anyOf: (messages: readonly string[], more: number) => string;
  required: string;
  invalid: string;
  wrongFormat: string;
  didYouMean: (suggestion: string) => string;
  knownKeys: (facts: { keys: readonly string[]; more: number; patterns: readonly string[] }) => string;
  decidingKeys: (keys: readonly string[]) => string;
  reason: (facts: { path: string; test: "equals" | "present" | "absent"; value?: string }) => string;
  because: (reasons: readonly string[]) => string;
  neededBecause: (key: string, reasons: readonly string[]) => string;
  containerNote: (message: string) => string;
  keyMessage: (key: string, message: string) => string;
  checked: (name: string) => string;
  functionSpecFailed: string;
  failedSpec: (part: string) => string;
  threwError: string;
  replayWithSeed: (seed: number) => string;
  notChecked: string;
  nothingChecked: string;
  noArgsSpec: (name: string) => string;
  noGenerator: (facts: { readonly path: string; readonly spec: string }) => string;
  supplyGenerator: (path: string) => string;
  malformedJson: (place?: { mistake: string; line: number; column: number }) => string;
  malformedMultipart: (hasBoundary: boolean) => string;
  malformedText: string;
  unknownCharset: string;
  compressedBody: string;
  nestedTooDeeply: (limit: number) => string;
  tooMuchToCheck: string;
  dateInJson: string;
  undeclaredStatus: (status: number, declared: readonly string[]) => string;
  badResponse: (route: string, status: number) => string;
  checkThrew: (route: string) => string;
  duplicateKeyTitle: string;
  notCheckedTitle: string;
  duplicateKey: (firstLine?: number) => string;
  syntaxFault: (
    fault:
      | "empty"
      | "unexpected"
      | "missing-value"
      | "missing-key"
      | "missing-colon"
      | "not-a-key"
      | "missing-equals"
      | "missing-comma"
      | "trailing-comma"
      | "comment"
      | "needs-double-quotes"
      | "needs-quotes"
      | "after-end"
      | "unclosed-string"
      | "unclosed-comment"
      | "unclosed-brace"
      | "unclosed-bracket"
      | "bad-number"
      | "bad-escape"
      | "control-character"
      | "tab-indent"
      | "indentation"
      | "nested-mapping"
      | "unknown-alias"
      | "circular-alias"
      | "bad-merge"
      | "bad-tag"
      | "not-json-value"
      | "second-value"
      | "not-lines"
      | "odd-space"
      | "code-fence"
      | "merge-conflict",
  ) => string;
  parserFault: (words: string) => string;
  severalDocuments: string;
  undecodable: (encoding: string) => string;
  notText: string;
  overLimit: (limit: "size" | "line" | "depth" | "values" | "aliases", most: number) => string;
  moreInFile: (count: number, places: readonly string[]) => string;
  omittedLines: (count: number) => string;
  inFiles: (detected: string, failed: number, all: number) => string;
  filesValid: (count: number) => string;
  filesNotChecked: (count: number) => string;
  filesSkipped: (count: number) => string;
  notAnnotated: (count: number) => string;
  placeColumn: string;
  pathColumn: string;
  problemColumn: string;
}
