import type { Fix } from "@expounder/model";
import { checkOptions, type PrinterOptions, unknownName } from "@expounder/printer";
import { isObject } from "@expounder/values";

/** How a schema's errors are worded, and whether slips are mended. */
export interface ExplainedOptions
  extends Pick<PrinterOptions, "label" | "maxProblems" | "messages" | "pathStyle" | "redact"> {
  /** Accept a value that safe fixes can make valid. Default: `false`. */
  readonly repair?: boolean;
  /** Is told the fixes by which a value was accepted. Their messages are masked, and their edits are not. */
  readonly onRepair?: (applied: readonly Fix[]) => void;
}

const NAMES = ["repair", "onRepair", "label", "maxProblems", "messages", "pathStyle", "redact"];

/** A copy of the options. Throws a `TypeError` that names the first that is wrong. */
export function checked(options: ExplainedOptions = {}): ExplainedOptions {
  if (!isObject(options as unknown)) checkOptions(options);
  for (const name of Object.keys(options)) if (!NAMES.includes(name)) throw unknownName("option", name, NAMES);
  const { repair = false, onRepair, ...wording } = options;
  if (typeof repair !== "boolean") throw new TypeError("The option repair should be true or false.");
  if (onRepair !== undefined && typeof onRepair !== "function")
    throw new TypeError("The option onRepair should be a function.");
  checkOptions(wording);
  return { ...options };
}
