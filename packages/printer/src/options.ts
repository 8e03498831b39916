import { bothRedacts } from "@expounder/mask";
import { isObject, literal, nearestSpelling, type Path } from "@expounder/values";
import { entryNames, type WordingOptions } from "@expounder/wording";
import { THEMES, type Theme, type ThemeName } from "./theme.js";

/** What `valueStr` is given. Secrets in `root` and `value` are already masked. */
export interface ValueStrFacts {
  /** What was checked: `"args"`, `"ret"` or `"fn"` for a function, else the label, else `"value"`. */
  readonly subject: string;
  readonly root: unknown;
  readonly path: Path;
  readonly value: unknown;
}

/** How a report is printed. */
export interface PrinterOptions extends WordingOptions {
  /** Print valid values instead of `...`. Default: `false`. */
  readonly showValidValues?: boolean;
  /** Keys that stay readable on the way to the fault, to identify a row. Default: `["id"]`. */
  readonly keepKeys?: readonly unknown[];
  /** Add a "Relevant specs" section where named schemas are involved. Default: `true`. */
  readonly printSpecs?: boolean;
  /** Replaces the value block. */
  readonly valueStr?: (facts: ValueStrFacts) => string;
  /** Default: `"none"` for strings, and detected for a terminal. */
  readonly theme?: ThemeName | Theme;
  /** `"compact"` gives one line a problem. Default: `"full"`. */
  readonly layout?: "full" | "compact";
  /** Longer values break into lines. Default: the terminal's, else 80. */
  readonly width?: number;
  /** How many blocks to print. The footer counts all. Default: 20. */
  readonly maxProblems?: number;
}

type Check = readonly [test: (value: unknown) => boolean, expected: string];

const BOOLEAN: Check = [(value) => typeof value === "boolean", "true or false"];

/** The options that bear on the compact layout. */
const COMPACT_CHECKS = {
  maxProblems: [(value) => typeof value === "number" && value >= 0, "a number, 0 or more"],
  label: [(value) => typeof value === "string", "a string"],
  redact: [
    (value) => typeof value === "boolean" || typeof value === "function" || Array.isArray(value),
    "an array of keys and paths, a function, or false",
  ],
  pathStyle: [
    (value) => value === "dots" || value === "pointer" || typeof value === "function",
    '"dots", "pointer" or a function',
  ],
  messages: [isObject, "an object with entries of the wording catalogue"],
} satisfies Record<string, Check>;

const FULL_CHECKS: Readonly<Record<Exclude<keyof PrinterOptions, keyof typeof COMPACT_CHECKS>, Check>> = {
  showValidValues: BOOLEAN,
  printSpecs: BOOLEAN,
  keepKeys: [Array.isArray, "an array of keys"],
  valueStr: [(value) => typeof value === "function", "a function"],
  theme: [
    (value) => isObject(value) || Object.hasOwn(THEMES, String(value)),
    '"none", "figwheel", "light" or { roles, glyphs }',
  ],
  layout: [(value) => value === "full" || value === "compact", '"full" or "compact"'],
  width: [(value) => typeof value === "number" && value > 0, "a positive number"],
};

/** The error for a name that does not exist, with the one that was probably meant. */
export function unknownName(what: string, name: string, known: readonly string[]): TypeError {
  const meant = nearestSpelling(name, known)?.meant;
  return new TypeError(
    `There is no ${what} ${literal(name)}. ${meant ? `Did you mean ${meant}?` : `Use one of: ${known.join(", ")}.`}`,
  );
}

/** Throws a `TypeError` that names the first option that is wrong. A misspelled `redact` must not pass in silence. */
export function checkOptions(options: PrinterOptions | undefined): void {
  if (options !== undefined) checkAgainst(FULL_CHECKS, options);
}

/** {@link checkOptions} for a call that takes the options of the compact layout, and those of `own`. */
export function checkAgainst(own: Readonly<Record<string, Check>>, options: object): void {
  if (!isObject(options)) throw new TypeError(`The options should be an object, not ${literal(options)}.`);
  for (const [name, value] of Object.entries(options)) {
    const checks: typeof own = Object.hasOwn(own, name) ? own : COMPACT_CHECKS;
    if (!Object.hasOwn(checks, name)) throw unknownName("option", name, Object.keys({ ...own, ...checks }));
    const [test, expected] = checks[name] as Check;
    if (value !== undefined && !test(value))
      throw new TypeError(`The option ${name} should be ${expected}, not ${literal(value)}.`);
  }
  // A whole catalogue also has entries for packages that are not loaded, so only a misspelling is surely wrong.
  const known = entryNames();
  for (const name of Object.keys(options.messages ?? {})) {
    if (!known.has(name) && nearestSpelling(name, known)) throw unknownName("catalogue entry", name, [...known]);
  }
}

/** Later options win, except where they are `undefined`. Catalogue entries, and what is to be masked, add up. */
export function mergeOptions(base: PrinterOptions, over: PrinterOptions | undefined): PrinterOptions {
  if (!over) return base;
  const merged: Record<string, unknown> = { ...base };
  for (const [name, value] of Object.entries(over)) if (value !== undefined) merged[name] = value;
  if (base.messages && over.messages) merged.messages = { ...base.messages, ...over.messages };
  if (base.redact && over.redact) merged.redact = bothRedacts(base.redact, over.redact);
  return merged;
}
