import {
  embeddedSecrets,
  looksSecret,
  secretsAfterLostColon,
  secretsInComment,
  secretsInString,
} from "@expounder/mask";
import type { Explanation, Redact, RedactTest, Shape } from "@expounder/model";
import { cached, overlaps, type Place } from "@expounder/values";
import type { Wording } from "@expounder/wording";
import { entriesAlong, type Range, type SourceDocument, type SourceNode } from "../syntax/tree.js";
import type { Secrets } from "./secrets.js";

/** A key or a scalar. Whatever lies between tokens is punctuation or comment. */
interface Token extends Range {
  readonly value?: unknown;
  readonly isKey?: boolean;
  isHidden: boolean;
}

/** YAML takes the start of an unquoted `!abc` or `&abc` for a mark on the value. */
const TAG_OR_ANCHOR = /(?<=[:,[-][ \t]+)[!&]\S+[ \t]*$/;
const COMMENT = /(?:#|\/\/|\/\*)\s*|^\s*(?=.*\*\/)/;

/** The secrets of a parsed document: the mask decides for each value, and the tree says where it is written. */
export class DocumentSecrets implements Secrets {
  readonly #text: string;
  readonly #document: SourceDocument;
  readonly #wording: Wording;
  readonly #isMasking: boolean;
  /** The user masks by path, so each way to an anchored value may be another matter. */
  readonly #isByPath: boolean;
  readonly #inStrings = new Map<number, Range[]>();
  #all: Map<Range, Token> | undefined;

  constructor(text: string, document: SourceDocument, wording: Wording, redact: Redact | undefined) {
    this.#text = text;
    this.#document = document;
    this.#wording = wording;
    this.#isMasking = redact !== false;
    this.#isByPath = typeof redact === "object" || typeof redact === "function";
  }

  isContext(line: Range): boolean {
    const text = this.#text.slice(line.start, Math.min(line.end, line.start + 200));
    if (text.trim() === "") return false;
    const region = { start: line.start, end: line.start + text.length };
    return /^[\s{}[\],-]*$|^\[.*\]$|^\s*(-|<<:) [*[]/.test(text) || this.#tokens(region).length > 0;
  }

  within(region: Range): Range[] {
    if (!this.#isMasking) return [];
    const tokens = this.#tokens(region);
    const found = tokens.flatMap((token) => this.#inToken(token));
    // A comment beside a secret is often the one that it replaced.
    const isBesideSecret = tokens.some(({ isHidden, isKey, value }) => isHidden || (isKey && looksSecret(value)));
    let offset = region.start;
    for (const next of [...tokens, { start: region.end, end: region.end }]) {
      const gap = this.#text.slice(offset, Math.max(offset, next.start));
      const marker = COMMENT.exec(gap);
      if (marker) {
        const start = offset + marker.index + marker[0].length;
        const comment = this.#text.slice(start, next.start);
        found.push(...(isBesideSecret ? [{ start, end: next.start }] : secretsInComment(comment, start)));
      }
      offset = Math.max(offset, next.end);
    }
    return found;
  }

  /** A `redact` option under which a value that is secret by one path is so through every alias of it. */
  throughAliases({ problems }: Explanation): RedactTest | undefined {
    if (!this.#isMasking || !this.#document.isScattered || problems.length === 0) return undefined;
    const { mask } = this.#wording;
    const all = this.#everyToken();
    return (path) => {
      const node = entriesAlong(this.#document.root, path).at(-1)?.node ?? this.#document.root;
      return mask.hides(mask.root.at(path)) || all.get(node)?.isHidden === true;
    };
  }

  #inToken({ start, end, value, isHidden, isKey }: Token): Range[] {
    if (isHidden) return [{ start, end }];
    if (typeof value !== "string") return [];
    const written = this.#text.slice(start, end);
    if (isKey) return embeddedSecrets(written, start);
    return cached(this.#inStrings, start, () => [
      ...secretsInString(written, value, start),
      ...secretsAfterLostColon(this.#lead(start), written, start),
    ]);
  }

  /** What stands before an offset on its line. */
  #lead(offset: number): string {
    const before = this.#text.slice(Math.max(0, offset - 200), offset);
    return before.slice(before.lastIndexOf("\n") + 1);
  }

  #tokens(region: Range): Token[] {
    const tokens = this.#document.isScattered ? this.#everyToken() : this.#collect(region);
    return [...tokens.values()].filter((token) => overlaps(token, region)).sort((a, b) => a.start - b.start);
  }

  #everyToken(): Map<Range, Token> {
    this.#all ??= this.#collect({ start: 0, end: Number.POSITIVE_INFINITY });
    return this.#all;
  }

  /** An anchored value is met once for each alias, and is hidden if any of its places is secret. */
  #collect(region: Range): Map<Range, Token> {
    const { mask } = this.#wording;
    const tokens = new Map<Range, Token>();
    const isSecretPlace = (place: Place): boolean => mask.hides(place.becoming("text"));
    // Aliases multiply, so a container is entered once for each schema that it stands under, in secret and in the open.
    const entered = new Map<SourceNode, { shapes: readonly Shape[]; isSecret: boolean }[]>();
    const isRepeat = (node: SourceNode, place: Place): boolean => {
      const [shapes, isSecret] = [this.#wording.shapesAt(place), isSecretPlace(place)];
      const earlier = cached(entered, node, () => []);
      if (earlier.some((way) => way.isSecret === isSecret && shapes.every((shape) => way.shapes.includes(shape))))
        return true;
      earlier.push({ shapes, isSecret });
      return false;
    };
    const visit = (node: SourceNode, place: Place): void => {
      if (node.entries && this.#document.isScattered && !this.#isByPath && isRepeat(node, place)) return;
      if (!node.entries) {
        const token = cached(tokens, node, () => ({ ...node, isHidden: false }));
        token.isHidden ||= mask.hides(place);
        const marks = TAG_OR_ANCHOR.exec(this.#lead(node.start))?.[0];
        if (marks && isSecretPlace(place)) {
          const range = { start: node.start - marks.length, end: node.start - marks.length + marks.trimEnd().length };
          tokens.set(range, { ...range, isHidden: true });
        }
      }
      for (const { step, key, node: child } of node.entries ?? []) {
        if (key) {
          if (key.start >= region.end) break;
          // YAML reads `password: {abc}` as a key without a value.
          const isHidden = child.start === child.end && !node.isBlock && isSecretPlace(place.child(step));
          if (key.end > region.start) tokens.set(key, { ...key, value: step, isKey: true, isHidden });
        }
        // A value that a duplicate key or a merge overrides is judged as if it stood there.
        if (child.end >= region.start && child.start <= region.end)
          visit(child, place.child(step).becoming(child.value));
      }
    };
    visit(this.#document.root, mask.root);
    return tokens;
  }
}
