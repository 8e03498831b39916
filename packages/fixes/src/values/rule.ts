import type { Shape } from "@expounder/model";

/** What a wrong value may have been meant as. It becomes a fix only if it fits. */
export interface Reading {
  readonly kind: string;
  readonly value: unknown;
  /** It may lose or add something. */
  readonly isGuess?: boolean;
  /** Any other reading that fits is likelier. */
  readonly isLastResort?: boolean;
}

/** One kind of slip in a value. */
export type ValueRule = (value: unknown, wanted: Shape) => Reading | undefined;
