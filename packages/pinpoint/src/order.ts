import type { Place } from "@expounder/values";
import { comparePlaces } from "@expounder/values";
import type { Finding } from "./finding.js";
import { type Location, locate } from "./locate.js";

/** The findings of one problem: a single one, or all the missing keys of one object. */
export interface Entry {
  readonly group: readonly [Finding, ...Finding[]];
  readonly location: Location;
}

/** Gathers findings into problems, in the order of their places in the value. */
export function inOrder(findings: readonly Finding[]): Entry[] {
  const entries: Entry[] = [];
  const missing = new Map<Place, Finding[]>();
  for (const finding of findings) {
    const { kind, at } = finding.fault;
    const others = kind === "missing-key" ? missing.get(at) : undefined;
    if (others) others.push(finding);
    else {
      const group: [Finding] = [finding];
      if (kind === "missing-key") missing.set(at, group);
      entries.push({ group, location: locationOf(finding) });
    }
  }
  return entries.sort((a, b) => comparePlaces(a.location.place, b.location.place) || rank(a) - rank(b));
}

const KIND_ORDER = ["type", "one-of", "missing-key", "missing-one-of", "format", "size", "range", "pattern"];

/** A fixed order at one place, since validators differ in the order of their checks. */
function rank({ group, location }: Entry): number {
  const index = KIND_ORDER.indexOf(group[0].fault.kind);
  return location.target === "key" ? -1 : index < 0 ? KIND_ORDER.length : index;
}

function locationOf({ fault }: Finding): Location {
  const { at } = fault;
  const isBannedKey = fault.kind === "forbidden" && !fault.spec && at.link === "step" && at.parent?.kind === "object";
  return locate(fault.kind === "unknown-key" || isBannedKey ? at.asKey() : at);
}
