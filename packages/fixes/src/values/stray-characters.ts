import type { ValueRule } from "./rule.js";

const IN_QUOTES = /^(?:"([^"]+)"|'([^']+)'|`([^`]+)`|[“‘]([^”’]+)[”’])$/;

/** Quotes or spaces around a text that have become a part of it. */
export const strayCharacters: ValueRule = (value) => {
  if (typeof value !== "string") return undefined;
  const trimmed = value.trim();
  const inner = IN_QUOTES.exec(trimmed)?.slice(1).join("");
  if (inner) return { kind: "stray-quotes", value: inner };
  return trimmed !== "" && trimmed !== value ? { kind: "stray-spaces", value: trimmed } : undefined;
};
