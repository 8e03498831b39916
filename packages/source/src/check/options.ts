import type { Shape } from "@expounder/model";
import { checkOptions, type PrinterOptions } from "@expounder/printer";
import { effectiveOptions } from "@expounder/runtime";
import { isObject, literal } from "@expounder/values";
import { SYNTAXES, type Syntax } from "../syntax/detect.js";
import { checkEncoding } from "../text/decode.js";

/** How a text is read, and the printer's options for its report. */
export interface SourceOptions extends PrinterOptions {
  /** The name in the report, whose extension tells the syntax. Default: `"<input>"`. */
  readonly file?: string;
  /** Default: by the file's name, else by the start of the text. */
  readonly syntax?: Syntax;
  /** For bytes with no byte-order mark, such as `"windows-1252"`. Default: UTF-8 or UTF-16. */
  readonly encoding?: string;
  /** Also look for what the schema allows but was probably not meant, as the command line does. Default: `false`. */
  readonly warnings?: boolean;
}

/** The command line does not judge what a file says to its tools: its `$schema` key, and the operands of YAML tags. */
export interface Leniency {
  /** Tags that only label a value, which is therefore judged. */
  readonly checkedTags: readonly string[];
}

export interface Settings extends Pick<SourceOptions, "syntax" | "encoding" | "warnings"> {
  readonly leniency?: Leniency;
  /** The shape that schemas have, by which a file that is itself a JSON Schema gets its warnings. */
  readonly keywords?: Shape;
  readonly file: string;
  readonly printer: PrinterOptions;
}

/** Throws a `TypeError` that names the first option that is wrong. */
export function settingsOf(options: SourceOptions = {}): Settings {
  if (!isObject(options as unknown)) throw new TypeError("The options should be an object, such as { file }.");
  const { file = "<input>", syntax, encoding, warnings, ...printer } = options;
  checkOptions(printer);
  if (typeof file !== "string") throw new TypeError(`The option file should be a string, not ${literal(file)}.`);
  if (syntax !== undefined && !SYNTAXES.includes(syntax)) {
    throw new TypeError(`The option syntax should be one of: ${SYNTAXES.join(", ")}. It is ${literal(syntax)}.`);
  }
  if (warnings !== undefined && typeof warnings !== "boolean") {
    throw new TypeError(`The option warnings should be true or false, not ${literal(warnings)}.`);
  }
  if (encoding !== undefined) checkEncoding(encoding);
  return { file, syntax, encoding, warnings, printer: effectiveOptions(printer) };
}
