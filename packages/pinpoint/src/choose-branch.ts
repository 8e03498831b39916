import type { Shape, ShapesAt } from "@expounder/model";
import { certainParts, knowsKey, possibleParts } from "@expounder/model";
import type { Place } from "@expounder/values";
import { isWithin, nearestSpelling } from "@expounder/values";
import { beforeChanges, type Finding, repairPlace } from "./finding.js";
import { mergeBranches } from "./merge-branches.js";
import { discardCost, isOtherType, totalCost } from "./repair-cost.js";
import { type Candidate, findTags, type Tag, tagFinding, tagValues } from "./tags.js";

/** Going against a tag that matches another branch outweighs any likely number of ordinary repairs. */
const AGAINST_TAG = 100;
const AGAINST_NEAR_TAG = 10;
/** A branch that has no use for a tag which matches another. */
const BESIDE_TAG = 2;
/** A key that another branch knows, and this one does not. */
const IGNORED_KEY = 0.6;
const SAME_COST = 0.05;

/** The findings of the branch that was meant: the one that needs the cheapest repair. */
export function chooseBranch(at: Place, branches: readonly Candidate[], shapesAt: ShapesAt): readonly Finding[] {
  const possible = orAll(branches, (branch) => !allowsNothing(branch, at));
  const clear = orAll(possible, (branch) => !isOpaque(branch, at));
  const findings = chooseAmong(at, clear, shapesAt);
  // A check that we cannot see into is no evidence either way. It stays an option unless a fault lies further in.
  const isWhole = findings.every(
    ({ fault, suggestion }) => beforeChanges(fault.at) === beforeChanges(at) && !suggestion,
  );
  if (clear.length === possible.length || !isWhole) return findings;
  const first = possible.indexOf(clear[0] as Candidate);
  return mergeBranches(
    at,
    possible.flatMap((branch, index) => (index === first ? [{ findings }] : clear.includes(branch) ? [] : [branch])),
  );
}

function isOpaque({ findings, shape }: Candidate, at: Place): boolean {
  const isTyped =
    shape !== undefined && certainParts(shape).some(({ types, values, fields }) => types ?? values ?? fields);
  return (
    shape !== undefined && !isTyped && findings.every(({ fault }) => fault.kind === "predicate" && fault.at === at)
  );
}

function chooseAmong(at: Place, possible: readonly Candidate[], shapesAt: ShapesAt): readonly Finding[] {
  const candidates = possible.filter((branch) => !branch.findings.some((finding) => isOtherType(finding, at)));
  if (candidates.length === 0) return mergeBranches(at, possible);
  if (!at.kind) return mergeBranches(at, forPlainValue(at, candidates, possible));
  if (candidates.length === 1) return (candidates[0] as Candidate).findings;

  const tags = findTags(at, candidates);
  const evidence = ignoredKeyCosts(at, candidates, shapesAt(at));
  for (const tag of tags) addTagCosts(evidence, tag, candidates);
  const cheapest = (among: readonly Candidate[], counts: (finding: Finding) => boolean): Candidate[] =>
    least(among, (branch) => (evidence.get(branch) ?? 0) + totalCost(branch.findings.filter(counts)));

  const best = cheapest(candidates, () => true);
  const unsettled = tags.find(
    ({ place, matching }) => matching.length === 0 && best.every((branch) => tagFinding(branch, place)),
  );
  // With no tag or key to go by, a branch is no likelier for needing fewer keys.
  const isAbsent = ({ fault }: Finding): boolean => fault.kind === "missing-key" && fault.at === at;
  const isTypo = ({ fault, suggestion }: Finding): boolean =>
    suggestion !== undefined && fault.kind === "unknown-key" && fault.at.parent === at;
  // The keys that were written, misspelled ones too, say more than what is wrong under them.
  const byKeys = (among: readonly Candidate[]): Candidate[] =>
    least(among, (branch) => (evidence.get(branch) ?? 0) - IGNORED_KEY * branch.findings.filter(isTypo).length);
  if (!unsettled) {
    const lacking = candidates.filter(({ findings }) => findings.every((found) => isAbsent(found) || isTypo(found)));
    const isOpen = best.some(({ findings }) => findings.every(isAbsent)) && best.every((one) => lacking.includes(one));
    return mergeBranches(at, isOpen ? byKeys(lacking) : best);
  }
  const rivals = unsettled.users.filter((user) => tagFinding(user, unsettled.place));
  const likely = cheapest(byKeys(rivals), (finding) => !isAbsent(finding));
  return reportTag(at, unsettled, likely.length > 0 ? likely : best, evidence);
}

function orAll<T>(items: readonly T[], test: (item: T) => boolean): readonly T[] {
  const kept = items.filter(test);
  return kept.length > 0 ? kept : items;
}

function least<T>(items: readonly T[], costOf: (item: T) => number): T[] {
  const costs = items.map(costOf);
  const lowest = costs.reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY);
  return items.filter((_, index) => (costs[index] as number) - lowest < SAME_COST);
}

function allowsNothing({ findings }: Candidate, at: Place): boolean {
  return findings.some(({ fault }) => fault.kind === "forbidden" && fault.spec === undefined && fault.at === at);
}

/**
 * A string that fails on its length, or a number on its range, was meant for its branch. A string
 * that is not one of some constants, or fails a pattern or a predicate, may as well have been meant for any other.
 */
