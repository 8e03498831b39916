import { isExactNumber } from "./quoted.js";
import type { ValueRule } from "./rule.js";

const TOKEN = /"(?:[^"\\]|\\.)*"\s*(:?)|-?\d[\d.e+-]*/gi;

/** An array or an object that was serialised once too often. */
export const jsonText: ValueRule = (text) => {
  if (typeof text !== "string" || !/^\s*[[{]/.test(text)) return undefined;
  try {
    const value: unknown = JSON.parse(text);
    // Parsing drops the first of two equal keys, and the last digits of a long number.
    const tokens = (json: string): RegExpExecArray[] => [...json.matchAll(TOKEN)];
    const written = tokens(text);
    const isWhole =
      written.length === tokens(JSON.stringify(value)).length &&
      written.every(([token, colon]) => colon !== undefined || isExactNumber(token));
    return { kind: "json", value, isGuess: !isWhole };
  } catch {
    return undefined;
  }
};
