import { exactAt, isObject, isPlain, isRounded } from "@expounder/values";

/** A number as the decimal that it was written as: `digits` times ten to the `power`. */
function decimalOf(number: number | bigint): { digits: bigint; power: number } {
  const [, whole = "0", fraction = "", exponent = "0"] = String(number).match(/^(-?\d+)\.?(\d*)(?:e(.+))?$/) ?? [];
  return { digits: BigInt(whole + fraction), power: Number(exponent) - fraction.length };
}

/** The number under a key, as a bigint if it is an integer past 2^53. */
export function exactly(number: number, holder: unknown, key: unknown): number | bigint {
  if (!isRounded(number)) return number;
  const { digits, power } = decimalOf(exactAt(holder, key) ?? number);
  return digits * 10n ** BigInt(power);
}

/** In decimals, as people mean it: 4.35 is a multiple of 0.01, though the quotient of their doubles is not whole. */
export function isMultiple(value: number | bigint, divisor: number | bigint): boolean {
  if (!Number.isFinite(Number(value)) || !Number.isFinite(Number(divisor)) || Number(divisor) === 0) return false;
  if (typeof value === "number" && typeof divisor === "number" && Number.isSafeInteger(value / divisor)) return true;
  const [a, b] = [decimalOf(value), decimalOf(divisor)];
  const least = Math.min(a.power, b.power);
  return (a.digits * 10n ** BigInt(a.power - least)) % (b.digits * 10n ** BigInt(b.power - least)) === 0n;
}

/** A text that two values share only if JSON Schema holds them equal. */
export function canonical(value: unknown, holder?: unknown, key?: unknown): string {
  if (typeof value === "number") return String(exactly(value, holder, key));
  if (!isObject(value)) return typeof value === "string" ? JSON.stringify(value) : `${typeof value} ${String(value)}`;
  if (Array.isArray(value)) return `[${value.map((item, index) => canonical(item, value, index))}]`;
  const members = Object.keys(value)
    .sort()
    .map((name) => `${JSON.stringify(name)}:${canonical(value[name], value, name)}`);
  // An instance, such as a Date or a URL, keeps its state out of its keys.
  const state = isPlain(value)
    ? ""
    : JSON.stringify([value.constructor?.name, value instanceof Date ? value.getTime() : String(value)]);
  return `${state}{${members}}`;
}
