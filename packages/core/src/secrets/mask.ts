import { cached } from "../collections.js";
import type { Explanation, Problem } from "../model/problem.js";
import { childShapes, constantsOf, possibleParts } from "../shape/navigate.js";
import type { Shape } from "../shape/shape.js";
import { type Stop, stopFinder } from "../shape/shapes-at.js";
import { builtinTag, isObject, UNREADABLE } from "../value/containers.js";
import { type Place, UNKNOWN } from "../value/place.js";
import { inherited, placesWithin } from "../value/walks.js";
import { occurrences } from "./echoes.js";
import { embeddedSecrets, maskSpans } from "./embedded.js";
import { bothRedacts, type Redact, redactTest } from "./redact-option.js";
import { isCredential, looksSecret } from "./secret-keys.js";
import { holdsMarked, isMarked, isSecretByName, mayBeShifted, resemblesMarkedKey } from "./secret-places.js";

/** What stands in every output where a secret would. */
export const REDACTED = "<redacted>";

const LONGEST_SCANNED = 20_000;
const NEIGHBOURHOOD = 300;

type Level = "open" | "secret" | "asked";

/** Decides what is secret in one value. Every output asks it before it shows anything. */
export class Mask {
  readonly stopAt: (place: Place) => Stop;
  readonly shapesAt: (place: Place) => readonly Shape[] = (place) => this.stopAt(place).shapes;
  readonly #enabled: boolean;
  readonly #levelOf: (place: Place) => Level;
  readonly #root: Place;
  readonly #shape: Shape | undefined;
  readonly #label: string | undefined;
  #changes: Map<Place, unknown> | undefined;
  readonly #problems: readonly Problem[];
  #nearby: Map<Place, string[]> | undefined;
  #embedded: Map<Place, string[]> | undefined;
  #meantKeys: Map<Place, unknown> | undefined;
  #fixedSets: Set<Place> | undefined;

