import type { Count } from "@expounder/spec";

/** The whole numbers that something may be drawn from. */
export interface Span {
  readonly min: bigint;
  readonly max: bigint;
  /** The sides that the schema does not bound. They start near zero, and move out as values grow. */
  readonly isOpen?: { readonly min?: boolean; readonly max?: boolean };
  /** No value is simpler for being near zero, as with dates and the members of a set. */
  readonly isFlat?: boolean;
  /** What lies between this and `max` is too costly to try, except at the bound itself. */
  readonly usualMax?: bigint;
  /** The edge to try first. Default: the value nearest to zero. */
  readonly first?: bigint;
}

export type Dice = (span: Span) => bigint;

/** Lengths of up to `spare` beyond the least, and the greatest if that is no more than `most` beyond. */
export function lengthSpan({ min, max }: Count, spare: number, most: number): Span {
  const usualMax = BigInt(Math.min(max, min + spare));
  const isOpen = max > min + Math.max(spare, most);
  return { min: BigInt(min), max: isOpen ? usualMax : BigInt(max), usualMax, isOpen: { max: isOpen } };
}
