import { cached } from "../cache.js";
import { declaredKeys } from "../shape/navigate.js";
import { nearestSpelling } from "../text/spelling.js";
import type { Place } from "../value/place.js";
import { conditionsOf, type Finding, type ShapesAt } from "./finding.js";

/** Turns a missing key and a stray key that is spelled almost like it into one finding, at the stray. */
export function pairTypos(findings: readonly Finding[], shapesAt: ShapesAt): readonly Finding[] {
  const refused = new Map<Place, Finding>();
  const faulted = new Set<Place>();
  for (const finding of findings) {
    if (finding.fault.kind === "unknown-key") refused.set(finding.fault.at, finding);
    else faulted.add(finding.fault.at);
  }
  const strays = new Map<Place, Set<unknown>>();
  const paired = new Map<Place, Finding>();
  const supplied = new Set<Place>();

  const strayKeys = (object: Place): Set<unknown> => {
    const shapes = shapesAt(object);
    // With no schema to ask, a key whose value was found at fault is evidently a known one.
    const isKnown = (key: unknown): boolean =>
      shapes.length > 0 ? shapes.some((shape) => declaredKeys(shape).has(key)) : faulted.has(object.child(key));
    return new Set(object.keys.filter((key) => (refused.size > 0 && refused.has(object.child(key))) || !isKnown(key)));
  };

  const pair = (object: Place, meant: unknown, cause: Finding): boolean => {
    if (supplied.has(object.child(meant))) return true;
    const candidates = cached(strays, object, () => strayKeys(object));
    const written = nearestSpelling(meant, candidates)?.meant;
    if (written === undefined) return false;
    const at = object.child(written);
    const refusal = refused.get(at);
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

/** Adds the key or value that was probably meant. A key that is already there is never suggested. */
export function suggestSpellings(findings: readonly Finding[]): readonly Finding[] {
  return findings.map((finding) => {
    const suggestion = finding.suggestion ? undefined : suggestionFor(finding);
    return suggestion ? { ...finding, suggestion } : finding;
  });
}

function suggestionFor({ fault }: Finding): { meant: unknown } | undefined {
  if (fault.kind === "one-of" && fault.at.link !== "key") return nearestSpelling(fault.at.value, fault.allowed);
  if (fault.kind !== "one-of" && fault.kind !== "unknown-key") return undefined;
  const entry = fault.kind === "one-of" ? fault.at.parent : fault.at;
  const present = new Set(entry?.parent && entry.parent.size < 1000 ? entry.parent.keys : []);
  const candidates = (fault.kind === "one-of" ? fault.allowed : fault.known).filter((key) => !present.has(key));
  const nearest = nearestSpelling(entry?.step, candidates);
  return nearest && present.size === 0 && entry?.parent?.keys.includes(nearest.meant) ? undefined : nearest;
}
