import { englishFix, englishFormatOption } from "./english-fixes.js";
import { englishFormat, englishType } from "./english-names.js";
import type { ReportMessages } from "./messages.js";

const SINGULAR = { items: "item", keys: "key", entries: "entry", characters: "character", bytes: "byte" } as const;

function counted(count: number, unit: keyof typeof SINGULAR): string {
  return `${count} ${count === 1 ? SINGULAR[unit] : unit}`;
}

function joined(texts: readonly string[], word: "and" | "or"): string {
  return texts.length < 2 ? (texts[0] ?? "") : `${texts.slice(0, -1).join(", ")} ${word} ${texts.at(-1)}`;
}

function listed(texts: readonly string[], more: number): string {
  return texts.join(", ") + (more > 0 ? ` and ${more} more` : "");
}

function elements(next: readonly { name?: string; message?: string }[], subject: string): string {
  const texts = next
    .filter(({ name, message }) => name ?? message)
    .map(({ name, message }) => (name && message ? `, ${name}, ${message}` : ` ${message ?? `is ${name}`}`));
  return texts.length > 0 ? `. ${subject}${texts.join(`; or ${subject.toLowerCase()}`)}` : "";
}

/** The built-in catalogue. */
export const english: Required<ReportMessages> = {
  success: "Success!",
  specFailed: "Spec failed",
  syntaxError: "Syntax error",
  missingSpec: "Missing spec",
  functionPart: (part) =>
    ({ args: "Function arguments", ret: "Return value", fn: "Function arguments and return value" })[part],
  calledFrom: (name, site) => (site ? `${name}, called from ${site}` : name),
  relevantSpecs: "Relevant specs",
  where: ({ label, path }) => (label ? `in ${label}${path ? " " : ""}` : "") + (path ? `at ${path}` : ""),
  detected: (count) => `Detected ${count} ${count === 1 ? "error" : "errors"}`,
  notShown: (count) => `${count} more ${count === 1 ? "error is" : "errors are"} not shown`,
  mayBeMore: "there may be more errors: the search stopped at its limit",
  moreLikeIt: (count, path) => `and ${count} more like it at ${path}`,
  alsoAt: (paths) => `(${paths.join(", ")})`,
  or: "or",
  keyColumn: "key",
  specColumn: "spec",
  descriptionColumn: "description",
  moreAlternatives: (count) => `or fit one of ${count} more alternatives`,
  andMore: (count) => `and ${count} more`,
  skipped: (count, unit) => `...${counted(count, unit)}`,
  stringLength: (count) => `(${counted(count, "characters")})`,
  became: "which became",
  becameInline: (value, path) => (path ? `it became ${value} at ${path}` : `it became ${value}`),

  typeName: englishType,
  type: (types) => `should be ${joined(types, "or")}`,
  oneOf: ({ values, more, types }) => {
    if (values.length === 1 && more === 0) return `should be ${joined([...types, ...values], "or")}`;
    return `should be ${types.length > 0 ? `${types.join(", ")} or ` : ""}one of: ${listed(values, more)}`;
  },
  missingKeys: (keys, more) => `should contain ${keys.length === 1 ? "key" : "keys"}: ${listed(keys, more)}`,
  missingOneOf: (keys, more) => `should contain one of these keys: ${listed(keys, more)}`,
  unknownKey: "is not a known key",
  range: ({ bound, inclusive, limit, isDate }) => {
    if (isDate) return `should be ${inclusive ? "on or " : ""}${bound === "min" ? "after" : "before"} ${limit}`;
    if (bound === "min") return `should be ${inclusive ? "at least" : "greater than"} ${limit}`;
    return `should be ${inclusive ? "at most" : "less than"} ${limit}`;
  },
  size: ({ bound, limit, unit }) => {
    if (limit === 0 && bound !== "min") return "should be empty";
    return `should have ${{ min: "at least", max: "at most", exact: "exactly" }[bound]} ${counted(limit, unit)}`;
  },
  multipleOf: (divisor) => `should be a multiple of ${divisor}`,
  format: (format) => `should be ${englishFormat(format)}`,
  formatOption: englishFormatOption,
  pattern: (pattern) => `should match ${pattern}`,
  describedPattern: (description, examples) =>
    `should ${examples[0] ? `be like ${joined(examples, "or")}` : "fit its description"}${description && `: ${description}`}`,
  substring: (position, text) =>
    `should ${{ start: "start with", end: "end with", anywhere: "include" }[position]} ${text}`,
  duplicates: (groups, more) => {
    const texts = groups.map(({ value, positions }) => `${value} is at ${joined(positions, "and")}`);
    const details = texts.length > 0 ? `, but ${texts.join("; ")}` : "";
    return `should have no duplicates${details}${more > 0 ? `; and ${more} more repeat` : ""}`;
  },
  contains: ({ spec, bound, limit, found }) => {
    const wanted =
      bound === "min" && limit === 1
        ? "an item"
        : `${bound === "min" ? "at least" : "at most"} ${counted(limit, "items")}`;
    return `should contain ${wanted} matching ${spec}${found ? `, but has ${found}` : ""}`;
  },
  forbidden: (spec) => (spec === undefined ? "is not allowed here" : `should not match ${spec}`),
  forbiddenValues: (values, more) => `should not be ${values.length > 1 ? "one of: " : ""}${listed(values, more)}`,
  sameAs: (path) => `should be the same as ${path}`,
  notSameAs: (path) => `should not be the same as ${path}`,
  conflictingKeys: (keys, allow) =>
    allow === "one" || keys.length === 2
      ? `should contain only one of these keys: ${keys.join(", ")}`
      : `should not contain all of these keys together: ${keys.join(", ")}`,
  ambiguous: (matches) =>
    `should match only one alternative, but matches ${matches.length > 1 ? joined(matches, "and") : "several"}`,
  missingItems: (next) => `should have more elements${elements(next, "The next one")}`,
  missingBefore: (next) => `should have an element before it${elements(next, "That one")}`,
  extraItems: (count) =>
    count === 1 ? "is extra input" : `is extra input, as is everything after it (${count} elements)`,
  predicate: (name) => (name === undefined ? "should satisfy a custom check" : `should satisfy ${name}`),
  unknownTag: "is not one of the known tags",
  predicateThrew: (error) => `the check threw ${error}`,
  ofKey: (message) => `key ${message}`,
  ofPart: (path, message) => `${path} ${message}`,
  allOf: (messages) => messages.join(" and "),
  anyOf: (messages, more) => messages.join(", or ") + (more > 0 ? `, or fit one of ${more} more alternatives` : ""),

  required: "is required",
  wrongFormat: "is not in the expected format",
  invalid: "is not valid",

  didYouMean: (suggestion) => `did you mean ${suggestion}?`,
  fix: englishFix,
  hasInstead: (written, missing) => `has ${written}, but needs ${missing}`,
  expectedShape: (spec) => `expected ${spec}`,
  knownKeys: ({ keys, more, patterns }) => {
    const matching = patterns.length > 0 ? [`any that matches ${joined(patterns, "or")}`] : [];
    return `known keys: ${[...(keys.length > 0 ? [listed(keys, more)] : []), ...matching].join(", and ")}`;
  },
  dispatcher: (name) => `the tag comes from ${name}`,
  togetherWith: (paths) => `checked together with ${joined(paths, "and")}`,
  decidingKeys: (keys) => `to tell them apart, add ${joined(keys, "or")}`,
  reason: ({ path, test, value }) => `${path} is ${test === "equals" ? value : test}`,
  because: (reasons) => `because ${joined(reasons, "and")}`,
  neededBecause: (key, reasons) => `${key} is needed because ${joined(reasons, "and")}`,
  containerNote: (message) => `of the whole: ${message}`,
  keyMessage: (key, message) => `${key}: ${message}`,
};
