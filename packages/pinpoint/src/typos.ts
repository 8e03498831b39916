import type { Budget, Shape, ShapesAt, Subject } from "@expounder/model";
import { declaredKeys, keyPatterns, possibleParts } from "@expounder/model";
import type { Place } from "@expounder/values";
import { cached, inherited, nearestSpelling, typeNameOf } from "@expounder/values";
import { conditionsOf, type Finding } from "./finding.js";

/** Thousands of missing keys beside thousands of strays are no typos, and comparing them is quadratic. */
const MOST_COMPARISONS = 100_000;
const MOST_STRAYS = 1000;
const FEW_CHOICES = 20;

/** Turns a missing key and a stray key that is spelled almost like it into one finding, at the stray. */
export function pairTypos(findings: readonly Finding[], shapesAt: ShapesAt): readonly Finding[] {
  const lacksKey = (finding: Finding): boolean =>
    finding.fault.kind === "missing-key" || finding.fault.kind === "missing-one-of" || conditionsOf(finding).length > 0;
  if (!findings.some(lacksKey)) return findings;
  const refused = new Map<Place, Finding>();
  const faulted = new Set<Place>();
  for (const finding of findings) {
    if (finding.fault.kind === "unknown-key") refused.set(finding.fault.at, finding);
    else faulted.add(finding.fault.at);
  }
  const strays = new Map<Place, Set<unknown>>();
  const paired = new Map<Place, Finding>();
  const supplied = new Set<Place>();
  let comparisons = 0;

  const strayKeys = (object: Place): Set<unknown> => {
    const shapes = shapesAt(object);
    // With no schema to ask, a key whose value was found at fault is evidently a known one.
    const isKnown = (key: unknown): boolean =>
      shapes.length > 0 ? shapes.some((shape) => declaredKeys(shape).has(key)) : faulted.has(object.child(key));
    return new Set(
      object.keys
        .slice(0, MOST_STRAYS)
        .filter((key) => (refused.size > 0 && refused.has(object.child(key))) || !isKnown(key)),
    );
  };

  const pair = (object: Place, meant: unknown, cause: Finding): boolean => {
    if (supplied.has(object.child(meant))) return true;
    const candidates = cached(strays, object, () => strayKeys(object));
    comparisons += candidates.size;
    if (comparisons > MOST_COMPARISONS && candidates.size > 50) return false;
    const nearest = nearestSpelling(meant, candidates);
    if (!nearest) return false;
    const written = nearest.meant;
    const at = object.child(written);
    const refusal = refused.get(at);
    if (!refusal && nearest.distance >= 1 && !isLikelySlip(at, String(meant), shapesAt(object.child(meant))))
      return false;
    const fault = refusal?.fault ?? { kind: "unknown-key", at, known: [meant] };
    paired.set(at, { fault, scopes: refusal ? refusal.scopes : cause.scopes, suggestion: { meant } });
    candidates.delete(written);
    supplied.add(object.child(meant));
    return true;
  };

  const rest = findings.filter((finding) => {
    const { fault } = finding;
    if (fault.kind === "missing-key") return !pair(fault.at, fault.key, finding);
    if (fault.kind === "missing-one-of") return !fault.keys.some(({ key }) => pair(fault.at, key, finding));
    return true;
  });
  for (const finding of findings) {
    for (const { at, silent } of conditionsOf(finding)) {
      if (!at.exists && at.parent && !silent) pair(at.parent, at.step, { fault: finding.fault });
    }
  }
  if (paired.size === 0) return findings;
  return [...rest.filter(({ fault }) => !(fault.kind === "unknown-key" && paired.has(fault.at))), ...paired.values()];
}

/** In an open object, a key one letter off may be another word ("sort", "port"), so its value has to fit too. */
function isLikelySlip({ step, value }: Place, meant: string, shapes: readonly Shape[]): boolean {
  if (meant.length <= 4 && String(step).length === meant.length) return false;
  const types = shapes.flatMap(possibleParts).flatMap((part) => part.types ?? []);
  const actual = typeNameOf(value);
  return (
    types.length === 0 ||
    actual === "object" ||
    types.some((type) => type === actual || (type === "integer" && actual === "number"))
  );
}

