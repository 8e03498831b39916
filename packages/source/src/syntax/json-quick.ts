import { isRounded } from "@expounder/values";
import { DEEPEST, MOST_VALUES } from "../limits.js";

const [QUOTE, BACKSLASH, COLON, COMMA] = [34, 92, 58, 44];

function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let before = end - 1;
    while (text.charCodeAt(before) === BACKSLASH) before--;
    if ((end - before) % 2 === 1) return end;
  }
  return text.length;
}

/** How many keys are written in a JSON text, or `undefined` if it may be past a limit. */
function keysWritten(text: string): number | undefined {
  let [keys, depth, values] = [0, 0, 1];
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === QUOTE) index = endOfString(text, index);
    else if (code === COLON) keys++;
    else if (code === COMMA) values++;
    else if (code === 91 || code === 123) {
      values++;
      if (++depth > DEEPEST) return undefined;
    } else if (code === 93 || code === 125) depth--;
  }
  return values > MOST_VALUES ? undefined : keys;
}

/** It is `NaN` for a value with a rounded integer, whose digits only the full parser keeps. */
function keysHeld(value: unknown): number {
  if (typeof value !== "object" || value === null) return isRounded(value) ? Number.NaN : 0;
  const members: readonly unknown[] = Array.isArray(value) ? value : Object.values(value);
  let count = members === value ? 0 : members.length;
  for (const member of members) count += keysHeld(member);
  return count;
}

/** `JSON.parse`, which is silent on duplicate keys: they show as fewer keys in the value than in the text. */
export function quickJson(text: string): readonly unknown[] | undefined {
  const written = keysWritten(text);
  if (written === undefined) return undefined;
  try {
    const value: unknown = JSON.parse(text);
    return keysHeld(value) === written ? [value] : undefined;
  } catch {
    return undefined;
  }
}
