import { readFileSync, statSync } from "node:fs";
import { LARGEST_FILE } from "../limits.js";
import { holdsData, syntaxOf } from "../syntax/detect.js";
import { guessSchemaName } from "../syntax/directive.js";
import { Decoder } from "../text/decode.js";
import type { Settings } from "./options.js";

/** What a file shows without being parsed. */
export interface Glance {
  readonly holdsData: boolean;
  /** If not, it surely names no schema. */
  readonly mayName: boolean;
  /** The schema that it seems to name. */
  readonly named?: string;
}

const HEAD = 64 * 1024;
const UNSEEN: Glance = { holdsData: true, mayName: true };

/** Looks at a file. What cannot be read at once, such as a pipe, is left for the check to judge. */
export function glanceAt(path: string, { syntax, encoding }: Settings): Glance {
  let bytes: Buffer;
  try {
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > LARGEST_FILE.json) return UNSEEN;
    bytes = readFileSync(path);
  } catch {
    return UNSEEN;
  }
  const { text } = new Decoder(encoding).decode(bytes.subarray(0, HEAD), bytes.length <= HEAD);
  // Zero bytes may be UTF-16, in which the words are spelled otherwise.
  const mayName = bytes.includes("$schema") || bytes.includes(":schema") || bytes.includes(0);
  const named = mayName ? guessSchemaName(text, syntax ?? syntaxOf(path, text)) : undefined;
  return { holdsData: syntax !== undefined || holdsData(path, text), mayName, named };
}
