import { containerKind, copyData, isObject, isRecord } from "@expounder/values";
import type { Entries } from "../run/key-rules.js";
import { isDate, TYPE_TESTS } from "../run/scalar-tests.js";
import type { Site, Transformer } from "./transform.js";

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const WHOLE = /^[+-]?\d+$/;
/** A time without an offset would mean another instant on every machine. */
const ISO_DATE = /^((?:\d{4}|[+-]\d{6})-\d\d-\d\d)(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?$/;
const BASE64 = /^[A-Za-z\d+/]*={0,2}$/;

function toNumber(text: string): unknown {
  const number = DECIMAL.test(text) ? Number(text) : Number.NaN;
  // An id of twenty digits must not become a neighbour of itself.
  const isExact =
    Number.isFinite(number) && (!WHOLE.test(text) || BigInt(text) === BigInt(number) || String(number) === text);
  return isExact ? number : text;
}

function toDate(text: string): unknown {
  const day = text.match(ISO_DATE)?.[1];
  // `Date` reads February 30 as a day in March.
  const isReal = day !== undefined && isDate(new Date(text)) && new Date(`${day}T00:00Z`).toJSON()?.startsWith(day);
  return isReal ? new Date(text) : text;
}

function toBytes(text: string): unknown {
  return text.length % 4 === 0 && BASE64.test(text)
    ? Uint8Array.from(atob(text), (character) => character.charCodeAt(0))
    : text;
}

/** A Set or Map that would lose an item stays an array, and is reported. */
function ifComplete(collection: { size: number }, items: readonly unknown[]): unknown {
  return collection.size === items.length ? collection : items;
}

function decodeJson(value: unknown, { type, values }: Site): unknown {
  if (type === "bigint" && Number.isSafeInteger(value)) return BigInt(value as number);
  if (typeof value === "string") {
    if (values && !values.includes(value)) return values.find((member) => encodeJson(member) === value) ?? value;
    if (type === "bigint") return WHOLE.test(value) ? BigInt(value) : value;
    return type === "date" ? toDate(value) : type === "bytes" ? toBytes(value) : value;
  }
  if (type === "map" && containerKind(value) === "object") return new Map(Object.entries(value as object));
  if (!Array.isArray(value)) return value;
  if (type === "set") return ifComplete(new Set(value), value);
  const isEntries = type === "map" && value.every((entry) => Array.isArray(entry) && entry.length === 2);
  return isEntries ? ifComplete(new Map(value), value) : value;
}

function encodeJson(value: unknown): unknown {
  if (typeof value === "bigint") return String(value);
  if (!isObject(value)) return value;
  if (isDate(value)) return value.toISOString();
  if (TYPE_TESTS.bytes(value))
    return btoa(Array.from(value as unknown as Uint8Array, (byte) => String.fromCharCode(byte)).join(""));
  const kind = containerKind(value);
  return kind === "set" || kind === "map" ? [...(value as unknown as Iterable<unknown>)] : value;
}

/** Only where the spec says what a value is could it be decoded again. */
function isSpecified({ type, values }: Site): boolean {
  return values !== undefined || (type !== undefined && type !== "any");
}

/** Dates from ISO text, bigints from digits, bytes from base64, and Sets and Maps from arrays. */
export const fromJson: Transformer = {
  decode: decodeJson,
  encode: (value, site) => (isSpecified(site) ? encodeJson(value) : value),
};

function encodeText(value: unknown): unknown {
  return typeof value === "number" || typeof value === "boolean" || value === null ? String(value) : encodeJson(value);
}

/** For environments, queries and forms: what `fromJson` does, and numbers, booleans, `null` and lists of one. */
export const fromStrings: Transformer = {
  decode(value, site) {
    if (typeof value !== "string") return decodeJson(value, site);
    const { type, values, nilable } = site;
    if (nilable) return value === "null" ? null : value;
    if (type === "number" || type === "integer") return toNumber(value);
    if (type === "boolean") return value === "true" ? true : value === "false" ? false : value;
    if (type === "array" || type === "set") return decodeJson([value], site);
    const index = values?.includes(value) ? -1 : (values?.findIndex((member) => encodeText(member) === value) ?? -1);
    return index < 0 ? decodeJson(value, site) : values?.[index];
  },
  encode: (value, site) => (isSpecified(site) || (site.nilable && value === null) ? encodeText(value) : value),
};

/** Puts a copy of a spec's `default` where a value is absent or `undefined`. */
export const defaults: Transformer = {
  decode(value, site) {
    if (value !== undefined) return value;
    const given = site.meta.default;
    return containerKind(given) === "object" || Array.isArray(given)
      ? copyData(given)
      : isObject(given)
        ? structuredClone(given)
        : given;
  },
};

function strip(value: unknown, { keys }: Site): unknown {
  if (!keys || !isRecord(value) || Object.keys(value).every((key) => keys.includes(key))) return value;
  const kept: Entries = Object.fromEntries(Object.entries(value).filter(([key]) => keys.includes(key)));
  return Object.setPrototypeOf(kept, Object.getPrototypeOf(value));
}

/** Drops the keys that no `s.keys` lists, at every depth. */
export const stripUnknown: Transformer = { decode: strip, encode: strip };
