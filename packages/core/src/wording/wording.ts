import { weakMemo } from "../collections.js";
import type { OneOfFact } from "../model/facts.js";
import type { Explanation, MissingKey, Path, Problem, Reason } from "../model/problem.js";
import { Mask, REDACTED } from "../secrets/mask.js";
import { maskedCopy } from "../secrets/masked-copy.js";
import type { Redact } from "../secrets/redact-option.js";
import { declaredKeys, keyPatterns } from "../shape/navigate.js";
import { patternText } from "../shape/notation.js";
import { ANY_INDEX, ANY_KEY, keyName, literal, pathText, pointerText } from "../text/literal.js";
import { nearestMembers } from "../text/spelling.js";
import { shorten, visible } from "../text/visible.js";
import { Place } from "../value/place.js";
import { rootOf } from "../value/skeleton.js";
import { catalogueWith, type MessageOverrides } from "./catalogue.js";
import { english } from "./english.js";
import type { Messages } from "./messages.js";

export interface WordingOptions {
  /** Replaces entries of the wording catalogue. Default: English. */
  readonly messages?: MessageOverrides;
  /** Extra keys or paths to mask, a predicate, or `false`. Default: secret-looking and marked values. */
  readonly redact?: Redact;
  /** How paths are written: `rows[3].price`, `/rows/3/price`, or your own way. Default: `"dots"`. */
  readonly pathStyle?: "dots" | "pointer" | ((path: Path) => string);
}

const LONGEST_SET = 12;
const NEAREST_SHOWN = 5;
/** Ranking a long set is dear, and nobody reads the thousandth message. */
const MOST_RANKINGS = 100;
const MOST_KEYS = 30;
const MOST_DUPLICATES = 20;
const LONGEST_CUSTOM = 1000;
/** How many of a problem's alternatives are put into words. */
export const MOST_OPTIONS = 6;

