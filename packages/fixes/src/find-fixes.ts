import type { Budget, Draft, Fix, Problem, Shape, Subject, Writable } from "@expounder/model";
import { possibleParts } from "@expounder/model";
import { comparePlaces, type Place, UNKNOWN, uniqueBy } from "@expounder/values";
import { dateAdvice } from "./advice/dates.js";
import { uuidAdvice } from "./advice/uuid.js";
import { wholeValueAdvice } from "./advice/whole-values.js";
import { keySpelling } from "./keys/key-spelling.js";
import { withMissingKeysMended } from "./keys/missing-keys.js";
import { withNestingMended } from "./nesting/one-mistake.js";
import { fixOf, type Search, searchIn } from "./search.js";
import { optionalNull } from "./values/optional-null.js";
import { valueFixes } from "./values/value-fixes.js";

/** Each kind of advice on a text, where there is no edit. */
const ADVICE: readonly ((problem: Problem, text: string) => string | undefined)[] = [dateAdvice, uuidAdvice];

/** The problems that another value would mend. */
const OF_VALUE = /^(type|one-of|format|pattern|substring|size|alternatives)$/;

/** Gives problems their fixes, and makes one problem of those that one fix mends. It runs no validator. */
export function findFixes(found: readonly Draft[], subject: Subject, budget: Budget): readonly Draft[] {
  try {
    return withFixes(found, subject, budget);
  } catch {
    // Some values throw when they are looked into, as a revoked proxy does. Their problems stand without fixes.
    return found;
  }
}

function withFixes(found: readonly Draft[], subject: Subject, budget: Budget): readonly Draft[] {
  const { root } = subject;
  const search = searchIn(subject, budget);
  const own = found.map((problem) => withOwnFixes(problem, root.at(problem.path), search));
  const isWhole = ({ fixes }: Draft): boolean => fixes?.[0]?.kind === "await" || fixes?.[0]?.kind === "entries";
  const distinct = own.some(isWhole)
    ? uniqueBy(own, (problem) => (isWhole(problem) ? root.at(problem.path) : problem))
    : own;
  if (root.value === UNKNOWN || !subject.shape) return distinct;
  const problems = withMissingKeysMended(withNestingMended(distinct, search), search);
  return problems === distinct
    ? problems
    : problems.toSorted((a, b) => comparePlaces(root.at(a.path), root.at(b.path)));
}

function withOwnFixes(problem: Writable<Draft>, place: Place, search: Search): Draft {
  if (problem.became || problem.keyPath || place.value === UNKNOWN) return problem;
  const whole = problem.target === "value" && !place.kind ? wholeValueAdvice(place.value) : undefined;
  if (whole && problem.kind !== "predicate") problem.fixes = [fixOf(whole, false)];
  else {
    const fixes =
      problem.target === "key"
        ? [keySpelling(problem, place, search) ?? []].flat()
        : fixesOfValue(problem, place, search);
    const [edit] = fixes[0]?.edits ?? [];
    if (fixes[0]?.kind === "spelling" && edit)
      problem.suggestion = edit.op === "replace" ? edit.value : edit.path.at(-1);
    if (fixes.length > 0) problem.fixes = fixes;
  }
  for (const part of problem.kind === "alternatives" ? problem.options.flat() : [problem]) {
    if (part.kind === "type" && part.path.length === place.depth) describeContainer(part, place, search);
  }
  return problem;
}

/** "should be an object" is no help without the keys. */
function describeContainer(problem: Draft & { kind: "type" }, place: Place, search: Search): void {
  if (!problem.expected.some((type) => type === "object" || type === "array")) return;
  const wanted = search.wanted(place);
  const containers = possibleParts(wanted).filter(
    ({ fields, rest, items, prefix }) => fields?.size || (rest ?? items ?? prefix),
  );
  if (containers.length > 0)
    problem.pending = { ...problem.pending, shapes: containers.length > 1 ? [wanted] : containers };
}

function fixesOfValue(problem: Problem, place: Place, search: Search): Fix[] {
  if (!OF_VALUE.test(problem.kind) || (problem.kind === "size" && place.kind)) return [];
  const { value, path } = place;
  const omission = optionalNull(place, search);
  if (omission) return [omission];
  // The only item of a list may be what belongs in the list's place.
  const list =
    problem.kind === "type" && place.parent?.kind === "array" && place.parent.size === 1 ? place.parent : undefined;
  if (list && search.subject.stopAt(list).parts.some(({ unions }) => unions?.length) && search.fit(value, list) > 0)
    return [fixOf("unlist", true, { op: "replace", path: list.path, value })];
  const size = problem.kind === "one-of" ? problem.allowed.length : 0;
  const fixes =
    size > 20 && !search.budget.spend(size) ? [] : valueFixes(place, wantedBy(problem, place, search), search);
  // A spelling that only another branch knows would contradict the message.
  const isAllowed = ({ kind, edits: [edit] }: Fix): boolean =>
    kind !== "spelling" ||
    problem.kind !== "one-of" ||
    (edit?.op === "replace" && problem.allowed.includes(edit.value));
  if (fixes.length > 0 && fixes.every(isAllowed)) return fixes;
  // A pattern may be a set in disguise.
  if (problem.suggestion !== undefined)
    return [fixOf("spelling", problem.kind === "pattern", { op: "replace", path, value: problem.suggestion })];
  const advice =
    typeof value === "string" && value.length < 100
      ? ADVICE.map((rule) => rule(problem, value)).find(Boolean)
      : undefined;
  return advice ? [fixOf(advice, false)] : [];
}

/** Where the schema is not known, the problem says enough. */
function wantedBy(problem: Problem, place: Place, search: Search): Shape {
  if (search.subject.stopAt(place).parts.some(({ types, values }) => types ?? values)) return search.wanted(place);
  if (problem.kind === "one-of")
    return { unions: [[() => ({ values: problem.allowed }), () => ({ types: problem.types ?? [] })]] };
  if (problem.kind === "type") return { types: problem.expected };
  return problem.kind === "format" || problem.kind === "pattern" ? { types: ["string"], rules: [problem] } : {};
}
