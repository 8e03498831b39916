import type { Explanation, Problem, Redact, Subject } from "@expounder/model";
import { builtinTag, isObject, type Place, UNKNOWN, UNREADABLE } from "@expounder/values";
import { Echoes } from "./echoes.js";
import { isCredential } from "./marks.js";
import { bothRedacts } from "./redact-option.js";
import { SecretPlaces } from "./secret-places.js";
import { maskedText, REDACTED, withMasks } from "./text/embedded.js";

export interface MaskOptions {
  /** Extra keys or paths to mask, a predicate, or `false`. Default: secret-looking and marked values. */
  readonly redact?: Redact;
  /** What was checked, such as `"config"`. Default: the schema's name. */
  readonly label?: string;
}

/** Stands between one value and every output. Later stages read the value only through it. */
export class Mask {
  readonly root: Place;
  readonly #places: SecretPlaces | undefined;
  readonly #echoes: Echoes;

  constructor(subject: Subject, { problems, label, redact }: Omit<Explanation, "value">, options: MaskOptions = {}) {
    const asked = bothRedacts(redact, options.redact);
    this.root = subject.root;
    this.#places = asked === false ? undefined : new SecretPlaces(subject, problems, asked, options.label ?? label);
    this.#echoes = new Echoes(subject.root, problems, (place) => this.hides(place));
  }

  /** Whether what stands at a place must not be shown. A container never is: its contents are. */
  hides(place: Place): boolean {
    const { value } = place;
    if (!this.#places || place.link === "key" || value === UNKNOWN || value === UNREADABLE) return false;
    if (place.kind && !ArrayBuffer.isView(value)) return false;
    if (this.#places.reasonAt(place)) return this.#places.holdsSecret(place);
    const mayEcho = typeof value === "string" || (!place.isInInput && /^(number|bigint)$/.test(typeof value));
    return mayEcho && this.#echoes.repeats(place, () => maskedText(String(value)));
  }

  /** Whether these constants, which should stand at a place, are a secret themselves. */
  hidesConstants(constants: readonly unknown[], place: Place): boolean {
    return Boolean(this.#places?.reasonAt(place)) && isCredential(constants);
  }

  /** The plain value at a place as it may be shown: `REDACTED`, or with the secrets inside a string or a URL masked. */
  value(place: Place): unknown {
    if (this.hides(place)) return REDACTED;
    const text = this.#places && (isObject(place.value) ? addressOf(place.value) : place.value);
    const masked = typeof text === "string" ? maskedText(text) : text;
    return masked === text ? place.value : masked;
  }

  /** Somebody's message about a place, without the secrets that it may echo. */
  message(text: string, place: Place): string {
    return this.#places ? withMasks(text, this.#echoes.inMessage(text, place)) : text;
  }

  /** The value that failed the check, which after a transform is not the input's. */
  faultPlace({ path, became }: Problem): Place {
    const place = this.root.at(path);
    return became ? place.becoming(became.value).at(became.path) : place;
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
