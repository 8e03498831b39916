import { amend, type Problem } from "@expounder/model";
import { isObject } from "@expounder/values";
import type { Finding, Notice } from "../reply/finding.js";

const repeated = new WeakSet<object>();

/** Notes the values of a key that came several times, where the schema asks for no list. */
export function markRepeated(values: readonly unknown[]): void {
  if (values.length > 1) repeated.add(values);
}

const isRepeated = ({ target, value }: Problem): boolean =>
  target === "value" && isObject(value) && repeated.has(value);

/** The validator saw a list, and calls it a wrong type. The client sent no list: it sent one key twice. */
export function namingRepeats(findings: readonly Finding[]): Finding[] {
  const named = new Set<string>();
  return findings.flatMap((finding): Finding[] => {
    if (finding.kind !== "explained" || !finding.explanation.problems.some(isRepeated)) return [finding];
    const { problems } = finding.explanation;
    const notices = problems.filter(isRepeated).flatMap(({ path, value }): Notice[] => {
      const place = JSON.stringify([finding.in, path]);
      if (named.has(place)) return [];
      named.add(place);
      const count = (value as unknown[]).length;
      return [{ kind: "notice", status: 400, in: finding.in, path, say: (messages) => messages.repeatedKey(count) }];
    });
    const others = problems.filter((problem) => !isRepeated(problem));
    if (others.length === 0) return notices;
    return [...notices, { ...finding, explanation: amend(finding.explanation, { problems: others }) }];
  });
}
