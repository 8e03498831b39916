import { weakMemo } from "../collections.js";
import type { OneOfFact } from "../model/facts.js";
import type { Problem } from "../model/problem.js";
import { REDACTED } from "../secrets/mask.js";
import { patternText } from "../shape/notation.js";
import { keyName, literal, pathText } from "../text/literal.js";
import { shorten, visible } from "../text/visible.js";
import { Place } from "../value/place.js";
import { english } from "./english.js";
import { LONGEST_CUSTOM, LONGEST_SET, MOST_DUPLICATES, MOST_KEYS, MOST_OPTIONS } from "./limits.js";
import type { Wording } from "./wording.js";

// The two commonest messages depend only on a list that belongs to the schema.
const englishTypes = weakMemo((types: readonly string[]) =>
  english.type(types.map((type) => english.typeName(visible(type)))),
);
const englishSet = weakMemo((allowed: readonly unknown[]) =>
  english.oneOf({ values: allowed.map((value) => literal(value)), more: 0, types: [] }),
);

/** The catalogue's sentence for a problem's facts. */
export function builtIn(wording: Wording, problem: Problem): string {
  const { messages } = wording;
  if (wording.hidesConstants(problem)) {
    return problem.kind === "one-of"
      ? messages.oneOf({ values: [REDACTED], more: 0, types: [] })
      : messages.forbiddenValues([REDACTED], 0);
  }
  switch (problem.kind) {
    case "type":
      return messages === english
        ? englishTypes(problem.expected)
        : messages.type(typeNames(wording, problem.expected));
    case "one-of":
      return oneOf(wording, problem);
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
      const text = typeof limit === "object" && Number.isFinite(limit.getTime()) ? limit.toISOString() : literal(limit);
      return messages.range({ bound, inclusive, limit: text, isDate: typeof limit === "object" });
    }
    case "size":
      return messages.size({ bound: problem.bound, limit: problem.limit, unit: problem.unit });
    case "multiple-of":
      return messages.multipleOf(literal(problem.divisor));
    case "format":
      return messages.format(visible(shorten(problem.format, 200)));
    case "pattern":
      return messages.pattern(patternText(problem, 200));
    case "substring":
      return messages.substring(problem.position, literal(problem.text));
    case "duplicates":
      return duplicates(wording, problem.groups, wording.faultPlace(problem));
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
      return (problem.negated ? messages.notSameAs : messages.sameAs)(pathText(problem.other));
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
        return { name: name && keyName(name), message: (expected ?? custom) ? wording.message(item) : undefined };
      });
      return (problem.before ? messages.missingBefore : messages.missingItems)(next);
    }
    case "extra-items":
      return messages.extraItems(problem.count);
    case "predicate":
      return messages.predicate(wording.predicateName(problem) || undefined);
    case "alternatives": {
      const options = problem.options.slice(0, MOST_OPTIONS).map((option) => {
        const parts = option.slice(0, MOST_OPTIONS).map((part) => wording.part(part, problem.path));
        return messages.allOf(parts.length < option.length ? [...parts, "..."] : parts);
      });
      return shorten(messages.anyOf(options, problem.options.length - options.length), 2 * LONGEST_CUSTOM);
    }
    default:
      // A kind from a later version, or a problem made by hand.
      return visible((problem satisfies never as Problem).message);
  }
}

function typeNames(wording: Wording, types: readonly string[]): string[] {
  return types.map((type) => wording.messages.typeName(visible(type)));
}

function oneOf(wording: Wording, problem: Problem & OneOfFact): string {
  const { allowed, types = [] } = problem;
  if (allowed.length === 0 && types.length === 0) return wording.messages.forbidden();
  if (wording.messages === english && types.length === 0 && allowed.length <= LONGEST_SET) return englishSet(allowed);
  let values = allowed;
  if (allowed.length > LONGEST_SET) {
    const place = problem.target === "key" ? new Place(problem.value) : wording.faultPlace(problem);
    values = wording.members(allowed, wording.mask.hides(place) ? undefined : place.value);
  }
  const texts = values.map((value) => literal(value));
  return wording.messages.oneOf({
    values: texts,
    more: allowed.length - texts.length,
    types: typeNames(wording, types),
  });
}

function duplicates(wording: Wording, groups: readonly (readonly number[])[], list: Place): string {
  const shown = groups.slice(0, MOST_DUPLICATES).map((group) => {
    const positions = group.slice(0, LONGEST_SET).map((position) => pathText([position]));
    if (positions.length < group.length)
      positions.push(wording.messages.skipped(group.length - positions.length, "items"));
    return { value: wording.valueText(list.child(group[0])), positions };
  });
  return wording.messages.duplicates(shown, groups.length - shown.length);
}
