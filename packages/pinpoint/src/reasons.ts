import type { Reason } from "@expounder/model";
import { uniqueBy } from "@expounder/values";
import { conditionsOf, type Finding } from "./finding.js";

/** Why a conditional rule applied to a finding. */
export function reasonsOf(finding: Finding): Reason[] {
  if (!finding.scopes) return [];
  const spoken = conditionsOf(finding).filter(({ silent, at }) => !silent && at !== finding.fault.at);
  const conditions = spoken.some(({ at }) => at.exists) ? spoken.filter(({ at }) => at.exists) : spoken;
  const byValue = new Set(conditions.filter(({ on }) => on === "value").map(({ at }) => at));
  return uniqueBy(conditions, ({ at }) => at).map(({ at }) => ({
    path: at.path,
    test: !at.exists ? "absent" : byValue.has(at) ? "equals" : "present",
  }));
}

/** The reasons of several findings, if they all have the same. */
export function sharedReasons(group: readonly Finding[]): readonly Reason[] {
  const first = group[0] as Finding;
  if (conditionsOf(first).length === 0) return [];
  const keyOf = (finding: Finding): string =>
    conditionsOf(finding)
      .map(({ at }) => at.id)
      .join();
  return group.every((finding) => keyOf(finding) === keyOf(first)) ? reasonsOf(first) : [];
}