  constructor(
    root: Place,
    explanation: Pick<Explanation, "shape" | "problems" | "label" | "redact">,
    given?: Redact,
    label = explanation.label,
  ) {
    const redact = bothRedacts(explanation.redact, given);
    this.#shape = explanation.shape;
    this.#label = label;
    const isAsked = redactTest(redact);
    this.#root = root;
    this.#enabled = redact !== false;
    this.#problems = explanation.problems;
    this.stopAt = stopFinder(explanation.shape);
    this.#levelOf = inherited<Level>((place, above) => {
      if (above === "asked" || (place.link === "step" && isAsked(place))) return "asked";
      return above === "secret" || this.#startsSecret(place) ? "secret" : "open";
    });
  }

  /** Whether what stands at a place must not be shown. A container never is: its contents are. */
  hides(place: Place): boolean {
    if (!this.#enabled || place.link === "key" || place.value === UNKNOWN || place.value === UNREADABLE) return false;
    if (place.kind && !ArrayBuffer.isView(place.value)) return false;
    const level = this.#levelOf(place);
    if (level !== "secret") return level === "asked" || this.#repeatsSecret(place);
    const { value } = place;
    const tellsNothing = value === undefined || value === null || value === "" || typeof value === "boolean";
    return !tellsNothing && !this.#isFromFixedSet(place);
  }

  /** Whether the constants that a problem names would give away what stands, or should stand, at a place. */
  hidesConstants(problem: Problem, place: Place): boolean {
    if (!this.#enabled || problem.target === "key") return false;
    if (problem.kind === "one-of") return isCredential(problem.allowed) && this.#levelOf(place) !== "open";
    return problem.kind === "forbidden" && problem.values !== undefined && this.hides(place);
  }

  /** A value that may be shown, with the secrets inside a string or a URL masked. */
  shown(value: unknown): unknown {
    if (!this.#enabled) return value;
    const text = isObject(value) ? addressOf(value) : value;
    if (typeof text !== "string") return value;
    const masked = text.length > LONGEST_SCANNED ? maskEnds(text) : maskEmbedded(text);
    return masked === text ? value : masked;
  }

  /** Somebody's message about a place, without the secrets in and around that place that it may echo. */
  scrub(message: string, place: Place): string {
    if (!this.#enabled) return message;
    // JSON in a message may come from a transform's output, which is not always known.
    const isInJson = ([start]: [number, number]): boolean => message.endsWith('":"', start);
    const spans = message.includes('":"') ? embeddedSecrets(message).filter(isInJson) : [];
    const lower = message.toLowerCase();
    const haystack = lower.length === message.length ? lower : message;
    for (let around: Place | undefined = place, rise = 0; around && rise < 20; around = around.parent, rise++) {
      for (const secret of this.#secretsWithin(around)) {
        spans.push(...occurrences(haystack, haystack === lower ? secret.toLowerCase() : secret));
      }
    }
    return maskSpans(
      message,
      spans.sort((a, b) => a[0] - b[0]),
      REDACTED,
    );
  }

  #secretsWithin(top: Place): string[] {
    this.#nearby ??= new Map();
    return cached(this.#nearby, top, () => {
      // A value and what it became ask about each other.
      this.#nearby?.set(top, []);
      const secrets = new Set<string>();
      for (const place of placesWithin(top, NEIGHBOURHOOD)) {
        const { value } = place;
        if (typeof value !== "string" && typeof value !== "number" && typeof value !== "bigint") continue;
        const text = String(value).slice(0, LONGEST_SCANNED);
        const parts = this.hides(place) ? [text] : embeddedSecrets(text).map((span) => text.slice(...span));
        for (const part of parts) secrets.add(part.trim()).add(JSON.stringify(part).slice(1, -1));
      }
      secrets.delete("");
      return [...secrets];
    });
  }

  /** Whether a transform has carried a secret to this place, or has found one in it. */
  #repeatsSecret(place: Place): boolean {
    const { value } = place;
    if (typeof value !== "string") return false;
    let other: Place = place;
    if (place.isInInput) {
      this.#changes ??= this.#findChanges();
      if (this.#changes.size === 0) return false;
      while (!this.#changes.has(other) && other.parent) other = other.parent;
      if (!this.#changes.has(other)) return false;
      other = other.becoming(this.#changes.get(other));
      if (!other.kind) return false;
    } else {
      while (!other.isInInput && other.parent) other = other.parent;
    }
    const text = String(this.shown(value));
    const isEcho = (secret: string): boolean => (secret.length >= 4 ? text.includes(secret) : text === secret);
    if (other.kind) return this.#secretsWithin(other).some(isEcho);
    // What was masked inside the input's text stays so, also when it has been cut into pieces.
    return this.#embeddedAt(other).some((secret) => isEcho(secret) || (text.length >= 4 && secret.includes(text)));
  }

  #embeddedAt(place: Place): string[] {
    this.#embedded ??= new Map();
    return cached(this.#embedded, place, () => {
      const text = typeof place.value === "string" ? place.value.slice(0, LONGEST_SCANNED) : "";
      return embeddedSecrets(text).map((span) => text.slice(...span));
    });
  }

  #findChanges(): Map<Place, unknown> {
    const changes = new Map<Place, unknown>();
    for (const { path, became } of this.#problems) if (became) changes.set(this.#root.at(path), became.value);
    return changes;
  }

  #startsSecret(place: Place): boolean {
    const { parent, step, kind } = place;
    const { isSensitive, parts } = this.stopAt(place);
    if (isSensitive || (!kind && parts.some((part) => looksSecret(part.name) || holdsMarked(part)))) return true;
    if (!parent) return !kind && looksSecret(this.#label);
    if (place.link !== "step") return false;
    if (isSecretByName(place) || (parts.length === 0 && this.#shape && resemblesMarkedKey(step, this.#shape)))
      return true;
    if (typeof step === "number" && this.stopAt(parent).parts.some((part) => mayBeShifted(place, part))) return true;
    this.#meantKeys ??= this.#findMeantKeys();
    const meant = this.#meantKeys.get(place);
    if (meant === undefined) return false;
    const fields = this.shapesAt(parent)
      .flatMap(possibleParts)
      .flatMap((part) => childShapes(part, meant));
    return looksSecret(meant) || fields.some(isMarked);
  }

  #isFromFixedSet(place: Place): boolean {
    const shapes = this.shapesAt(place);
    if (shapes.length > 0)
      return shapes.map((shape) => constantsOf(shape)).every((values) => values && !isCredential(values));
    this.#fixedSets ??= new Set(
      this.#problems
        .filter(
          (problem) =>
            problem.kind === "one-of" && problem.target === "value" && !problem.types && !isCredential(problem.allowed),
        )
        .map(({ path }) => this.#root.at(path)),
    );
    return this.#fixedSets.has(place);
  }

  #findMeantKeys(): Map<Place, unknown> {
    const meant = new Map<Place, unknown>();
    for (const { path, target, suggestion } of this.#problems) {
      if (target === "key" && suggestion !== undefined) meant.set(this.#root.at(path), suggestion);
    }
    return meant;
  }
}

/** The text of a URL. */
function addressOf(value: object): string | undefined {
  try {
    return builtinTag(value) === "URL" ? String(value) : undefined;
  } catch {
    return undefined;
  }
}

function maskEmbedded(text: string): string {
  const spans = embeddedSecrets(text);
  return spans.length > 0 ? maskSpans(text, spans, REDACTED) : text;
}

/** Only the ends of a huge string are ever printed. */
function maskEnds(text: string): string {
  const edge = LONGEST_SCANNED / 2;
  const [head, tail] = [text.slice(0, edge), text.slice(-edge)];
  const [maskedHead, maskedTail] = [maskEmbedded(head), maskEmbedded(tail)];
  return maskedHead === head && maskedTail === tail ? text : maskedHead + text.slice(edge, -edge) + maskedTail;
}
