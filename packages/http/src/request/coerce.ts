import type { Shape } from "@expounder/model";
import { isPlain, isRecord, writeKey } from "@expounder/values";
import { parseJson } from "./json.js";
import { markRepeated } from "./repeats.js";
import { scalarFrom } from "./scalars.js";
import { narrowed, type Wanted, wantedAt, wantedBy, wantsList } from "./wanted.js";

/** How strings are written: paths and headers list with commas, and forms send blank inputs too. */
export type Style = "commas" | "query" | "form";

export type Entries = Iterable<readonly [string, unknown]>;

const BRACKETED = /^([^[\]]+)((?:\[[^[\]]*\]){1,8})$/;
const DEEPEST = 32;

/** The steps of `filter[status]` or `tags[]`, if the schema has a container there. Any other key is one step. */
function stepsOf(key: string, wanted: Wanted): string[] {
  const [, name, brackets] = key.match(BRACKETED) ?? [];
  if (name === undefined || brackets === undefined || wanted.parts.some((part) => part.fields?.has(key))) return [key];
  const inner = wantedAt(wanted, name);
  if (!inner.types.has("object") && !wantsList(inner)) return [key];
  const steps = [name, ...brackets.slice(1, -1).split("][")];
  return steps.at(-1) === "" ? steps.slice(0, -1) : steps;
}

function isFields(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && isPlain(value);
}

/** Pairs as an object. A repeated key gives a list. `__proto__` is dropped, as the frameworks do. */
export function gather(entries: Entries, shape: Shape): Record<string, unknown> {
  const wanted = wantedBy(shape);
  const fields: Record<string, unknown> = {};
  for (const [key, value] of entries) {
    const steps = stepsOf(key, wanted);
    if (steps.includes("__proto__")) continue;
    let holder = fields;
    let last = steps.pop() as string;
    for (const step of steps) {
      if (!Object.hasOwn(holder, step)) holder[step] = {};
      const next = holder[step];
      if (isFields(next)) holder = next;
      else {
        // `a=1&a[b]=2` has no one meaning, so the second keeps its name as written.
        [holder, last] = [fields, key];
        break;
      }
    }
    const earlier = holder[last];
    if (!Object.hasOwn(holder, last)) holder[last] = value;
    else if (Array.isArray(earlier)) earlier.push(value);
    else holder[last] = [earlier, value];
  }
  return fields;
}

/** Strings as what the schema asks for. One that cannot be read that way stays, for the validator to refuse. */
export function coerce(fields: unknown, shape: Shape, style: Style): unknown {
  return isFields(fields) ? coerceFields(fields, wantedBy(shape), style, 0) : fields;
}

function coerceFields(fields: Record<string, unknown>, wanted: Wanted, style: Style, depth: number): object {
  const meant = narrowed(wanted, fields);
  const coerced = {};
  for (const [key, value] of Object.entries(fields)) {
    const inner = wantedAt(meant, key);
    const takesBlank = inner.types.has("string") || inner.constants.includes("");
    const isBlankInput =
      style === "form" && value === "" && !takesBlank && inner.types.size + inner.constants.length > 0;
    if (!isBlankInput) writeKey(coerced, key, coerceValue(value, inner, style, depth + 1));
  }
  return coerced;
}

function coerceValue(value: unknown, wanted: Wanted, style: Style, depth: number): unknown {
  if (depth > DEEPEST || wanted.parts.length === 0) return value;
  if (typeof value === "string") {
    const scalar = scalarFrom(value, wanted);
    if (scalar !== value || wanted.types.has("string") || wanted.constants.includes(value)) return scalar;
    // OpenAPI's clients send an object in a form as JSON, which is not coerced.
    const json = wanted.types.has("object") && value.startsWith("{") ? parseJson(value) : undefined;
    if (json && "value" in json) return json.value;
  }
  const items = wantsList(wanted) ? itemsOf(value, wanted, style) : undefined;
  if (!items && Array.isArray(value)) markRepeated(value);
  if (!items) return isFields(value) ? coerceFields(value, wanted, style, depth) : value;
  const list = items.map((item, index) => coerceValue(item, wantedAt(wanted, index), style, depth + 1));
  return wanted.types.has("array") ? list : new Set(list);
}

function itemsOf(value: unknown, { types }: Wanted, style: Style): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value;
  if (typeof value === "string" && style === "commas") return value.split(",").map((item) => item.trim());
  if (!isFields(value)) return [value];
  // `rows[0][qty]`: whole-number keys come out in order. With a gap, a report would name the wrong row.
  const isIndexed = Object.keys(value).every((key, index) => key === String(index));
  return isIndexed && !types.has("object") ? Object.values(value) : undefined;
}
