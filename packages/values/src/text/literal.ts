import { textMemo } from "../collections.js";
import { builtinTag, className, isObject, UNREADABLE } from "../containers.js";
import type { Path } from "../place.js";
import { Place, UNKNOWN } from "../place.js";
import { shorten, visible } from "./visible.js";

const NEEDS_CARE = /[^ !$-[\]-~]/;

/** A string in quotes. One longer than `limit` keeps both ends, with `...` between the two. */
export function quote(text: string, limit = 120): string {
  if (text.length <= limit) return NEEDS_CARE.test(text) ? visible(JSON.stringify(text)) : `"${text}"`;
  const head = text.slice(0, Math.ceil(limit * 0.7)).replace(/[\ud800-\udbff]$/, "");
  const tail = text.slice(-Math.floor(limit * 0.2)).replace(/^[\udc00-\udfff]/, "");
  return `${quote(head, limit)}...${quote(tail, limit)}`;
}

/** Any value that is not a container, as it would be written in JavaScript. */
export function atomText(value: unknown, limit = 120): string {
  switch (typeof value) {
    case "string":
      return quote(value, limit);
    case "number":
      return Object.is(value, -0) ? "-0" : String(value);
    case "bigint":
      return `${shorten(String(value), limit)}n`;
    case "symbol":
      if (value === UNKNOWN) return "?";
      return value === UNREADABLE ? "[Getter threw]" : visible(shorten(value.toString(), limit));
    case "function":
    case "object":
      return value === null ? "null" : opaqueText(value, limit);
    default:
      return String(value);
  }
}

function opaqueText(value: object, limit: number): string {
  try {
    if (typeof value === "function") return `[Function${value.name ? ` ${visible(shorten(value.name, 60))}` : ""}]`;
    const tag = builtinTag(value);
    if (tag === "Date") {
      const date = value as Date;
      return Number.isNaN(date.getTime()) ? "Invalid Date" : `Date(${quote(date.toISOString())})`;
    }
    if (tag === "RegExp") return visible(shorten(String(value), limit));
    if (tag === "URL") return `URL(${quote(String(value), limit)})`;
    if (tag === "String" || tag === "Number" || tag === "Boolean") {
      const primitive = value.valueOf();
      if (!isObject(primitive)) return `${tag}(${atomText(primitive, limit)})`;
    }
    return `[${visible(shorten(className(value) ?? tag, 60))}]`;
  } catch {
    return "[Unreadable]";
  }
}

const BARE_KEY = /^[\p{L}_$][\p{L}\p{M}\p{N}_$]*$/u;
const BARE_STEP = /^[\p{L}_$@][\p{L}\p{M}\p{N}_$-]*$/u;
const LONGEST_KEY = 80;

const matchesBareStep = textMemo((text) => BARE_STEP.test(text));

function isBareStep(step: unknown): step is string {
  return typeof step === "string" && step.length <= LONGEST_KEY && matchesBareStep(step);
}

/** A key as it stands in an object literal. */
export function keyText(key: unknown): string {
  if (typeof key !== "string") return `[${literal(key)}]`;
  return key.length <= LONGEST_KEY && BARE_KEY.test(key) ? key : quote(key, LONGEST_KEY);
}

/** A key as it stands in a sentence or a table: bare, unless that could be misread. */
export function keyName(key: unknown): string {
  return isBareStep(key) ? key : literal(key);
}

/** A short one-line form of a value from a schema, such as a constant. Nothing is masked. */
export function literal(value: unknown, limit = 80): string {
  return isObject(value) ? shorten(sketch(new Place(value), 3), limit) : atomText(value, limit);
}

function sketch(place: Place, depth: number): string {
  const { kind, size } = place;
  if (!kind) return atomText(place.value, 40);
  const parts = Array.from({ length: depth > 0 ? Math.min(size, 5) : 0 }, (_, position) => {
    const child = place.nth(position);
    return (kind === "object" ? `${keyText(child.step)}: ` : "") + sketch(child, depth - 1);
  });
  if (parts.length < size) parts.push("...");
  if (kind !== "object") return `[${parts.join(", ")}]`;
  return size === 0 ? "{}" : `{ ${parts.join(", ")} }`;
}

/** In a path, stands for any index. */
export const ANY_INDEX: unique symbol = Symbol.for("expounder.any-index");
/** In a path, stands for any key. */
export const ANY_KEY: unique symbol = Symbol.for("expounder.any-key");

const LONGEST_PATH = 24;

function stepText(step: unknown): string {
  if (step === ANY_INDEX) return "[*]";
  if (step === ANY_KEY) return "*";
  if (isBareStep(step)) return step;
  // An object used as a Map key may hold anything, secrets too, so a path does not open it.
  return `[${isObject(step) ? "{...}" : literal(step)}]`;
}

/** A path as `rows[3].price`. A very long one keeps both ends. */
export function pathText(path: Path): string {
  if (path.length > LONGEST_PATH) return `${pathText(path.slice(0, 6))} ... ${pathText(path.slice(-10))}`;
  let text = "";
  for (const step of path) {
    const name = stepText(step);
    text += text === "" || name.startsWith("[") ? name : `.${name}`;
  }
  return text;
}

/** A path as an RFC 6901 JSON Pointer. */
export function pointerText(path: Path): string {
  const name = (step: unknown): string => (isObject(step) ? "{...}" : String(step));
  return path.map((step) => `/${name(step).replaceAll("~", "~0").replaceAll("/", "~1")}`).join("");
}
