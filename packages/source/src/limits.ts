import type { Syntax } from "./syntax/detect.js";

const MIB = 2 ** 20;

/** The most bytes in a file. The JSON5, YAML and TOML parsers need about a hundred times a text's size in memory. */
export const LARGEST_FILE: Readonly<Record<Syntax, number>> = {
  json: 64 * MIB,
  jsonc: 64 * MIB,
  json5: 16 * MIB,
  jsonl: Number.POSITIVE_INFINITY,
  yaml: 16 * MIB,
  toml: 16 * MIB,
  markdown: 16 * MIB,
};

/** The most characters in one line of JSON Lines. */
export const LONGEST_LINE = 16 * MIB;
/** Parsers and validators recurse, and this many levels fit the stack with room to spare. */
export const DEEPEST = 500;
/** The most values in one JSON text. */
export const MOST_VALUES = 10_000_000;
/** The most values that the aliases of one YAML file may add. */
export const MOST_ALIASED = 1_000_000;
/** How many characters a check may parse in trying repairs, and again in proving fixes: this many, and the text once more. */
export const TRIAL_CHARACTERS = 1_000_000;
/** The same for each line of JSON Lines. */
export const TRIAL_CHARACTERS_FOR_LINE = 20_000;
/** A longer text is not parsed once more. */
export const LONGEST_RETRIED = 4 * MIB;
/** Mending is asked for, so it may take this many times the work. */
export const MENDING_EFFORT = 15;
/** Past this many problems in a JSON Lines file, invalid lines are only counted, so that memory stays flat. */
export const MOST_LINE_PROBLEMS = 10_000;
