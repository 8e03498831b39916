import { secretsInBrokenText } from "@expounder/mask";
import type { Redact, Shape } from "@expounder/model";
import type { Range } from "../syntax/tree.js";

/** What a frame must know about a text before it shows any of it. */
export interface Secrets {
  /** What must be masked in a part of one line. The ranges may overlap, and reach outside it. */
  within(region: Range): Range[];
  /** Whether a line is worth showing beside a fault. Comments are not, and nobody knows what they hold. */
  isContext(line: Range): boolean;
}

export function brokenTextSecrets(text: string, shape: Shape | undefined, redact: Redact | undefined): Secrets {
  return {
    within: secretsInBrokenText(text, shape, redact),
    isContext: ({ start, end }) => !/^\s*($|#|\/\/|\/?\*)/.test(text.slice(start, end)),
  };
}
