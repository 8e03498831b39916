import type { Range } from "@expounder/values";
import { looksSecret } from "../names.js";
import { embeddedSecrets } from "./embedded.js";

/** Words as keys are written, each with its offset. */
export function wordsOf(text: string): IterableIterator<RegExpExecArray> {
  return text.matchAll(/(?<![\p{L}\p{N}_-])[\p{L}_-][\p{L}\p{N}_-]*/gu);
}

/** In a comment, all that follows a word such as "password". */
export function secretsInComment(text: string, offset: number): Range[] {
  const found = embeddedSecrets(text, offset);
  let previous = "";
  for (const { 0: word, index } of wordsOf(text)) {
    if (looksSecret(word) || looksSecret(`${previous} ${word}`)) {
      const rest = text.slice(index + word.length).replace(/^["'\s:=]+/, "");
      return [...found, { start: offset + text.length - rest.length, end: offset + text.length }];
    }
    previous = word;
  }
  return found;
}

/** YAML reads the line `password hunter2`, which lacks its colon, as plain text. `lead` is what precedes it on its line. */
export function secretsAfterLostColon(lead: string, written: string, offset: number): Range[] {
  if (/^["'|>]/.test(written)) return [];
  const lines = [...written.matchAll(/(?<=^[ \t]*)([\w.-]+)[ \t]+(?=\S)/gm)];
  const first = lines.find(({ 1: key, index }) => looksSecret(key) && (index > 0 || /^[\s-]*$/.test(lead)));
  return first ? [{ start: offset + first.index + first[0].length, end: offset + written.length }] : [];
}

/**
 * The secrets inside a string that may be shown, such as a script. If escapes or folded lines keep
 * one from being found as it is written, the whole string is masked.
 */
export function secretsInString(written: string, value: string, offset: number): Range[] {
  const found = embeddedSecrets(written, offset);
  // Escaped quotes and slashes can hide a secret's label, though the secret itself stands as it is.
  for (const secret of new Set(embeddedSecrets(value).map(({ start, end }) => value.slice(start, end)))) {
    if (!written.includes(secret)) return [{ start: offset, end: offset + written.length }];
    for (
      let at = written.includes("\\") ? written.indexOf(secret) : -1;
      at >= 0;
      at = written.indexOf(secret, at + 1)
    ) {
      found.push({ start: offset + at, end: offset + at + secret.length });
    }
  }
  return found;
}
