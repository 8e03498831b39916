import type { AllOf, AnyOf, Budget, Failure, Subject } from "@expounder/model";
import { storedMessage } from "@expounder/model";
import { concatMap } from "@expounder/values";
import { chooseBranch } from "./choose-branch.js";
import { beforeChanges, type Finding } from "./finding.js";
import { dropInsideRemoved, dropMisledConditions, dropRepeats, dropSettledTies } from "./knock-ons.js";
import { blameMisspelledKeys, pairTypos, suggestSpellings } from "./typos.js";

type Group = AllOf | AnyOf;

/** Reduces a tree of failures to one finding for each mistake. */
export function pinpoint(failures: readonly Failure[], schema: Subject, budget: Budget): readonly Finding[] {
  const { shapesAt } = schema;
  const settled = new Map<Group, readonly Finding[]>();

  const gather = (nodes: readonly Failure[]): Finding[] => {
    const findings: Finding[] = [];
    for (const node of nodes) {
      if (!isGroup(node)) findings.push({ fault: node });
      else for (const finding of settled.get(node) ?? []) findings.push(finding);
    }
    return findings;
  };

  const tidy = (nodes: readonly Failure[]): readonly Finding[] => {
    const spelled = suggestSpellings(pairTypos(gather(nodes), shapesAt), shapesAt, budget);
    return dropRepeats(dropInsideRemoved(dropMisledConditions(spelled)));
  };

  const settle = (group: Group): readonly Finding[] => {
    if (group.kind === "all-of") return withinScope(group, gather(group.failures));
    const branches = group.branches.map(({ failures, shape }) => ({ findings: tidy(failures), shape }));
    const findings = chooseBranch(group.at, branches, shapesAt);
    return group.custom === undefined ? findings : withUnionMessage(group, findings);
  };

  // From the leaves up, on a stack of our own, since values can be nested deeper than calls can.
  const stack = failures.filter(isGroup);
  for (let group = stack.at(-1); group; group = stack.at(-1)) {
    const height = stack.length;
    if (!settled.has(group)) {
      for (const node of membersOf(group)) if (isGroup(node) && !settled.has(node)) stack.push(node);
      if (stack.length > height) continue;
      settled.set(group, settle(group));
    }
    stack.pop();
  }
  return dropSettledTies(blameMisspelledKeys(tidy(failures), schema));
}

function isGroup(failure: Failure): failure is Group {
  return failure.kind === "all-of" || failure.kind === "any-of";
}

function membersOf(group: Group): readonly Failure[] {
  return group.kind === "all-of" ? group.failures : concatMap(group.branches, (branch) => branch.failures);
}

/** Notes the names and conditions that findings lie under. An outer schema's message beats an inner one's. */
function withinScope(scope: AllOf, findings: readonly Finding[]): readonly Finding[] {
  const message = scope.shape && storedMessage(scope.shape);
  const isNoted = (scope.conditions ?? scope.label ?? scope.shape?.name) !== undefined;
  if (!isNoted && message === undefined) return findings;
  return findings.map((finding) => {
    const { kind, at } = finding.fault;
    const isAboutValue = kind !== "missing-key" && kind !== "missing-one-of" && kind !== "unknown-key";
    const applies = message !== undefined && isAboutValue && beforeChanges(at) === beforeChanges(scope.at);
    return {
      fault: finding.fault,
      scopes: isNoted ? { scope, inner: finding.scopes } : finding.scopes,
      suggestion: finding.suggestion,
      message: applies ? message : finding.message,
    };
  });
}

/** A union's own message speaks of its whole value, so beside a fault further in it is only a note. */
function withUnionMessage({ at, custom }: AnyOf, findings: readonly Finding[]): readonly Finding[] {
  const own = findings.find(({ fault }) => fault.custom === undefined && beforeChanges(fault.at) === beforeChanges(at));
  const isSaid = findings.some(({ fault }) => fault.custom === custom || fault.note === custom);
  const chosen = own ?? (isSaid ? undefined : findings.find(({ fault }) => (fault.custom ?? fault.note) === undefined));
  const words = own ? { custom } : { note: custom };
  return findings.map((finding) =>
    finding === chosen ? { ...finding, fault: { ...finding.fault, ...words } } : finding,
  );
}
