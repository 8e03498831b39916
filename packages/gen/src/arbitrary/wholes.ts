import { cached } from "@expounder/values";
import type { Random } from "fast-check";
import type { Dice, Span } from "../plan/span.js";
import { EDGES, type Mood, type Way } from "./moods.js";

/** What is drawn for, with what. */
interface Draw {
  readonly mood: Mood;
  readonly random: Random;
  readonly place: string;
}

/** A range is cut into this many stretches, and each has its turn before any has a second. */
const STRETCHES = 32n;
/** In a range this short, no value is much larger than another. */
const SHORT = 128n;

const clamp = (value: bigint, min: bigint, max: bigint): bigint => (value < min ? min : value > max ? max : value);
const originOf = ({ min, max }: Span): bigint => clamp(0n, min, max);
const oneOf = <T>({ random }: Draw, options: readonly T[]): T => options[random.nextInt(0, options.length - 1)] as T;

/** A number below `count` that this place has not had since it last had them all. */
function turn({ mood, random, place }: Draw, count: number, kind = ""): number {
  if (mood.twins) return random.nextInt(0, count - 1);
  const deck = cached(mood.decks, `${kind}${count} ${place}`, (): number[] => []);
  if (deck.length === 0) deck.push(...Array(count).keys());
  return deck.splice(random.nextInt(0, deck.length - 1), 1)[0] as number;
}

/** The bounds. Where the schema states none, as far as values have grown. */
function endsOf(span: Span, { growth }: Mood): [bigint, bigint] {
  const { min, max, isOpen } = span;
  if (growth === 1 || !isOpen) return [min, max];
  const [origin, reach] = [originOf(span), BigInt(Math.round(2 ** (1 + 20 * growth ** 3)))];
  return [isOpen.min ? clamp(origin - reach, min, max) : min, isOpen.max ? clamp(origin + reach, min, max) : max];
}

/** Zero, a bound, or a neighbour of one. */
function edge(span: Span, draw: Draw): bigint {
  const { isLeast, row, numbers } = draw.mood;
  const [origin, [min, max]] = [originOf(span), endsOf(span, draw.mood)];
  if (isLeast) return origin;
  const all = new Set([span.first ?? origin, max, min, origin, origin + 1n, origin - 1n, max - 1n, origin + 2n]);
  const edges = [...all].filter((value) => value >= span.min && value <= span.max);
  if (row === undefined) return oneOf(draw, [...edges, origin, origin, min, max]);
  // The rows of an orthogonal array: the first few take one edge throughout, and together they hold every pair.
  return edges[((row + Math.floor(row / EDGES) * numbers.length) % EDGES) % edges.length] as bigint;
}

/** Anywhere in the range, evenly. */
function spread({ min, max, usualMax = max }: Span, draw: Draw): bigint {
  const size = usualMax - min + 1n;
  if (size < 2n * STRETCHES) return min + BigInt(turn(draw, Number(size)));
  const stretch = BigInt(turn(draw, Number(STRETCHES)));
  return min + draw.random.nextBigInt((stretch * size) / STRETCHES, ((stretch + 1n) * size) / STRETCHES - 1n);
}

/** Within a few steps of zero, and a few more as values grow. */
function small(span: Span, draw: Draw): bigint {
  if (span.isFlat) return spread(span, draw);
  const { min, max, usualMax = max } = span;
  const [origin, distance] = [originOf(span), BigInt(2 + Math.floor(10 * draw.mood.growth ** 2))];
  return draw.random.nextBigInt(clamp(origin - distance, min, usualMax), clamp(origin + distance, min, usualMax));
}

/** With any number of digits, the fewer a little more often. */
function scaled(span: Span, draw: Draw): bigint {
  const { min, max, usualMax = max } = span;
  if (span.isFlat || usualMax - min < SHORT) return spread(span, draw);
  const origin = originOf(span);
  const sides = [min - origin, usualMax - origin].filter((side) => side !== 0n);
  const side = oneOf(draw, sides);
  const sign = side < 0n ? -1n : 1n;
  const share = (turn(draw, 8, side < 0n ? "-" : "+") + draw.random.nextInt(0, 99) / 100) / 8;
  const bits = BigInt(Math.floor((side * sign).toString(2).length * share ** 1.5));
  return origin + sign * draw.random.nextBigInt(1n << bits, clamp((2n << bits) - 1n, 0n, side * sign));
}

/** At or beside a number or a length that the value has already. */
function near(span: Span, draw: Draw): bigint {
  const { numbers, growth } = draw.mood;
  const value = numbers.length > 0 ? oneOf(draw, numbers) + oneOf(draw, [0n, 0n, 1n, -1n]) : undefined;
  if (value !== undefined && value >= span.min && value <= span.max) return value;
  return growth < 1 ? small(span, draw) : scaled(span, draw);
}

const WAYS: Readonly<Record<Way, typeof edge>> = {
  ...{ edge, spread, small, scaled, near },
  end: (span, draw) => oneOf(draw, endsOf(span, draw.mood)),
};

/** Draws the whole numbers of one part: its value, or its length and characters. */
export function diceFor(mood: Mood, random: Random, steps: readonly string[]): Dice {
  const draw = { mood, random, place: steps.join(".") };
  return (span) => {
    const value = WAYS[oneOf(draw, mood.ways)](span, draw);
    mood.numbers.push(value);
    return value;
  };
}
