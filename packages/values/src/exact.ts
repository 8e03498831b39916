import { cached } from "./collections.js";
import { sharedState } from "./shared-state.js";

// Validators take numbers, so a value keeps the rounded one, and its digits are kept beside the container.
const notes = (): WeakMap<object, Map<string, bigint>> => sharedState("exact-integers", () => new WeakMap());

/** Notes the integer that was written under a key, where the number there is past 2^53 and may be rounded. */
export function noteExact(holder: object, key: unknown, exact: bigint | undefined): void {
  if (exact === undefined) notes().get(holder)?.delete(String(key));
  else cached(notes(), holder, () => new Map()).set(String(key), exact);
}

/** The integer that `noteExact` holds for a key. */
export function exactAt(holder: unknown, key: unknown): bigint | undefined {
  return notes()
    .get(holder as object)
    ?.get(String(key));
}

/** Whether a number has lost digits, or may have. */
export const isRounded = (value: unknown): boolean => Number.isInteger(value) && !Number.isSafeInteger(value);
