import type { Problem } from "@expounder/model";
import { cached, type Place, placesWithin, type Range } from "@expounder/values";
import { embeddedSecrets, LONGEST_SCANNED } from "./text/embedded.js";

const NEIGHBOURHOOD = 300;
/** How many characters of a value are searched for secrets inside strings, and how many are kept of each string. */
const SEARCHED = { characters: 50_000, secrets: 20 };

/** Finds a value's secrets where they turn up again: in somebody's message, or in what a transform gave. */
export class Echoes {
  readonly #hides: (place: Place) => boolean;
  readonly #secrets = new Map<Place, string[]>();
  readonly #changes = new Map<Place, unknown>();
  #characters = 0;
  #hasMissed = false;

  constructor(root: Place, problems: readonly Problem[], hides: (place: Place) => boolean) {
    this.#hides = hides;
    for (const { path, became, fixes } of problems) {
      // JSON in a string is read as a transform would read it.
      const change = became ?? (fixes?.[0]?.kind === "json" ? fixes[0].edits[0] : undefined);
      if (change && "value" in change) this.#changes.set(root.at(path), change.value);
    }
  }

  /** Where a message about a place repeats a secret from in or around that place. */
  inMessage(message: string, place: Place): Range[] {
    const found: Range[] = [];
    const fold = (text: string): string =>
      message.toLowerCase().length === message.length ? text.toLowerCase() : text;
    const haystack = fold(message);
    for (let around: Place | undefined = place, rise = 0; around && rise < 20; around = around.parent, rise++) {
      for (const secret of this.#within(around)) found.push(...occurrences(haystack, fold(secret)));
    }
    // Secrets that are not known must be told by their looks: those past the search, and those in a transform's JSON.
    const unknown = this.#hasMissed || message.includes('":"') ? embeddedSecrets(message) : [];
    return [...found, ...unknown.filter(({ start }) => this.#hasMissed || message.endsWith('":"', start))];
  }

  /** Whether a transform has carried a secret to this place, which would read as `text`, or has found one in it. */
  repeats(place: Place, text: () => string): boolean {
    if (place.isInInput && this.#changes.size === 0) return false;
    let other = place;
    while (other.parent && !(place.isInInput ? this.#changes.has(other) : other.isInInput)) other = other.parent;
    if (place.isInInput) other = other.becoming(this.#changes.get(other));
    if (place.isInInput && !other.kind) return false;
    const shown = text();
    // What was masked inside the input's text stays so, also when it has been cut into pieces.
    const isPiece = (secret: string): boolean => !other.kind && shown.length >= 4 && secret.includes(shown);
    // A run of a sequence stands at its first element, and holds the next ones too.
    const list = !place.isInInput && other.parent?.kind === "array" ? this.#within(other.parent) : [];
    return [...this.#within(other), ...list].some(
      (secret) => (secret.length >= 4 ? shown.includes(secret) : shown === secret) || isPiece(secret),
    );
  }

  #within(top: Place): string[] {
    return cached(this.#secrets, top, () => {
      // A value and what it became ask about each other.
      this.#secrets.set(top, []);
      if (top.kind)
        return [
          ...new Set([...placesWithin(top, NEIGHBOURHOOD)].flatMap((place) => (place.kind ? [] : this.#within(place)))),
        ];
      if (!/^(string|number|bigint)$/.test(typeof top.value)) return [];
      const text = String(top.value).slice(0, LONGEST_SCANNED);
      const parts = this.#hides(top) ? [text] : this.#embedded(text);
      return parts.flatMap((part) => [part.trim(), JSON.stringify(part).slice(1, -1)]).filter(Boolean);
    });
  }

  #embedded(text: string): string[] {
    const found = this.#characters < SEARCHED.characters ? embeddedSecrets(text) : undefined;
    this.#characters += text.length;
    this.#hasMissed ||= !found || found.length > SEARCHED.secrets;
    return found?.slice(0, SEARCHED.secrets).map(({ start, end }) => text.slice(start, end)) ?? [];
  }
}

/** Where a secret, or a long enough start of it, stands in a text. A very short one must stand alone. */
function occurrences(text: string, secret: string): Range[] {
  const start = secret.slice(0, 10);
  const isWordPart = (index: number): boolean => /[\p{L}\p{N}]/u.test(text[index] ?? "");
  const spans: Range[] = [];
  for (let from = text.indexOf(start); from >= 0; from = text.indexOf(start, from + start.length)) {
    let length = start.length;
    while (length < secret.length && text[from + length] === secret[length]) length++;
    if (secret.length >= 4 || !(isWordPart(from - 1) || isWordPart(from + length)))
      spans.push({ start: from, end: from + length });
  }
  return spans;
}