/**
 * Where other keys are allowed too, a misspelled key has its value judged as one of those, and what
 * is then found in that value follows from the typo.
 */
export function blameMisspelledKeys(findings: readonly Finding[], { shapesAt, stopAt }: Subject): readonly Finding[] {
  const isUnderOtherKey = ({ fault }: Finding): boolean => {
    if (fault.at.depth > 8) return true;
    for (let above = fault.at.parent; above; above = above.parent) if (stopAt(above).takesOtherKeys) return true;
    return false;
  };
  if (!findings.some(isUnderOtherKey)) return findings;
  const typoAbove = inherited<Finding | null>((at, above = null) => {
    const { parent, step, link } = at;
    if (above || !parent || link !== "step" || typeof step !== "string" || !stopAt(parent).takesOtherKeys) return above;
    const known = shapesAt(parent).flatMap((shape) => [...declaredKeys(shape)]);
    const suggestion = known.includes(step) ? undefined : nearestAbsent(at, known);
    // "servers" beside "server" may well be a name that the author chose, so only a slip of the fingers counts.
    const isSlip = suggestion && step.length >= 5 && !isAffixed(step, String(suggestion.meant));
    return isSlip ? { fault: { kind: "unknown-key", at, known }, suggestion } : null;
  });
  const blamed = findings.map((finding) => (finding.suggestion ? finding : (typoAbove(finding.fault.at) ?? finding)));
  return [...new Set(blamed)];
}

function isAffixed(a: string, b: string): boolean {
  return a.startsWith(b) || a.endsWith(b) || /\d/.test(a) !== /\d/.test(b);
}

/** Adds the key or value that was probably meant. */
export function suggestSpellings(findings: readonly Finding[], shapesAt: ShapesAt, budget: Budget): readonly Finding[] {
  return findings.map((finding) => {
    const { fault } = finding;
    const choices =
      fault.kind === "one-of" ? fault.allowed.length : fault.kind === "unknown-key" ? fault.known.length : 0;
    // A few choices cost no more than the fault itself did. The last of the budget buys a list of any length.
    if (finding.suggestion || (choices > FEW_CHOICES && budget.steps === 0)) return finding;
    if (choices > FEW_CHOICES) budget.charge(choices);
    const suggestion = suggestionFor(finding, shapesAt);
    return suggestion ? { fault, scopes: finding.scopes, suggestion, message: finding.message } : finding;
  });
}

function suggestionFor({ fault }: Finding, shapesAt: ShapesAt): { meant: unknown } | undefined {
  const { at } = fault;
  if (fault.kind === "unknown-key") {
    const patterns = at.parent ? keyPatterns(shapesAt(at.parent)) : [];
    return nearestAbsent(
      at,
      patterns.length > 0 ? [...fault.known, ...patterns.flatMap(({ source }) => wordsOf(source))] : fault.known,
    );
  }
  if (fault.kind !== "one-of" && fault.kind !== "pattern") return undefined;
  const candidates = fault.kind === "one-of" ? fault.allowed : wordsOf(fault.pattern);
  return at.link === "key" && at.parent ? nearestAbsent(at.parent, candidates) : nearestSpelling(at.value, candidates);
}

/** A key that is already there is never suggested. */
function nearestAbsent({ step, parent }: Place, keys: readonly unknown[]): { meant: unknown } | undefined {
  const nearest = nearestSpelling(step, keys);
  if (!nearest || !parent?.child(nearest.meant).exists) return nearest;
  return nearestSpelling(
    step,
    keys.filter((key) => !parent.child(key).exists),
  );
}

/** The members of a pattern that is a set in disguise, such as `^(linux|macos)$`. */
function wordsOf(pattern: string): string[] {
  return pattern.match(/^\^\((?:\?:)?([\w|-]+)\)\$$/)?.[1]?.split("|") ?? [];
}
