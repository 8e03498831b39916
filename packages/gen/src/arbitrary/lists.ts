import type { Count } from "@expounder/spec";
import type { Arbitrary } from "fast-check";
import { fastCheck } from "../fast-check.js";
import { lengthSpan } from "../plan/span.js";
import { gate } from "./gates.js";
import type { Progress } from "./progress.js";
import { diceFor } from "./wholes.js";

/** The most items beyond a list's minimum, by how many lists it lies in. An outermost one is sometimes longer. */
const SPARE_ITEMS = [8, 5, 3, 2];
/** The time to shrink a list that must stay long grows with the cube of its length. */
const MOST_ITEMS = 128;

/** Lists whose length follows the mood of the value. An outermost one may have `size` items to spare. */
export function listOf(progress: Progress, item: Arbitrary<unknown>, count: Count, size: number): Arbitrary<unknown> {
  const fc = fastCheck();
  const maker = fc.array(item, { minLength: count.min });
  return gate(progress, (random, bias) => {
    const { trail } = progress;
    const depth = trail.steps.filter((step) => step === "*").length;
    const usual = SPARE_ITEMS[Math.min(depth, SPARE_ITEMS.length - 1)] as number;
    const isLong = depth === 0 && trail.mood.growth === 1 && random.nextInt(0, 2) === 0;
    const span = lengthSpan(count, isLong ? Math.max(usual, size) : usual, progress.spent > size ? 0 : MOST_ITEMS);
    // Two items are the fewest that can be equal, or out of order.
    const first = BigInt(Math.min(count.max, Math.max(count.min, 2)));
    const length = Number(diceFor(trail.mood, random, trail.steps)({ ...span, first }));
    progress.spent += length;
    // Arrays of one item share their shrinking, so the list of this length can get shorter.
    return { maker, trail, made: fc.array(item, { minLength: length, maxLength: length }).generate(random, bias) };
  });
}
