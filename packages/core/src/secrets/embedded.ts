import { looksSecret } from "./secret-keys.js";

// A password may hold a slash, which is often why its URL is at fault. A port before a path is none.
const URL_PASSWORD = /(?<=:\/\/[^\s/:@]{0,200}:)(?!\d{1,5}\/)\S{1,500}(?=@)/g;
const BARE_LOGIN = /(?<=^(?!mailto:|npm:|git)[\w.-]{1,60}:)(?!\/\/)\S{1,500}(?=@[a-z][\w.-]*[/:(])/g;
const KNOWN_TOKEN =
  /\b(?:[sr]k[_-](?:live|test|proj|ant)[_-]|gh[pousr]_|github_pat_|glpat-|xox[abp]-|AKIA|eyJ[\w-]{8,}\.)[\w.-]{8,}|-----BEGIN [A-Z ]*PRIVATE KEY[\s\S]*/g;
const SCHEME_CREDENTIAL = /(?<=\b(?:Bearer|Basic) )(?=[\w.~+/=-]*[\d.=_-])[\w.~+/=-]{8,}/g;
// As in `password hunter2`. The digit keeps "password reset" readable.
const AFTER_WORD = /(?<=(?:password|token|secret|api[_-]?key) )(?=\S{0,200}\d)\S{6,}/gi;
const MAY_HOLD_ONE = /[:=]|--|[dntyDNTY] \S{0,200}\d|B(earer|asic) |[sr]k[_-]|gh._|_pat_|glpat-|xox.-|AKIA|eyJ|BEGIN /;
const LABEL = /(?<![\w.-])(?:[-_]{0,2}([A-Za-z][\w.-]{1,60})\\?["']?\s{0,3}[=:]\s{0,3}|--([\w-]{2,60}) {1,9}(?!-))/g;
const LABELLED = /\\?"((?:[^"\\]|\\[^"])*)|'([^']*)|([^\s&;,"'}]+)/dy;

/** Where secrets stand inside a text: a URL's password, a token of a well-known form, or what follows `password=`. */
export function embeddedSecrets(text: string): [start: number, end: number][] {
  if (!MAY_HOLD_ONE.test(text)) return [];
  const spans: [number, number][] = [];
  for (const pattern of [URL_PASSWORD, BARE_LOGIN, SCHEME_CREDENTIAL, KNOWN_TOKEN, AFTER_WORD]) {
    for (const match of text.matchAll(pattern)) spans.push([match.index, match.index + match[0].length]);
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
    if (span && span[1] > span[0]) spans.push([span[0], Math.max(span[1], lineEnd)]);
  }
  return spans.sort((a, b) => a[0] - b[0]);
}

/** A text with `mask` in place of each span. The spans are sorted, and may overlap. */
export function maskSpans(text: string, spans: readonly (readonly [number, number])[], mask: string): string {
  let result = "";
  let done = 0;
  for (const [start, end] of spans) {
    if (start >= done) result += text.slice(done, start) + mask;
    done = Math.max(done, end);
  }
  return result + text.slice(done);
}
