import type { Explanation, Path, Problem } from "../model/problem.js";
import { Mask, REDACTED } from "../secrets/mask.js";
import { maskedCopy } from "../secrets/masked-copy.js";
import type { Redact } from "../secrets/redact-option.js";
import { isCredential } from "../secrets/secret-keys.js";
import { ANY_INDEX, ANY_KEY, keyName, literal, pathText, pointerText } from "../text/literal.js";
import { nearestMembers } from "../text/spelling.js";
import { shorten, visible } from "../text/visible.js";
import type { Place } from "../value/place.js";
import { rootOf } from "../value/skeleton.js";
import { builtIn } from "./built-in.js";
import { catalogueWith, type MessageOverrides } from "./catalogue.js";
import { english } from "./english.js";
import { hintsFor } from "./hints.js";
import { LONGEST_CUSTOM, LONGEST_SET, MOST_RANKINGS, NEAREST_SHOWN } from "./limits.js";
import type { Messages } from "./messages.js";

export interface WordingOptions {
  /** Replaces entries of the wording catalogue. Default: English. */
  readonly messages?: MessageOverrides;
  /** Extra keys or paths to mask, a predicate, or `false`. Default: secret-looking and marked values. */
  readonly redact?: Redact;
  /** What was checked, such as `"config"`. Default: the schema's name. */
  readonly label?: string;
  /** How paths are written: `rows[3].price`, `/rows/3/price`, or your own way. Default: `"dots"`. */
  readonly pathStyle?: "dots" | "pointer" | ((path: Path) => string);
}

/** Puts the problems of one explanation into words, with secrets masked. */
export class Wording {
  readonly root: Place;
  readonly mask: Mask;
  readonly messages: Messages;
  #rankings = 0;
  readonly #pathStyle: WordingOptions["pathStyle"];

  constructor(explanation: Explanation, options: WordingOptions = {}, root: Place = rootOf(explanation)) {
    this.root = root;
    this.#pathStyle = options.pathStyle;
    this.mask = new Mask(root, explanation, options.redact, options.label);
    this.messages = options.messages ? catalogueWith(options.messages) : english;
  }

  /** A path from the root, in the chosen style. */
  path(path: Path): string {
    const style = this.#pathStyle;
    if (style === undefined || style === "dots") return pathText(path);
    const steps = path.map((step) => (step === ANY_INDEX || step === ANY_KEY ? "*" : step));
    try {
      return visible(shorten(style === "pointer" ? pointerText(steps) : String(style(steps)), LONGEST_CUSTOM));
    } catch {
      return pathText(path);
    }
  }

  /** The problem's one line. */
  message(problem: Problem): string {
    if (problem.custom !== undefined) return this.ownWords(problem.custom, problem);
    const text = builtIn(this, problem);
    if (problem.keyPath) return this.messages.ofKey(this.messages.ofPart(pathText(problem.keyPath), text));
    return problem.target === "key" && problem.kind !== "unknown-key" ? this.messages.ofKey(text) : text;
  }

  /** The lines that follow the message. */
  hints(problem: Problem): string[] {
    return hintsFor(this, problem);
  }

  /** The suggestion as text, unless it would give a secret away. */
  suggestion(problem: Problem): string | undefined {
    if (problem.suggestion === undefined) return undefined;
    if (problem.target === "key" || problem.kind === "unknown-key") return keyName(problem.suggestion);
    return this.mask.hides(this.faultPlace(problem)) || this.hidesConstants(problem)
      ? undefined
      : literal(problem.suggestion);
  }

  /** Whether the constants that a problem names are secrets themselves. */
  hidesConstants(problem: Problem): boolean {
    const mayBe = problem.kind === "forbidden" || (problem.kind === "one-of" && isCredential(problem.allowed));
    return mayBe && this.mask.hidesConstants(problem, this.faultPlace(problem));
  }

  /** What a check threw. Errors quote their input in pieces, so nothing is shown of one about a secret. */
  thrown(text: string, problem: Problem): string {
    return this.mask.hides(this.faultPlace(problem)) ? REDACTED : this.ownWords(text, problem);
  }

  /** The message with its hints, and what the value became, on one line. */
  line(problem: Problem): string {
    const { became } = problem;
    const change =
      became && this.messages.becameInline(this.valueText(this.faultPlace(problem)), pathText(became.path));
    return [this.message(problem), ...this.hints(problem), ...(change ? [change] : [])].join("; ");
  }

  /** A message by the schema's author: masked, bounded and on one line. */
  ownWords(text: string, problem: Problem): string {
    const scrubbed = this.mask.scrub(text.slice(0, 20 * LONGEST_CUSTOM), this.faultPlace(problem));
    return visible(shorten(scrubbed, LONGEST_CUSTOM));
  }

  /** A predicate's name or source on one line, and "" for any other problem. */
  predicateName(problem: Problem): string {
    return problem.kind === "predicate"
      ? this.ownWords(shorten((problem.name ?? "").replace(/\s+/g, " "), 200), problem)
      : "";
  }

  /** One problem of an alternative, named from the place of the whole. */
  part(problem: Problem, whole: Path): string {
    const path = pathText(problem.path.slice(whole.length));
    const message = this.message(problem);
    if (path === "") return message;
    return problem.custom === undefined ? this.messages.ofPart(path, message) : this.messages.keyMessage(path, message);
  }

  /** The value that failed the check, which after a transform is not the input's. */
  faultPlace({ path, became }: Problem): Place {
    const place = this.root.at(path);
    return became ? place.becoming(became.value).at(became.path) : place;
  }

  /** A short, masked form of the value at a place. */
  valueText(place: Place): string {
    if (this.mask.hides(place)) return REDACTED;
    return literal(place.kind ? maskedCopy(place, this.mask) : this.mask.shown(place.value));
  }

  /** All of a short set, or those of a long one that are nearest to what was written. */
  members(all: readonly unknown[], written: unknown): readonly unknown[] {
    if (all.length <= LONGEST_SET) return all;
    return this.#rankings++ < MOST_RANKINGS ? nearestMembers(written, all, NEAREST_SHOWN) : all.slice(0, NEAREST_SHOWN);
  }
}