function forPlainValue(at: Place, sameType: readonly Candidate[], all: readonly Candidate[]): readonly Candidate[] {
  const failsOn = (branch: Candidate, kinds: readonly string[]): boolean =>
    branch.findings.some(({ fault }) => kinds.includes(fault.kind) && beforeChanges(fault.at) === beforeChanges(at));
  if (sameType.some((branch) => branch.findings.some((finding) => finding.suggestion))) {
    return orAll(sameType, (branch) => failsOn(branch, ["one-of"]));
  }
  const isEmptyCase = ({ findings }: Candidate): boolean =>
    findings.every(
      ({ fault }) => fault.kind === "type" && fault.expected.every((type) => /^(null|undefined)$/.test(type)),
    );
  if (sameType.every((branch) => failsOn(branch, ["one-of"]))) return all;
  if (sameType.every((branch) => failsOn(branch, ["one-of", "pattern", "predicate"]))) {
    return all.filter((branch) => !isEmptyCase(branch));
  }
  return least(sameType, (branch) => totalCost(branch.findings));
}

function addTagCosts(
  costs: Map<Candidate, number>,
  { place, users, matching, near }: Tag,
  candidates: readonly Candidate[],
): void {
  const favoured = new Set(matching.length > 0 ? matching : near);
  const using = new Set(users);
  for (const branch of favoured.size > 0 ? candidates : []) {
    if (favoured.has(branch)) continue;
    const isAgainst = using.has(branch) || tagFinding(branch, place) !== undefined;
    const cost = !isAgainst ? BESIDE_TAG : matching.length > 0 ? AGAINST_TAG : AGAINST_NEAR_TAG;
    costs.set(branch, (costs.get(branch) ?? 0) + cost);
  }
}

/** An author writes keys for a purpose, so a branch pays for each that only its rivals have a use for. */
function ignoredKeyCosts(
  at: Place,
  candidates: readonly Candidate[],
  around: readonly Shape[],
): Map<Candidate, number> {
  const costs = new Map<Candidate, number>();
  const described = candidates.filter((branch): branch is Candidate & { shape: Shape } => branch.shape !== undefined);
  // A key that is declared beside the union is of use whichever branch was meant.
  const isOwner = (part: Shape): boolean =>
    part.unions?.some((union) => union.some((branch) => branch() === described[0]?.shape)) === true;
  const outside = [...around, ...around.flatMap(possibleParts).filter(isOwner)].flatMap(certainParts);
  for (const key of at.keys.slice(0, 200)) {
    const isShared = outside.some((part) => part.fields?.has(key));
    const strangers = described.filter(({ shape }) => !knowsKey(shape, key));
    if (strangers.length === described.length) continue;
    const place = at.child(key);
    // However many of its values are wrong, it is cheaper to mend a key than to ignore it.
    const under = (branch: Candidate): number =>
      totalCost(branch.findings.filter(({ fault }) => isWithin(fault.at, place)));
    const mending = Math.min(...described.filter((branch) => !strangers.includes(branch)).map(under));
    for (const branch of strangers) {
      const refusal = branch.findings.find(({ fault }) => fault.at === place && fault.kind === "unknown-key");
      // A key that another branch knows is no typo; one that is refused is already paid for.
      const unpaid = refusal
        ? refusal.suggestion
          ? IGNORED_KEY + discardCost(place)
          : 0
        : Math.min(1, discardCost(place) / 2);
      // A shared key favours no branch, but a mere slip in it must not count against those that look at it.
      const cost = isShared ? (mending < 1 ? mending : 0) : IGNORED_KEY + Math.max(unpaid, mending - under(branch));
      costs.set(branch, (costs.get(branch) ?? 0) + cost);
    }
  }
  return costs;
}

/** Reports a wrong or absent tag with every value it may take, and no more than is known besides. */
function reportTag(
  at: Place,
  { place, users }: Tag,
  likely: readonly Candidate[],
  evidence: ReadonlyMap<Candidate, number>,
): readonly Finding[] {
  const [first] = likely as [Candidate];
  const complaint = tagFinding(first, place) as Finding;
  const lowest = Math.min(...likely.map((branch) => evidence.get(branch) ?? 0));
  const open = users.filter((user) => (evidence.get(user) ?? 0) < lowest + AGAINST_TAG / 2);
  const allowed = [...new Set(open.flatMap((user) => tagValues(user, place) ?? []))];
  const suggestion = place.exists ? nearestSpelling(place.value, allowed) : undefined;
  const { custom } = complaint.fault;
  const tag: Finding = place.exists
    ? { fault: { kind: "one-of", at: place, allowed }, suggestion }
    : { fault: { kind: "missing-key", at, key: place.step, shape: { values: allowed }, custom } };

  const others = likely.map((branch) => ({
    findings: branch.findings.filter((finding) => repairPlace(finding) !== place),
  }));
  const rest = mergeBranches(at, others, "shared");
  if (!place.exists || suggestion) return [tag, ...rest];
  // Which keys belong depends on the tag, so only complaints that all branches share are certain.
  const isAboutKeys = ({ fault }: Finding): boolean =>
    (fault.kind === "missing-key" && fault.at === at) || (fault.kind === "unknown-key" && fault.at.parent === at);
  const certain = mergeBranches(at, open, "shared").filter(isAboutKeys);
  return [tag, ...rest.filter((finding) => !isAboutKeys(finding) || finding.suggestion), ...certain];
}
