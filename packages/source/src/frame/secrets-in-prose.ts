import { embeddedSecrets, looksSecret } from "@expounder/core";
import type { Range } from "../syntax/tree.js";

/** Words as keys are written, each with its offset. */
export function wordsOf(text: string): IterableIterator<RegExpExecArray> {
  return text.matchAll(/(?<![\p{L}\p{N}_-])[\p{L}_-][\p{L}\p{N}_-]*/gu);
}

export function embeddedIn(text: string, offset: number): Range[] {
  return embeddedSecrets(text).map(([start, end]) => ({ start: offset + start, end: offset + end }));
}

/** In a comment, all that follows a word such as "password". */
export function secretsInComment(text: string, offset: number): Range[] {
  const found = embeddedIn(text, offset);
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
  const found = embeddedIn(written, offset);
  for (const span of embeddedSecrets(value)) {
    if (!written.includes(value.slice(...span))) return [{ start: offset, end: offset + written.length }];
  }
  // Escaped quotes and slashes can hide a secret's label, though the secret itself stands as it is.
  for (const secret of new Set(
    written.includes("\\") ? embeddedSecrets(value).map((span) => value.slice(...span)) : [],
  )) {
    for (let at = written.indexOf(secret); at >= 0; at = written.indexOf(secret, at + secret.length)) {
      found.push({ start: offset + at, end: offset + at + secret.length });
    }
  }
  return found;
}
