import { uniqueBy } from "../collections.js";
import {
  type MissingKey,
  type Path,
  type Problem,
  type ProblemFacts,
  type Reason,
  withShape,
} from "../model/problem.js";
import { annotation, certainParts, childShapes, possibleParts } from "../shape/navigate.js";
import { notation, withoutCredential } from "../shape/notation.js";
import type { Shape } from "../shape/shape.js";
import { type Place, UNKNOWN } from "../value/place.js";
import { conditionsOf, type Finding, type MissingKeyFault, type ShapesAt, scopesOf } from "./finding.js";
import { comparePlaces, type Location, locate } from "./locate.js";

export interface ProblemContext {
  readonly shapesAt: ShapesAt;
  /** The one-line message for a problem that has all its facts. */
  readonly word: (problem: Problem) => string;
}

type Draft = { -readonly [Field in keyof Problem]: Problem[Field] };

const NONE: readonly never[] = Object.freeze([]);

/** Turns findings into the public model, in the order of their places in the value. */
export function toProblems(findings: readonly Finding[], context: ProblemContext): Problem[] {
  if (isInOrder(findings)) return findings.map((finding) => toProblem([finding], locationOf(finding), context));
  const entries: Entry[] = [];
  let missing: Map<Place, Finding[]> | undefined;
  for (const finding of findings) {
    const { kind, at } = finding.fault;
    const others = kind === "missing-key" ? missing?.get(at) : undefined;
    if (others) others.push(finding);
    else {
      const entry = { group: [finding], location: locationOf(finding) };
      if (kind === "missing-key") missing = (missing ?? new Map()).set(at, entry.group);
      entries.push(entry);
    }
  }
  entries.sort(compareEntries);
  return entries.map(({ group, location }) => toProblem(group, location, context));
}

/** Whether each finding has a place of its own after the one before, so that there is nothing to group or sort. */
function isInOrder(findings: readonly Finding[]): boolean {
  let last: Place | undefined;
  for (const { fault } of findings) {
    if (!fault.at.isInInput || (last && comparePlaces(last, fault.at) >= 0)) return false;
    last = fault.at;
  }
  return true;
}

interface Entry {
  readonly group: Finding[];
  readonly location: Location;
}

function compareEntries(a: Entry, b: Entry): number {
  return comparePlaces(a.location.place, b.location.place) || rank(a) - rank(b);
}

const KIND_ORDER = ["type", "one-of", "missing-key", "missing-one-of", "format", "size", "range", "pattern"];

/** A fixed order at one place, since validators differ in the order of their checks. */
function rank({ group, location }: Entry): number {
  const index = KIND_ORDER.indexOf((group[0] as Finding).fault.kind);
  return location.target === "key" ? -1 : index < 0 ? KIND_ORDER.length : index;
}

function locationOf({ fault }: Finding): Location {
  const { at } = fault;
  const isBannedKey = fault.kind === "forbidden" && !fault.spec && at.link === "step" && at.parent?.kind === "object";
  return locate(fault.kind === "unknown-key" || isBannedKey ? at.asKey() : at);
}

function toProblem(group: readonly Finding[], location: Location, context: ProblemContext): Problem {
  const finding = group[0] as Finding;
  const { place, target, became } = location;
  const { fault, suggestion, message } = finding;
  const { path } = place;
  const via = viaOf(finding);
  const value = target === "key" ? place.step : place.value === UNKNOWN ? undefined : place.value;
  // The commonest kind is one literal, which takes half the memory of an object that grows.
  const problem = (
    fault.kind === "type"
      ? { kind: fault.kind, expected: fault.expected, path, target, value, message: "", via }
      : withBase(factsOf(group, context), path, target, value, via)
  ) as Draft;
  if (suggestion) problem.suggestion = suggestion.meant;
  if (location.keyPath?.length) problem.keyPath = location.keyPath;
  if (became) problem.became = became;
  const because = fault.kind === "unknown-key" && suggestion ? [] : sharedReasons(group);
  if (because.length > 0) problem.because = because;
  if (fault.custom !== undefined && fault.kind !== "missing-key") problem.custom = fault.custom;
  if (fault.note !== undefined) problem.note = fault.note;
  problem.message = context.word(problem as Problem);
  if (message === undefined || problem.custom !== undefined) return problem as Problem;

  try {
    const text: unknown = typeof message === "string" ? message : message({ ...problem } as Problem);
    if (typeof text === "string" && text !== "") problem.custom = text;
  } catch {
    // A broken message function must not hide the failure, so the built-in wording stays.
  }
  problem.message = context.word(problem as Problem);
  return problem as Problem;
}

