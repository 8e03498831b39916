import type { Wanted } from "./wanted.js";

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const INTEGER = /^[+-]?\d{1,400}$/;
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(T\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?(Z|[+-]\d\d:\d\d)?)?$/;
const BOOLEANS = new Map([
  ...["true", "1", "on"].map((text) => [text, true] as const),
  ...["false", "0", "off"].map((text) => [text, false] as const),
]);

/** A whole number that would lose digits is left alone: it may be an id, and the rounded one is another's. */
function numberFrom(text: string): number | undefined {
  const number = DECIMAL.test(text) ? Number(text) : Number.NaN;
  if (!Number.isFinite(number)) return undefined;
  return INTEGER.test(text) && BigInt(text) !== BigInt(number) ? undefined : number;
}

/** HTTP's own format or ISO 8601, in UTC where it names no zone, so that the server's own zone has no say. */
export function dateFrom(text: string): Date | undefined {
  if (text.endsWith(" GMT")) return new Date(text).toUTCString() === text ? new Date(text) : undefined;
  const [, day, time, zone] = text.match(ISO_DATE) ?? [];
  if (day === undefined) return undefined;
  const date = new Date(time && !zone ? `${text}Z` : text);
  // JavaScript reads 30 February as a day in March.
  return !Number.isNaN(date.getTime()) && new Date(day).toISOString().startsWith(day) ? date : undefined;
}

export function wantsDate({ types }: Wanted): boolean {
  return types.has("date") || types.has("Date");
}

/** The value that a text stands for, or the text itself for the validator to judge. */
export function scalarFrom(text: string, wanted: Wanted): unknown {
  const { types, constants, takesText } = wanted;
  if (takesText || constants.includes(text)) return text;
  const constant = constants.find((each) => (each === null || typeof each !== "object") && String(each) === text);
  if (constant !== undefined && text !== "undefined") return constant;
  if (text === "null" && types.has("null")) return null;
  const candidates = [
    types.has("number") || types.has("integer") ? numberFrom(text) : undefined,
    types.has("bigint") && INTEGER.test(text) ? BigInt(text) : undefined,
    types.has("boolean") ? BOOLEANS.get(text.toLowerCase()) : undefined,
    wantsDate(wanted) ? dateFrom(text) : undefined,
  ];
  // Where some strings are welcome too, "01234" is more likely a postcode than a number.
  const isFaithful = (value: unknown): boolean => !types.has("string") || String(value) === text;
  return candidates.find((value) => value !== undefined && isFaithful(value)) ?? text;
}
