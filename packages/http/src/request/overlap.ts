import { amend, type Problem } from "@expounder/model";
import { groupBy } from "@expounder/values";
import type { Finding } from "../reply/finding.js";

function identityOf({ kind, path, message }: Problem): string {
  return JSON.stringify([kind, path, message]);
}

/** A group's schema and its route's may find the same mistake in one part. It is reported once, with the keys of both. */
export function withoutOverlap(findings: readonly Finding[]): readonly Finding[] {
  if (findings.length < 2) return findings;
  const all = findings.flatMap((finding) => (finding.kind === "explained" ? finding.explanation.problems : []));
  const versions = groupBy(all, identityOf);
  const merged = (problem: Problem): Problem[] => {
    const same = versions.get(identityOf(problem)) ?? [];
    if (same[0] !== problem) return [];
    if (problem.kind !== "unknown-key") return [problem];
    const known = [...new Set(same.flatMap((each) => (each.kind === "unknown-key" ? each.known : [])))];
    return [{ ...problem, known, suggestion: same.find((each) => each.suggestion !== undefined)?.suggestion }];
  };
  return findings.flatMap((finding) => {
    if (finding.kind !== "explained") return finding;
    const problems = finding.explanation.problems.flatMap(merged);
    return problems.length > 0 ? { ...finding, explanation: amend(finding.explanation, { problems }) } : [];
  });
}
