// Controls, line separators, bidirectional and zero-width marks, and lone surrogates. The joiners
// and variation selectors that emoji and some scripts need are left alone.
const HIDDEN = /[\p{Cc}\p{Cs}\u00ad\u061c\u200b\u200e\u200f\u2028-\u202e\u2060-\u2069\ufeff\ufff9-\ufffb]/gu;
// GitHub and Azure runners obey `##[` and `##vso[` anywhere in a log line, and `::` at its start.
const CI_COMMAND = /(?<=##(?:vso)?)\[|(?<=^\s*):(?=:)/gi;
const SUSPECT = /[^ -~]|##|::/;

const SHORT: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

function escapeCharacter(character: string): string {
  return SHORT[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Text that stays on one line and can steer neither a terminal nor a CI runner. */
export function visible(text: string): string {
  return SUSPECT.test(text) ? text.replace(HIDDEN, escapeCharacter).replace(CI_COMMAND, escapeCharacter) : text;
}

/** At most `limit` UTF-16 units of a text, ending in `...` if it was cut, and never half a character. */
export function shorten(text: string, limit: number): string {
  if (text.length <= limit) return text;
  return `${text.slice(0, Math.max(1, limit - 3)).replace(/[\ud800-\udbff]$/, "")}...`;
}

/** A message and its hints on one line. */
export function inOneLine(parts: readonly string[]): string {
  return parts.reduce((line, part) => `${line}${line.endsWith("?") ? "" : ";"} ${part}`);
}
