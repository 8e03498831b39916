import type { Fact, SizeFact } from "@expounder/model";

const TYPES: Readonly<Record<string, string>> = {
  string: "string",
  number: "number",
  integer: "integer",
  safe_integer: "integer",
  finite: "finite",
  bigint: "bigint",
  boolean: "boolean",
  symbol: "symbol",
  null: "null",
  undefined: "undefined",
  void: "undefined",
  nan: "NaN",
  date: "date",
  function: "function",
  promise: "promise",
  file: "file",
  map: "map",
  set: "set",
  non_optional: "defined",
};

const FORMATS: Readonly<Record<string, string>> = {
  iso_date: "date",
  iso_timestamp: "date-time",
  hexadecimal: "hex",
  ...Object.fromEntries(
    "email url uuid ulid cuid2 nanoid ip ipv4 ipv6 mac base64 emoji credit_card".split(" ").map((name) => [name, name]),
  ),
};

/** The type that one of Valibot's schemas or actions asks for. */
export function valibotType(type: string): string | undefined {
  if (/(^|_)object|^record$|^variant$/.test(type)) return "object";
  if (/(^|_)tuple|^array$/.test(type)) return "array";
  return Object.hasOwn(TYPES, type) ? TYPES[type] : undefined;
}

/** What one of Valibot's actions asks for. `isText` says whether it measures a string. */
export function valibotRule(type: string, requirement: unknown, isText: boolean): Fact | undefined {
  const [, side = "", measure] = type.match(/^(?:(min|max|gt|lt)_)?(length|size|entries|bytes|value)$/) ?? [];
  if (measure === "value") {
    if (side === "") return { kind: "one-of", allowed: [requirement] };
    const bound = side === "min" || side === "gt" ? "min" : "max";
    return { kind: "range", bound, inclusive: side.startsWith("m"), limit: requirement as number };
  }
  const unit: SizeFact["unit"] =
    measure === "entries" ? "keys" : measure === "bytes" ? measure : isText ? "characters" : "items";
  if (measure)
    return { kind: "size", bound: side === "" ? "exact" : (side as "min" | "max"), limit: Number(requirement), unit };
  if (type === "non_empty") return { kind: "size", bound: "min", limit: 1, unit };
  if (type === "multiple_of") return { kind: "multiple-of", divisor: requirement as number };
  if (type === "regex" && requirement instanceof RegExp)
    return { kind: "pattern", pattern: requirement.source, flags: requirement.flags };
  if (/^(starts_with|ends_with|includes)$/.test(type) && isText) {
    return {
      kind: "substring",
      position: type === "includes" ? "anywhere" : type === "ends_with" ? "end" : "start",
      text: String(requirement),
    };
  }
  if (type === "check" && typeof requirement === "function")
    return { kind: "predicate", name: requirement.name || String(requirement) };
  return Object.hasOwn(FORMATS, type) ? { kind: "format", format: FORMATS[type] as string } : undefined;
}
