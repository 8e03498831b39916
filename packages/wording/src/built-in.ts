import type { OneOfFact, Problem } from "@expounder/model";
import { patternText } from "@expounder/model";
import { builtinTag, keyName, literal, Place, pathText, shorten, visible } from "@expounder/values";
import { LONGEST_CUSTOM, LONGEST_SET, MOST_DUPLICATES, MOST_KEYS, MOST_OPTIONS } from "./limits.js";
import { constantText, ownWords, predicateName } from "./quoting.js";
import type { Voice } from "./voice.js";

/** The catalogue's sentence for a problem's facts. */
export function builtIn(voice: Voice, problem: Problem): string {
  const { messages } = voice;
  switch (problem.kind) {
    case "type":
      return messages.type(
        typeNames(voice, problem.expected.includes("date") ? dateNames(voice, problem) : problem.expected),
      );
    case "one-of":
      return oneOf(voice, problem);
    case "missing-keys":
    case "missing-one-of": {
      const keys = problem.keys.slice(0, MOST_KEYS).map(({ key }) => keyName(key));
      const [edit] = problem.fixes?.[0]?.edits ?? [];
      if (keys.length === 1 && edit?.op === "move")
        return messages.hasInstead(keyName(edit.from.at(-1)), keys[0] as string);
      const word = problem.kind === "missing-keys" ? messages.missingKeys : messages.missingOneOf;
      return word(keys, problem.keys.length - keys.length);
    }
    case "unknown-key":
      return messages.unknownKey;
    case "range": {
      const { bound, inclusive, limit } = problem;
      const text = typeof limit === "object" && Number.isFinite(limit.getTime()) ? limit.toISOString() : literal(limit);
      return messages.range({ bound, inclusive, limit: text, isDate: typeof limit === "object" });
    }
    case "size":
      return messages.size({ bound: problem.bound, limit: problem.limit, unit: problem.unit });
    case "multiple-of":
      return messages.multipleOf(literal(problem.divisor));
    case "format":
      return messages.format(visible(shorten(problem.format, 200)));
    case "pattern": {
      const { description = "", examples = [] } = problem;
      if (!description && !examples[0]) return messages.pattern(patternText(problem, 200));
      return messages.describedPattern(
        ownWords(shorten(description.trim().replace(/\.?(\n.*|$)/s, ""), 200)),
        examples.slice(0, 3).map(constantText),
      );
    }
    case "substring":
      return messages.substring(problem.position, literal(problem.text));
    case "duplicates":
      return duplicates(voice, problem.groups, voice.mask.faultPlace(problem));
    case "contains":
      return messages.contains({
        spec: problem.spec,
        bound: problem.bound,
        limit: problem.limit,
        found: problem.found,
      });
    case "forbidden": {
      if (!problem.values) return messages.forbidden(problem.spec);
      const values = problem.values.slice(0, LONGEST_SET).map(constantText);
      return messages.forbiddenValues(values, problem.values.length - values.length);
    }
    case "same-as":
      return (problem.negated ? messages.notSameAs : messages.sameAs)(pathText(problem.other));
    case "conflicting-keys":
      return messages.conflictingKeys(problem.keys.slice(0, MOST_KEYS).map(keyName), problem.allow);
    case "ambiguous":
      return messages.ambiguous(problem.matches.slice(0, MOST_OPTIONS));
    case "missing-items": {
      const { path, target, value, via } = problem;
      const next = problem.next.slice(0, MOST_OPTIONS).map(({ name, expected, custom }) => {
        const item = { ...(expected ?? { kind: "predicate" }), path, target, value, via, message: "" } as const;
        const message = custom === undefined ? expected && voice.part(item, path) : ownWords(custom);
        return { name: name && keyName(name), message };
      });
      return (problem.before ? messages.missingBefore : messages.missingItems)(next);
    }
    case "extra-items":
      return messages.extraItems(problem.count);
    case "predicate":
      return problem.isTag ? messages.unknownTag : messages.predicate(predicateName(problem) || undefined);
    case "alternatives": {
      const options = problem.options.slice(0, MOST_OPTIONS).map((option) => {
        const parts = option.slice(0, MOST_OPTIONS).map((part) => voice.part(part, problem.path));
        return messages.allOf(parts.length < option.length ? [...parts, "..."] : parts);
      });
      return shorten(messages.anyOf(options, problem.options.length - options.length), 2 * LONGEST_CUSTOM);
    }
    default:
      // A kind from a later version, or a problem made by hand.
      return visible((problem satisfies never as Problem).message);
  }
}

/** Text can be a valid date and still no `Date`. */
function dateNames({ mask }: Voice, problem: Problem & { kind: "type" }): string[] {
  const isDate = builtinTag(mask.faultPlace(problem).value) === "Date";
  return problem.expected.map((type) => (type === "date" && !isDate ? "Date" : type));
}

function typeNames(voice: Voice, types: readonly string[]): string[] {
  return types.map((type) => voice.messages.typeName(visible(type)));
}

function oneOf(voice: Voice, problem: Problem & OneOfFact): string {
  const { allowed, types = [] } = problem;
  if (allowed.length === 0 && types.length === 0) return voice.messages.forbidden();
  let values = allowed;
  if (allowed.length > LONGEST_SET) {
    const place = problem.target === "key" ? new Place(problem.value) : voice.mask.faultPlace(problem);
    values = voice.members(allowed, voice.mask.hides(place) ? undefined : place.value, problem.suggestion);
  }
  const texts = values.map(constantText);
  return voice.messages.oneOf({
    values: texts,
    more: allowed.length - texts.length,
    types: typeNames(voice, types),
  });
}

function duplicates(voice: Voice, groups: readonly (readonly number[])[], list: Place): string {
  const shown = groups.slice(0, MOST_DUPLICATES).map((group) => {
    const positions = group.slice(0, LONGEST_SET).map((position) => pathText([position]));
    if (positions.length < group.length)
      positions.push(voice.messages.skipped(group.length - positions.length, "items"));
    return { value: voice.valueText(list.child(group[0])), positions };
  });
  return voice.messages.duplicates(shown, groups.length - shown.length);
}
