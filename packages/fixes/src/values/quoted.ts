import type { ValueRule } from "./rule.js";

// No leading zero, which may be meant as octal or belong to a code.
const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d{1,2})?$/i;
const WORDS = new Map<string, unknown>([
  ["true", true],
  ["false", false],
  ["null", null],
]);

/** Whether a number survives being read: a double holds 15 digits for sure. */
export function isExactNumber(text: string): boolean {
  return String(Number(text)) === text || text.replace(/e.*|\D/gi, "").replace(/^0+/, "").length <= 15;
}

/** A number or a boolean as text. */
export const quoted: ValueRule = (value) => {
  const text = typeof value === "string" && value.length < 40 ? value.trim().toLowerCase() : "";
  if (WORDS.has(text)) return { kind: "unquote", value: WORDS.get(text) };
  return NUMBER.test(text) && isExactNumber(text) && Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER
    ? { kind: "unquote", value: Number(text) }
    : undefined;
};
