import type { Place } from "@expounder/values";
import { concatMap, groupBy, inherited, literal, sameData, uniqueBy } from "@expounder/values";
import { conditionsOf, type Finding, hasOwnWords, isMismatch, repairPlace, signature } from "./finding.js";

/** Keeps, of the findings at each place, those that do not merely repeat or follow from another. */
export function dropRepeats(findings: readonly Finding[]): readonly Finding[] {
  if (findings.length < 2) return findings;
  const byPlace = groupBy(findings, ({ fault }) => fault.at);
  return concatMap(byPlace.values(), (group) => (group.length === 1 ? group : essential(group)));
}

function essential(atOnePlace: readonly Finding[]): readonly Finding[] {
  const keys = atOnePlace.map(({ fault }) => (fault.kind === "missing-key" ? fault.key : undefined));
  if (!keys.includes(undefined) && new Set(keys).size === keys.length) return atOnePlace;
  // Of two equal findings, keep the one that says more, or else the one that holds under no condition.
  const worth = (finding: Finding): number =>
    (hasOwnWords(finding) ? 4 : 0) + (finding.suggestion ? 2 : 0) + (conditionsOf(finding).length === 0 ? 1 : 0);
  const distinct = [...groupBy(atOnePlace, signature).values()].map((equal) =>
    withAllMessages(
      equal.reduce((best, next) => (worth(next) > worth(best) ? next : best)),
      equal,
    ),
  );
  const kept = new Set(distinct);
  for (const finding of distinct) {
    const keepsOwnWords = (other: Finding): boolean =>
      !hasOwnWords(finding) ||
      hasOwnWords(other) ||
      isMismatch(other) ||
      (finding.fault.kind === "predicate" && isForm(other));
    const cause = [...kept].find(
      (other) =>
        other !== finding && other.fault.kind !== "missing-key" && explains(other, finding) && keepsOwnWords(other),
    );
    if (cause || filledByMissingKeys(finding, distinct)) kept.delete(finding);
  }
  return uniqueBy(kept, (finding) =>
    finding.fault.kind === "missing-key" ? finding : (finding.fault.custom ?? finding.message ?? finding),
  );
}

/** Several of the author's checks may each have something to say about one missing key. */
function withAllMessages(kept: Finding, equal: readonly Finding[]): Finding {
  const messages = new Set(equal.flatMap(({ fault }) => fault.custom ?? []));
  return messages.size < 2 ? kept : { ...kept, fault: { ...kept.fault, custom: [...messages].join("; ") } };
}

