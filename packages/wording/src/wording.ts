import { Mask, type MaskOptions, maskedCopy, maskedProblem, REDACTED } from "@expounder/mask";
import { type Explanation, type Problem, type ShapesAt, type Subject, subjectOf } from "@expounder/model";
import {
  ANY_INDEX,
  ANY_KEY,
  inOneLine,
  literal,
  type Path,
  type Place,
  pathText,
  pointerText,
  shorten,
  similarMembers,
  visible,
} from "@expounder/values";
import { builtIn } from "./built-in.js";
import { type Catalogue, catalogue, type MessageOverrides } from "./catalogue.js";
import { fixAsMessage, fixLine, fixText } from "./fix-words.js";
import { hintsFor } from "./hints.js";
import { LONGEST_CUSTOM, LONGEST_SET, MOST_KEYS, MOST_RANKINGS, NEAREST_SHOWN } from "./limits.js";
import { ownWords, predicateName } from "./quoting.js";
import { isAboutOutline } from "./shown-parts.js";
import type { Voice } from "./voice.js";

export interface WordingOptions extends MaskOptions {
  /** Replaces entries of the wording catalogue. Default: English. */
  readonly messages?: MessageOverrides;
  /** How paths are written: `rows[3].price`, `/rows/3/price`, or your own way. Default: `"dots"`. */
  readonly pathStyle?: "dots" | "pointer" | ((path: Path) => string);
}

const messagesOf = /* @__PURE__ */ catalogue({});

/** Puts the problems of one explanation into words. Each passes the mask before any of it is read. */
export class Wording implements Voice {
  readonly root: Place;
  readonly stopAt: Subject["stopAt"];
  readonly shapesAt: ShapesAt;
  readonly mask: Mask;
  readonly messages: Catalogue;
  readonly #pathStyle: WordingOptions["pathStyle"];
  #rankings = 0;
  #last: { problem: Problem; custom: unknown; masked: Problem } | undefined;

  constructor(explanation: Explanation, options: WordingOptions = {}, subject: Subject = subjectOf(explanation)) {
    this.root = subject.root;
    this.stopAt = subject.stopAt;
    this.shapesAt = subject.shapesAt;
    this.mask = new Mask(subject, explanation, options);
    this.messages = messagesOf(options);
    this.#pathStyle = options.pathStyle;
  }

  /** A problem's message, hints and fixes are asked for in a row, so the last one is remembered. */
  #masked(problem: Problem): Problem {
    const { custom } = problem;
    if (this.#last?.problem !== problem || this.#last.custom !== custom)
      this.#last = { problem, custom, masked: maskedProblem(problem, this.mask, true) };
    return this.#last.masked;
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

  /** A problem's path, and the same by the label of the element that it is in: `[0].name (user.name)`. */
  place({ path, element }: Problem): string {
    const label = element && path.length >= element.depth && pathText([element.label, ...path.slice(element.depth)]);
    return this.path(path) + (label ? ` (${label})` : "");
  }

  /** The problem's one line. */
  message(problem: Problem): string {
    const masked = this.#masked(problem);
    if (masked.custom !== undefined) return ownWords(masked.custom);
    const fix = fixAsMessage(masked);
    const text = fix ? fixText(this, fix) : builtIn(this, masked);
    if (problem.keyPath) return this.messages.ofKey(this.messages.ofPart(pathText(problem.keyPath), text));
    return problem.target === "key" && problem.kind !== "unknown-key" ? this.messages.ofKey(text) : text;
  }

  /** The lines that follow the message. */
  hints(problem: Problem): string[] {
    return hintsFor(this, this.#masked(problem));
  }

  /** The hint that names the best fix, unless that would give a secret away or the message says it. */
  fix(problem: Problem): string | undefined {
    return fixLine(this, this.#masked(problem));
  }

  /** The message of each fix. */
  fixes(problem: Problem): string[] {
    return this.#masked(problem).fixes?.map((fix) => fixText(this, fix) || this.message(problem)) ?? [];
  }

  /** What a transform made of the value, as a hint. */
  became(problem: Problem): string[] {
    if (!problem.became) return [];
    const place = this.mask.faultPlace(problem);
    const isValid = problem.kind === "unknown-key" || (place.kind && isAboutOutline(problem));
    const outline = !place.kind ? "..." : place.kind === "array" ? "[...]" : "{...}";
    return [this.messages.becameInline(isValid ? outline : this.valueText(place), pathText(problem.became.path))];
  }

  /** The message with its hints, and what the value became, on one line. */
  line(problem: Problem): string {
    return inOneLine([this.message(problem), ...this.hints(problem), ...this.became(problem)]);
  }

  /** Somebody's message about a problem: masked, bounded and on one line. */
  ownWords(text: string, problem: Problem): string {
    return this.message({ ...problem, custom: text });
  }

  /** A predicate's name or source on one line, and "" for any other problem. */
  predicateName(problem: Problem): string {
    return predicateName(this.#masked(problem));
  }

  part(problem: Problem, whole: Path): string {
    const path = pathText(problem.path.slice(whole.length));
    const message = this.message(problem);
    if (path === "") return message;
    return problem.custom === undefined ? this.messages.ofPart(path, message) : this.messages.keyMessage(path, message);
  }

  valueText(place: Place): string {
    const value = maskedCopy(place, this.mask);
    return value === REDACTED ? value : literal(value);
  }

  members(all: readonly unknown[], written: unknown, meant?: unknown): readonly unknown[] {
    if (all.length <= LONGEST_SET) return all;
    const similar = this.#rankings++ < MOST_RANKINGS ? similarMembers(written, all, NEAREST_SHOWN) : [];
    const near = [...new Set([...(all.includes(meant) ? [meant] : []), ...similar])].slice(0, NEAREST_SHOWN);
    // With nothing near, the schema's own order says more than any ranking would.
    return near.length > 0 ? near : all.slice(0, all.length <= MOST_KEYS ? all.length : LONGEST_SET);
  }
}
