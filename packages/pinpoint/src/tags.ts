import type { Shape } from "@expounder/model";
import { certainParts, constantsOf, fieldShape } from "@expounder/model";
import type { Place } from "@expounder/values";
import { cached, sameData, weakMemo } from "@expounder/values";
import { type Finding, isMismatch, repairPlace } from "./finding.js";

/** A branch of a union, with its own unions already settled. */
export interface Candidate {
  readonly findings: readonly Finding[];
  readonly shape?: Shape;
}

/** The keys, or leading items, for which a shape allows only a fixed set of values. */
const tagsOf = weakMemo((shape: Shape): Map<unknown, readonly unknown[]> => {
  const tags = new Map<unknown, readonly unknown[]>();
  for (const part of certainParts(shape)) {
    for (const key of [...(part.fields?.keys() ?? []), ...(part.prefix?.keys() ?? [])]) {
      const field = fieldShape(shape, key);
      const values = field && constantsOf(field);
      if (values?.length) tags.set(key, values);
    }
    for (const [first, ...others] of part.unions ?? [])
      addSharedTags(
        tags,
        first?.(),
        others.map((other) => other()),
      );
  }
  return tags;
});

const open = new Set<Shape>();

/** A union inside a branch has a tag if each of its own branches has. */
function addSharedTags(tags: Map<unknown, readonly unknown[]>, first: Shape | undefined, others: Shape[]): void {
  if (!first || open.has(first)) return;
  open.add(first);
  try {
    for (const [key, values] of tagsOf(first)) {
      const sets = others.map((other) => tagsOf(other).get(key));
      if (!tags.has(key) && sets.every((set) => set !== undefined)) tags.set(key, [...values, ...sets.flat()]);
    }
  } finally {
    open.delete(first);
  }
}

/** The values that a branch takes for the tag at `place`, from its schema or else from its complaint. */
export function tagValues({ shape, findings }: Candidate, place: Place): readonly unknown[] | undefined {
  const declared = shape && tagsOf(shape).get(place.step);
  if (declared) return declared;
  for (const { fault } of findings) if (fault.kind === "one-of" && fault.at === place) return fault.allowed;
  return undefined;
}

/** A key whose value tells a union's branches apart. */
export interface Tag {
  readonly place: Place;
  /** The branches that take only fixed values there. */
  readonly users: readonly Candidate[];
  /** The users whose values include the one given. */
  readonly matching: readonly Candidate[];
  /** The users for which the given key or value is only misspelled. */
  readonly near: readonly Candidate[];
}

/** Finds the tags of a union at `at`: keys for which two branches take different fixed sets. */
export function findTags(at: Place, candidates: readonly Candidate[]): Tag[] {
  if (!at.kind) return [];
  const usersAt = new Map<Place, Set<Candidate>>();
  for (const candidate of candidates) {
    const note = (place: Place): unknown => cached(usersAt, place, () => new Set()).add(candidate);
    for (const key of candidate.shape ? tagsOf(candidate.shape).keys() : []) note(at.child(key));
    for (const { fault } of candidate.findings) if (fault.kind === "one-of" && fault.at.parent === at) note(fault.at);
  }
  const undescribed = candidates.filter((candidate) => !candidate.shape);
  const tags: Tag[] = [];
  for (const [place, userSet] of usersAt) {
    const users = [...userSet];
    const [first, ...others] = users.map((user) => tagValues(user, place));
    const faultOf = (user: Candidate): Finding | undefined => tagFinding(user, place);
    // Without shapes, a branch that does not complain of the tag is one that accepts it.
    const silent = undescribed.filter((candidate) => !userSet.has(candidate));
    if (others.every((values) => sameData(values, first)) && silent.length === 0) continue;
    tags.push({
      place,
      users,
      matching: place.exists ? [...users.filter((user) => !faultOf(user)), ...silent] : [],
      near: users.filter((user) => faultOf(user)?.suggestion),
    });
  }
  return tags;
}

/** A branch's complaint that the tag at `place` is wrong or absent. */
export function tagFinding({ findings }: Candidate, place: Place): Finding | undefined {
  return findings.find(
    (finding) => (isMismatch(finding) || finding.fault.kind === "missing-key") && repairPlace(finding) === place,
  );
}
