import type { Place } from "@expounder/values";
import {
  commonAncestor,
  groupBy,
  isObject,
  literal,
  mergeTypeNames,
  nearestSpelling,
  uniqueBy,
} from "@expounder/values";
import { beforeChanges, type Finding, hasOwnWords, isMismatch, type MissingKeyFault, signature } from "./finding.js";
import type { Candidate } from "./tags.js";

type Option = readonly Finding[];

/**
 * Makes one list of the findings of equally likely branches: what they share stands alone, what
 * they ask of one place is merged, and the rest become alternatives (or is left out, for "shared").
 */
export function mergeBranches(at: Place, branches: readonly Candidate[], keep: "all" | "shared" = "all"): Option {
  const [first] = branches;
  if (!first) return [{ fault: { kind: "forbidden", at } }];
  if (branches.length === 1) return first.findings;

  const common = factorOut(
    branches.map((branch) => branch.findings),
    saying,
    mergeEqual,
  );
  const mismatches = factorOut(common.rest, mismatchPlace, mergeMismatches);
  const shared = [...common.merged, ...mismatches.merged];
  const options = uniqueBy(mismatches.rest, (option) => option.map(saying).sort().join());
  if (keep === "shared" || options.some((option) => option.length === 0)) return shared;
  return [...shared, ...tie(options)];
}

/** Two branches may ask for the same repair in different words of the author's. */
function saying(finding: Finding): string {
  return `${signature(finding)} ${finding.message}`;
}

/** Takes out of the options each finding that has a counterpart, by `keyOf`, in all of them. */
function factorOut(
  options: readonly Option[],
  keyOf: (finding: Finding) => unknown,
  merge: (counterparts: Option) => Finding,
): { merged: Finding[]; rest: Option[] } {
  const indexes = options.map((option) => groupBy(option, keyOf));
  const merged: Finding[] = [];
  const taken = new Set<Finding>();
  for (const key of indexes[0]?.keys() ?? []) {
    if (key === undefined || !indexes.every((index) => index.has(key))) continue;
    const counterparts = indexes.map((index) => index.get(key)?.[0] as Finding);
    merged.push(merge(counterparts));
    for (const finding of counterparts) taken.add(finding);
  }
  return { merged, rest: options.map((option) => option.filter((finding) => !taken.has(finding))) };
}

function mergeEqual(equal: Option): Finding {
  const chosen = equal.find((finding) => finding.suggestion) ?? (equal[0] as Finding);
  const { fault } = chosen;
  if (fault.kind === "unknown-key") {
    const known = new Set(
      equal.flatMap((finding) => (finding.fault.kind === "unknown-key" ? finding.fault.known : [])),
    );
    return { ...chosen, fault: { ...fault, known: [...known] } };
  }
  if (fault.kind !== "missing-key") return chosen;
  const shapes = new Set(equal.map((finding) => (finding.fault as MissingKeyFault).shape));
  if (shapes.size === 1) return chosen;
  const branches = [...shapes].flatMap((shape) => (shape ? [() => shape] : []));
  return { fault: { ...fault, shape: { unions: [branches] } } };
}

function mismatchPlace(finding: Finding): Place | undefined {
  return isMismatch(finding) && !hasOwnWords(finding) ? beforeChanges(finding.fault.at) : undefined;
}

/** "should be a string" and "should be a number" become "should be a string or a number". */
function mergeMismatches(mismatches: Option): Finding {
  const faults = mismatches.map((finding) => finding.fault);
  const at = beforeChanges((faults[0] as Finding["fault"]).at);
  const types = mergeTypeNames(
    faults.flatMap((fault) =>
      fault.kind === "type" ? fault.expected : fault.kind === "one-of" ? (fault.types ?? []) : [],
    ),
  );
  const constants = faults.flatMap((fault) => (fault.kind === "one-of" ? fault.allowed : []));
  const allowed = uniqueBy(constants, (value) => (isObject(value) ? `object ${literal(value, 2000)}` : value)).filter(
    (value) => !types.includes(value === null ? "null" : typeof value),
  );
  if (allowed.length === 0) return { fault: { kind: "type", at, expected: types } };
  if (types.includes("null")) allowed.push(null);
  const others = types.filter((type) => type !== "null");
  return {
    fault: { kind: "one-of", at, allowed, ...(others.length > 0 && { types: others }) },
    suggestion: nearestSpelling(at.value, allowed),
  };
}

function tie(tied: readonly Option[]): Option {
  const flat = tied.flatMap((option) => {
    const only = option.length === 1 ? option[0] : undefined;
    return only?.fault.kind === "alternatives" && !hasOwnWords(only) ? only.fault.options : [option];
  });
  const options = mergeLoneMismatches(uniqueBy(flat, (option) => option.map(saying).join()));
  if (options.length === 1) return options[0] as Option;

  const faults = options.flat().map((finding) => finding.fault);
  const at = faults.map((fault) => fault.at).reduce(commonAncestor);
  const isOneKey = faults.length === options.length && faults.every((fault) => fault.at === at);
  const keys = faults.map((fault) =>
    fault.kind === "missing-key" ? [fault] : fault.kind === "missing-one-of" && fault.keys,
  );
  if (isOneKey && keys.every((list) => list !== false)) {
    return [{ fault: { kind: "missing-one-of", at, keys: uniqueBy(keys.flat(), (missing) => missing.key) } }];
  }
  // Each branch takes one of some keys and refuses the rest.
  const refused = [...new Set(faults.map((fault) => fault.at))].sort((a, b) => a.position - b.position);
  const areRivals = faults.every((fault) => fault.kind === "unknown-key" && fault.at.parent === at);
  if (
    areRivals &&
    refused.length === options.length &&
    options.every((option) => option.length === refused.length - 1)
  ) {
    return [{ fault: { kind: "conflicting-keys", at, keys: refused.map(({ step }) => step), allow: "one" } }];
  }
  return [{ fault: { kind: "alternatives", at, options } }];
}

function mergeLoneMismatches(options: readonly Option[]): Option[] {
  const groups = groupBy(options, (option) => (option.length === 1 && mismatchPlace(option[0] as Finding)) || option);
  const merged = [...groups.values()].map((group) =>
    group.length > 1 ? [mergeMismatches(group.flat())] : (group[0] as Option),
  );
  // Beside an author's own message, "or should be null" is only noise.
  const isNull = ([only, more]: Option): boolean =>
    !more &&
    only?.fault.kind === "type" &&
    !only.fault.isKept &&
    !hasOwnWords(only) &&
    only.fault.expected.join() === "null";
  return merged.length > 1 && merged.flat().some(hasOwnWords) ? merged.filter((option) => !isNull(option)) : merged;
}
