import type { Fix } from "@expounder/model";
import { checkAgainst, type PrinterOptions } from "@expounder/printer";

/** How a schema's errors are worded, and whether slips are mended. */
export interface ExplainedOptions
  extends Pick<PrinterOptions, "label" | "maxProblems" | "messages" | "pathStyle" | "redact"> {
  /** Accept a value that safe fixes can make valid. Default: `false`. */
  readonly repair?: boolean;
  /** Is told the fixes by which a value was accepted. Their messages are masked, and their edits are not. */
  readonly onRepair?: (applied: readonly Fix[]) => void;
}

/** A copy of the options. Throws a `TypeError` that names the first that is wrong. */
export function checked(options: ExplainedOptions = {}): ExplainedOptions {
  checkAgainst(
    {
      repair: [(value) => typeof value === "boolean", "true or false"],
      onRepair: [(value) => typeof value === "function", "a function"],
    },
    options,
  );
  return { ...options };
}