/** Whether a text lacks the form that it should have as a whole. A check that comes after that has read nonsense. */
function isForm({ fault }: Finding): boolean {
  return fault.kind === "format" || (fault.kind === "pattern" && /^\^(?!\(\?[=!]).*\$$/.test(fault.pattern));
}

/** Whether repairing `cause` would also repair `effect`, or make it moot. */
function explains({ fault: cause }: Finding, { fault: effect }: Finding): boolean {
  if (cause.kind === "unknown-key") return true;
  if (effect.kind === "unknown-key") return false;
  switch (cause.kind) {
    case "forbidden":
      return cause.spec === undefined;
    case "one-of":
      if (effect.kind === "one-of") {
        const narrower = cause.allowed.every((value) => effect.allowed.some((other) => sameData(value, other)));
        return narrower && (cause.types === undefined || effect.types !== undefined);
      }
      return cause.types === undefined || effect.kind !== "type";
    case "type":
      if (effect.kind === "type") {
        const within = (type: string): boolean =>
          effect.expected.includes(type) || (type === "integer" && effect.expected.includes("number"));
        return cause.expected.every(within);
      }
      if (effect.kind === "one-of") return effect.types !== undefined;
      // 1.5 is no integer, and its being out of range is another matter.
      return !(effect.kind === "range" && typeof cause.at.value === "number");
    case "format":
    case "pattern":
      return effect.kind === "predicate"
        ? isForm({ fault: cause })
        : cause.kind === "format" && effect.kind === "pattern";
    case "range":
      if (effect.kind !== "range" || effect.bound !== cause.bound) return false;
      return cause.bound === "min" ? cause.limit > effect.limit : cause.limit < effect.limit;
    case "size":
      if (effect.kind !== "size") return false;
      if (cause.bound === "exact") return true;
      return effect.bound === cause.bound && (cause.bound === "min") === cause.limit > effect.limit;
    default:
      return false;
  }
}

/** "Too few keys" and "one of these keys" need no mention if adding the missing keys settles them. */
function filledByMissingKeys({ fault }: Finding, all: readonly Finding[]): boolean {
  if (fault.kind !== "missing-one-of" && fault.kind !== "size") return false;
  const missing = all.flatMap((other) => (other.fault.kind === "missing-key" ? [other.fault.key] : []));
  if (fault.kind === "missing-one-of") return fault.keys.some(({ key }) => missing.includes(key));
  const room = all.some((other) => other.fault.kind === "missing-one-of") ? 1 : 0;
  return fault.unit === "keys" && fault.bound === "min" && fault.at.size + missing.length + room >= fault.limit;
}

/** Drops what was found inside a value that has to go as a whole. */
export function dropInsideRemoved(findings: readonly Finding[]): readonly Finding[] {
  const isRemoval = ({ fault }: Finding): boolean =>
    fault.kind === "unknown-key" || (fault.kind === "forbidden" && fault.spec === undefined);
  if (findings.length < 2 || !findings.some(isRemoval)) return findings;
  const removed = new Set(findings.filter(isRemoval).map(({ fault }) => fault.at));
  const isInside = inherited<boolean>((place, above) => above === true || removed.has(place.parent as Place));
  return findings.filter(({ fault }) => !isInside(fault.at));
}

/**
 * Drops what a conditional rule found when the condition itself read a faulty value. With a
 * misspelled or missing tag, the wrong `then` or `else` applies, and its complaints are noise.
 */
export function dropMisledConditions(findings: readonly Finding[]): readonly Finding[] {
  if (!findings.some((finding) => conditionsOf(finding).length > 0)) return findings;
  const wrong = new Set<Place>();
  const absent = new Set<Place>();
  for (const finding of findings) {
    const { fault, suggestion } = finding;
    if (isMismatch(finding)) wrong.add(fault.at);
    else if (fault.kind === "missing-key") absent.add(repairPlace(finding));
    else if (fault.kind === "unknown-key" && suggestion && fault.at.parent) {
      absent.add(fault.at.parent.child(suggestion.meant));
    }
  }
  const kept = findings.filter((finding) => {
    const own = culpritPlace(finding);
    const conditions = conditionsOf(finding);
    const misleading = conditions.filter(({ at, on }) => absent.has(at) || (on === "value" && wrong.has(at)));
    return misleading.length === 0 || misleading.some(({ at }) => at === own);
  });
  // Two conditions can each blame the other's key.
  return kept.length > 0 ? kept : findings;
}

function culpritPlace(finding: Finding): Place {
  const { fault, suggestion } = finding;
  const isTypo = fault.kind === "unknown-key" && suggestion;
  return isTypo && fault.at.parent ? fault.at.parent.child(suggestion.meant) : repairPlace(finding);
}

/** Drops a doubt about a union, or a missed `contains`, that repairing the other findings would settle anyway. */
export function dropSettledTies(findings: readonly Finding[]): readonly Finding[] {
  const isTie = ({ fault }: Finding): boolean =>
    fault.kind === "alternatives" || fault.kind === "ambiguous" || fault.kind === "contains";
  if (findings.length < 2 || !findings.some(isTie)) return findings;
  const certain = findings.filter((finding) => !isTie(finding));
  const typos = certain.filter((finding) => finding.suggestion).slice(0, 1000);
  const signatures = new Set(certain.map(signature));
  const holders = new Set(
    certain.filter((finding) => isMismatch(finding) || finding.suggestion).map(({ fault }) => fault.at.parent),
  );
  return findings.filter(({ fault }) => {
    if (fault.kind === "contains") {
      // The item that it seeks is there, but misspelled.
      const isSought = ({ fault: { at }, suggestion }: Finding): boolean =>
        suggestion !== undefined &&
        (at.parent === fault.at || at.parent?.parent === fault.at) &&
        fault.spec.includes(literal(suggestion.meant));
      return fault.bound === "max" || fault.limit > 1 || !typos.some(isSought);
    }
    if (fault.kind === "ambiguous") return !holders.has(fault.at);
    return (
      fault.kind !== "alternatives" ||
      !fault.options.some((option) => option.every((part) => signatures.has(signature(part))))
    );
  });
}
