import type { Count } from "@expounder/spec";
import { drawn, graded, leaf, map, type Plan } from "./plan.js";
import { lengthSpan, type Span } from "./span.js";

const ASCII = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
/** Its ends are its edges, so those hold one character of each kind that programs tell apart. */
const ALPHABET = [...new Set(["a", " ", "A", "b", ",", "-", ".", ...ASCII.filter((one) => one !== "0"), "0", "é"])];
const CHARACTER: Span = { min: 0n, max: BigInt(ALPHABET.length - 1) };
const SPARE_CHARACTERS = 40;
const MOST_CHARACTERS = 10_000;

/** What is too long to shrink one character at a time ends in a run of one letter, which shrinks as a number. */
function ownText(count: Count): Plan {
  const span = lengthSpan(count, SPARE_CHARACTERS, MOST_CHARACTERS);
  const parts = drawn(
    (dice) => {
      const length = Number(dice(span));
      const head = Math.min(length, Number(span.usualMax));
      return [Array.from({ length: head }, () => Number(dice(CHARACTER))), length - head];
    },
    (fc) => fc.tuple(fc.array(fc.nat(ALPHABET.length - 1), { minLength: count.min }), fc.nat()),
  );
  return map(parts, ([head, run]: [number[], number]) => head.map((at) => ALPHABET[at]).join("") + "a".repeat(run));
}

/** Any text of some length. fast-check's own adds words such as `__proto__`, and the rest of Unicode. */
export function freeText(count: Count): Plan {
  const lengths = { minLength: count.min, ...(Number.isFinite(count.max) && { maxLength: count.max }) };
  const own = ownText(count);
  const ascii = leaf((fc) => fc.string(lengths));
  return graded([own, own, own, ascii, leaf((fc) => fc.string({ ...lengths, unit: "grapheme-composite" }))]);
}
