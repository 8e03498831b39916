import type { Range } from "@expounder/values";
import { looksSecret } from "../names.js";

/** What stands in every output where a secret would. */
export const REDACTED = "<redacted>";
/** Only the ends of a longer string are ever printed. */
export const LONGEST_SCANNED = 20_000;

// A URL is often at fault for its password, or for the punctuation before it. So a login starts after any slash, or
// at the start of the text. A port is none.
const LOGIN =
  /(?:(?:\/\/|:\/)[^\s/:@[]{0,200}|^["']?(?!mailto:|npm:|git)[\w.-]{1,60}(?=:.{1,500}@[a-z][\w.-]*[/:(])):(?!\/|\s|\d{1,5}[/\s])/g;
const PASSWORD = /^[^\n@]*(?:@\S*)?(?=@)/;
const LONGEST_PASSWORD = 500;
// The same, where the `@` is lost.
const NOT_A_PORT = /(?<=:\/\/[\w.-]{1,60}:)(?=[^\s/@]*\d)(?=[^\s/@]*[a-zA-Z])[^\s/@?#$"'{,)]{6,200}(?![^\s/])/g;
const KNOWN_TOKEN =
  /\b(?:[sr]k[_-](?:live|test|proj|ant)[_-]|gh[pousr]_|github_pat_|glpat-|xox[abp]-|AKIA|eyJ[\w-]{8,}\.)[\w.-]{8,}|-----BEGIN [A-Z ]*PRIVATE KEY[\s\S]*/g;
const SCHEME_CREDENTIAL = /(?<=\b(?:Bearer|Basic) )(?=[\w.~+/=-]*[\d.=_-])[\w.~+/=-]{8,}/g;
// As in `password hunter2`. The digit keeps "password reset" readable.
const AFTER_WORD = /(?<=(?:password|token|secret|api[_-]?key) )(?=\S{0,200}\d)\S{6,}/gi;
const MAY_HOLD_ONE = /[:=]|--|[dntyDNTY] \S{0,200}\d|B(earer|asic) |[sr]k[_-]|gh._|_pat_|glpat-|xox.-|AKIA|eyJ|BEGIN /;
const LABEL = /(?<![\w.-])(?:[-_]{0,2}([A-Za-z][\w.-]{1,60})\\?["']?\s{0,3}[=:]\s{0,3}|--([\w-]{2,60}) {1,9}(?!-))/g;
const LABELLED = /\\?"((?:[^"\\]|\\[^"])*)|'([^']*)|([^\s&;,"'}]+)/dy;

/** Where secrets stand inside a text: a URL's password, a token of a well-known form, or what follows `password=`. */
export function embeddedSecrets(text: string, offset = 0): Range[] {
  if (!MAY_HOLD_ONE.test(text)) return [];
  const found: Range[] = [];
  const add = (start: number, end: number): unknown => found.push({ start: offset + start, end: offset + end });
  let done = -1;
  for (const match of text.matchAll(LOGIN)) {
    const start = match.index + match[0].length;
    if (start <= done) continue;
    const at = text.indexOf("@", start);
    if (at < 0) break;
    const password = PASSWORD.exec(text.slice(start, start + LONGEST_PASSWORD))?.[0];
    if (password) add(start, start + password.length);
    done = password ? at : at - LONGEST_PASSWORD;
  }
  for (const pattern of [NOT_A_PORT, SCHEME_CREDENTIAL, KNOWN_TOKEN, AFTER_WORD]) {
    for (const match of text.matchAll(pattern)) add(match.index, match.index + match[0].length);
  }
  for (const match of text.matchAll(LABEL)) {
    if (!looksSecret(match[1] ?? match[2])) continue;
    LABELLED.lastIndex = match.index + match[0].length;
    const [, ...groups] = LABELLED.exec(text)?.indices ?? [];
    const span = groups.find((group) => group !== undefined);
    // A label that starts its line belongs to a configuration file, where a bare value runs to the line's end.
    const isSetting =
      groups[2] !== undefined &&
      !match[0].startsWith("-") &&
      /(^|\n)[ \t-]*(export )?$/.test(text.slice(Math.max(0, match.index - 80), match.index));
    const lineEnd = span && isSetting ? span[0] + text.slice(span[0]).search(/[\r\n]|$/) : 0;
    if (span && span[1] > span[0]) add(span[0], Math.max(span[1], lineEnd));
  }
  return found;
}

/** A text with a mask in place of each range. They may overlap. */
export function withMasks(text: string, ranges: readonly Range[]): string {
  let result = "";
  let done = 0;
  for (const { start, end } of ranges.toSorted((a, b) => a.start - b.start)) {
    if (start >= done) result += text.slice(done, start) + REDACTED;
    done = Math.max(done, end);
  }
  return result + text.slice(done);
}

/** A text with the secrets inside it masked. */
export function maskedText(text: string): string {
  if (text.length <= LONGEST_SCANNED) return withMasks(text, embeddedSecrets(text));
  const edge = LONGEST_SCANNED / 2;
  return withMasks(text, [
    ...embeddedSecrets(text.slice(0, edge)),
    ...embeddedSecrets(text.slice(-edge), text.length - edge),
  ]);
}