function withBase(
  facts: ProblemFacts,
  path: Path,
  target: Location["target"],
  value: unknown,
  via: readonly string[],
): Draft {
  const problem = facts as Draft;
  problem.path = path;
  problem.target = target;
  problem.value = value;
  problem.message = "";
  problem.via = via;
  return problem;
}

function viaOf(finding: Finding): readonly string[] {
  if (!finding.scopes) return NONE;
  return [...new Set(scopesOf(finding).flatMap((scope) => scope.shape?.name ?? []))];
}

function factsOf(group: readonly Finding[], context: ProblemContext): ProblemFacts {
  const { fault } = group[0] as Finding;
  switch (fault.kind) {
    case "missing-key": {
      const isShared = sharedReasons(group).length > 0;
      const keys = group.map((finding) =>
        missingKey(finding.fault as MissingKeyFault, isShared ? [] : reasonsOf(finding), context),
      );
      return { kind: "missing-keys", keys };
    }
    case "missing-one-of":
      return { kind: fault.kind, keys: fault.keys.map((missing) => missingKey(missing, [], context)) };
    case "alternatives":
      return { kind: fault.kind, options: fault.options.map((option) => toProblems(option, context)) };
    // A common kind is spelled out, since a loop over fields is several times slower.
    case "unknown-key":
      return { kind: fault.kind, known: fault.known };
    default: {
      const facts: Record<string, unknown> = {};
      for (const name in fault)
        if (name !== "at" && name !== "custom" && name !== "note") facts[name] = fault[name as keyof typeof fault];
      return facts as unknown as ProblemFacts;
    }
  }
}

function missingKey(fault: MissingKeyFault, because: readonly Reason[], { shapesAt }: ProblemContext): MissingKey {
  const shape = withoutCredential(fault.key, fault.shape ?? declaredElsewhere(shapesAt(fault.at), fault.key));
  const description = shape && annotation(shape, "description");
  const key: { -readonly [Field in keyof MissingKey]: MissingKey[Field] } = { key: fault.key };
  if (shape) key.spec = notation(shape);
  if (description) key.description = description;
  if (fault.custom !== undefined) key.custom = fault.custom;
  if (because.length > 0) key.because = because;
  return withShape(key, shape);
}

/** JSON Schema often requires a key in one place and describes it in another. */
function declaredElsewhere(shapes: readonly Shape[], key: unknown): Shape | undefined {
  for (const partsOf of [certainParts, possibleParts]) {
    const parts = shapes.flatMap(partsOf);
    const named = parts.filter((part) => part.fields?.has(key));
    const found = [...new Set(named.flatMap((part) => childShapes(part, key)))];
    if (found.length > 0) return found.length === 1 ? found[0] : { unions: [found.map((field) => () => field)] };
  }
  return shapes.flatMap(certainParts).flatMap((part) => childShapes(part, key))[0];
}

function reasonsOf(finding: Finding): Reason[] {
  if (!finding.scopes) return [];
  const spoken = conditionsOf(finding).filter(({ silent, at }) => !silent && at !== finding.fault.at);
  const conditions = spoken.some(({ at }) => at.exists) ? spoken.filter(({ at }) => at.exists) : spoken;
  const byValue = new Set(conditions.filter(({ on }) => on === "value").map(({ at }) => at));
  return uniqueBy(conditions, ({ at }) => at).map(({ at }) => ({
    path: at.path,
    test: !at.exists ? "absent" : byValue.has(at) ? "equals" : "present",
  }));
}

function sharedReasons(group: readonly Finding[]): readonly Reason[] {
  const first = group[0] as Finding;
  if (conditionsOf(first).length === 0) return NONE;
  const keyOf = (finding: Finding): string =>
    conditionsOf(finding)
      .map(({ at }) => at.id)
      .join();
  return group.every((finding) => keyOf(finding) === keyOf(first)) ? reasonsOf(first) : [];
}