// The two commonest messages depend only on a list that belongs to the schema.
const englishTypes = weakMemo((types: readonly string[]) =>
  english.type(types.map((type) => english.typeName(visible(type)))),
);
const englishSet = weakMemo((allowed: readonly unknown[]) =>
  english.oneOf({ values: allowed.map((value) => literal(value)), more: 0, types: [] }),
);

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
    this.mask = new Mask(root, explanation, options.redact);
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
    const text = this.#builtIn(problem);
    if (problem.keyPath) return this.messages.ofKey(this.messages.ofPart(pathText(problem.keyPath), text));
    return problem.target === "key" && problem.kind !== "unknown-key" ? this.messages.ofKey(text) : text;
  }

  /** The lines that follow the message: what was meant, and why the rule applies. */
  hints(problem: Problem): string[] {
    const { messages } = this;
    const hints: string[] = [];
    const suggestion = this.suggestion(problem);
    // After "should be 2", asking "did you mean 2?" adds nothing.
    const isSaid = problem.kind === "one-of" && problem.allowed.length === 1 && typeof problem.suggestion !== "string";
    if (suggestion === undefined) hints.push(...this.#knownKeys(problem));
    else if (!isSaid || problem.custom !== undefined) hints.push(messages.didYouMean(suggestion));
    if (problem.kind === "ambiguous" && problem.deciding?.length) {
      hints.push(messages.decidingKeys(problem.deciding.slice(0, LONGEST_SET).map(keyName)));
    }
    if (problem.kind === "predicate" && problem.threw !== undefined) {
      hints.push(messages.predicateThrew(this.ownWords(problem.threw, problem)));
    }
    if (problem.kind === "missing-keys" || problem.kind === "missing-one-of") {
      for (const missing of problem.keys.slice(0, MOST_KEYS)) hints.push(...this.#keyHints(missing, problem));
    }
    if (problem.because?.length) hints.push(messages.because(this.#reasons(problem.because, problem.path)));
    return hints;
  }

  /** The suggestion as text, unless it would give a secret away. */
  suggestion(problem: Problem): string | undefined {
    if (problem.suggestion === undefined) return undefined;
    if (problem.target === "key") return keyName(problem.suggestion);
    return this.mask.hides(this.faultPlace(problem)) ? undefined : literal(problem.suggestion);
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

  #builtIn(problem: Problem): string {
    const { messages } = this;
    switch (problem.kind) {
      case "type":
        return messages === english ? englishTypes(problem.expected) : messages.type(this.#typeNames(problem.expected));
      case "one-of":
        return this.#oneOf(problem);
      case "missing-keys":
      case "missing-one-of": {
        const keys = problem.keys.slice(0, MOST_KEYS).map(({ key }) => keyName(key));
        const word = problem.kind === "missing-keys" ? messages.missingKeys : messages.missingOneOf;
        return word(keys, problem.keys.length - keys.length);
      }
      case "unknown-key":
        return messages.unknownKey;
      case "range": {
        const { bound, inclusive, limit } = problem;
        const text =
          typeof limit === "object" && Number.isFinite(limit.getTime()) ? limit.toISOString() : literal(limit);
        return messages.range({ bound, inclusive, limit: text, isDate: typeof limit === "object" });
      }
      case "size":
        return messages.size({ bound: problem.bound, limit: problem.limit, unit: problem.unit });
      case "multiple-of":
        return messages.multipleOf(literal(problem.divisor));
      case "format":
        return messages.format(visible(shorten(problem.format, 60)));
      case "pattern":
        return messages.pattern(patternText(problem, 200));
      case "substring":
        return messages.substring(problem.position, literal(problem.text));
      case "duplicates":
        return this.#duplicates(problem.groups, this.faultPlace(problem));
      case "contains":
        return messages.contains({
          spec: problem.spec,
          bound: problem.bound,
          limit: problem.limit,
          found: problem.found,
        });
      case "forbidden": {
        if (!problem.values) return messages.forbidden(problem.spec);
        const values = problem.values.slice(0, LONGEST_SET).map((value) => literal(value));
        return messages.forbiddenValues(values, problem.values.length - values.length);
      }
      case "same-as":
        return messages.sameAs(pathText(problem.other));
      case "conflicting-keys":
        return messages.conflictingKeys(problem.keys.slice(0, MOST_KEYS).map(keyName), problem.allow);
      case "ambiguous":
        return messages.ambiguous(problem.matches.slice(0, MOST_OPTIONS));
      case "missing-items": {
        const { path, target, value, via } = problem;
        const next = problem.next.slice(0, MOST_OPTIONS).map(({ name, expected, custom }) => {
          const item = {
            ...(expected ?? { kind: "predicate" }),
            path,
            target,
            value,
            via,
            custom,
            message: "",
          } as const;
          return { name: name && keyName(name), message: (expected ?? custom) ? this.message(item) : undefined };
        });
        return messages.missingItems(next);
      }
      case "extra-items":
        return messages.extraItems(problem.count);
      case "predicate":
        return messages.predicate(this.predicateName(problem) || undefined);
      case "alternatives": {
        const options = problem.options.slice(0, MOST_OPTIONS).map((option) => {
          const parts = option.slice(0, MOST_OPTIONS).map((part) => this.part(part, problem.path));
          return messages.allOf(parts.length < option.length ? [...parts, "..."] : parts);
        });
        return shorten(messages.anyOf(options, problem.options.length - options.length), 2 * LONGEST_CUSTOM);
      }
      default:
        // A kind from a later version, or a problem made by hand.
        return visible((problem satisfies never as Problem).message);
    }
  }

  #typeNames(types: readonly string[]): string[] {
    return types.map((type) => this.messages.typeName(visible(type)));
  }

  #oneOf(problem: Problem & OneOfFact): string {
    const { allowed, types = [] } = problem;
    if (allowed.length === 0 && types.length === 0) return this.messages.forbidden();
    if (this.messages === english && types.length === 0 && allowed.length <= LONGEST_SET) return englishSet(allowed);
    let values = allowed;
    if (allowed.length > LONGEST_SET) {
      const place = problem.target === "key" ? new Place(problem.value) : this.faultPlace(problem);
      values = this.#members(allowed, this.mask.hides(place) ? undefined : place.value);
    }
    const texts = values.map((value) => literal(value));
    return this.messages.oneOf({ values: texts, more: allowed.length - texts.length, types: this.#typeNames(types) });
  }

  #members(all: readonly unknown[], written: unknown): readonly unknown[] {
    if (all.length <= LONGEST_SET) return all;
    return this.#rankings++ < MOST_RANKINGS ? nearestMembers(written, all, NEAREST_SHOWN) : all.slice(0, NEAREST_SHOWN);
  }

  #duplicates(groups: readonly (readonly number[])[], list: Place): string {
    const shown = groups.slice(0, MOST_DUPLICATES).map((group) => {
      const positions = group.slice(0, LONGEST_SET).map((position) => pathText([position]));
      if (positions.length < group.length)
        positions.push(this.messages.skipped(group.length - positions.length, "items"));
      return { value: this.valueText(list.child(group[0])), positions };
    });
    return this.messages.duplicates(shown, groups.length - shown.length);
  }

  /** Which keys would do, for an object that has a wrong one or too few. */
  #knownKeys(problem: Problem): string[] {
    const isShort = problem.kind === "size" && problem.unit === "keys" && this.faultPlace(problem).size < problem.limit;
    if (problem.kind !== "unknown-key" && !isShort) return [];
    const shapes = this.mask.shapesAt(this.root.at(isShort ? problem.path : problem.path.slice(0, -1)));
    const known =
      problem.kind === "unknown-key"
        ? problem.known
        : [...new Set(shapes.flatMap((shape) => [...declaredKeys(shape)]))];
    const keys = isShort ? known.slice(0, MOST_KEYS) : this.#members(known, problem.value);
    const patterns = [...new Set(keyPatterns(shapes).map(({ source }) => patternText({ pattern: source }, 60)))].slice(
      0,
      3,
    );
    if (keys.length + patterns.length === 0) return [];
    return [this.messages.knownKeys({ keys: keys.map(keyName), more: known.length - keys.length, patterns })];
  }

  #keyHints({ key, custom, because }: MissingKey, problem: Problem): string[] {
    const { messages } = this;
    return [
      ...(custom === undefined ? [] : [messages.keyMessage(keyName(key), this.ownWords(custom, problem))]),
      ...(because ? [messages.neededBecause(keyName(key), this.#reasons(because, problem.path))] : []),
    ];
  }

  /** Names each deciding key from the nearest object that holds both it and the fault. */
  #reasons(reasons: readonly Reason[], faultPath: Path): string[] {
    return reasons.slice(-4).map(({ path, test }) => {
      let shared = 0;
      while (shared < path.length - 1 && path[shared] === faultPath[shared]) shared++;
      if (typeof path[shared] === "number" && shared > 0) shared--;
      const place = this.root.at(path);
      const isShown = test === "equals" && place.exists && !place.kind && !this.mask.hides(place);
      return this.messages.reason({
        path: pathText(path.slice(shared)),
        test: test === "equals" && !isShown ? "present" : test,
        value: isShown ? this.valueText(place) : undefined,
      });
    });
  }
}
