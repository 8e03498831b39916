import type { Draft, ProblemFacts, ShapesAt, Writable } from "@expounder/model";
import { UNKNOWN } from "@expounder/values";
import { type Finding, type MissingKeyFault, scopesOf } from "./finding.js";
import { missingKey } from "./missing-keys.js";
import { type Entry, inOrder } from "./order.js";
import { reasonsOf, sharedReasons } from "./reasons.js";

/** Turns findings into the public model, in the order of their places in the value. */
export function toProblems(findings: readonly Finding[], shapesAt: ShapesAt): Draft[] {
  return inOrder(findings).map((entry) => toProblem(entry, shapesAt));
}

function toProblem({ group, location }: Entry, shapesAt: ShapesAt): Draft {
  const [finding] = group;
  const { place, target, keyPath, became } = location;
  const { fault, suggestion, message } = finding;
  const problem: Writable<Draft> = Object.assign(factsOf(group, shapesAt), {
    path: place.path,
    target,
    value: target === "key" ? place.step : place.value === UNKNOWN ? undefined : place.value,
    message: "",
    via: finding.scopes ? [...new Set(scopesOf(finding).flatMap((scope) => scope.shape?.name ?? []))] : [],
  });
  const element = finding.scopes && scopesOf(finding).findLast(({ label, at }) => label && at.isInInput);
  if (element?.label) problem.element = { label: element.label, depth: element.at.depth };
  if (suggestion) problem.suggestion = suggestion.meant;
  if (keyPath?.length) problem.keyPath = keyPath;
  if (became) problem.became = became;
  const because = fault.kind === "unknown-key" && suggestion ? [] : sharedReasons(group);
  if (because.length > 0) problem.because = because;
  if (fault.custom !== undefined && fault.kind !== "missing-key") problem.custom = fault.custom;
  if (fault.note !== undefined) problem.note = fault.note;
  const shapes = "shapes" in fault ? fault.shapes : undefined;
  if (message !== undefined || shapes) problem.pending = { message, shapes };
  return problem;
}

const NOT_FACTS = new Set(["at", "custom", "note", "shapes", "isKept"]);

function factsOf(group: Entry["group"], shapesAt: ShapesAt): ProblemFacts {
  const { fault } = group[0];
  switch (fault.kind) {
    case "missing-key": {
      const isShared = sharedReasons(group).length > 0;
      const keys = group.map((finding) =>
        missingKey(finding.fault as MissingKeyFault, isShared ? [] : reasonsOf(finding), shapesAt),
      );
      return { kind: "missing-keys", keys };
    }
    case "missing-one-of":
      return { kind: fault.kind, keys: fault.keys.map((missing) => missingKey(missing, [], shapesAt)) };
    case "alternatives":
      return { kind: fault.kind, options: fault.options.map((option) => toProblems(option, shapesAt)) };
    default: {
      const facts: Record<string, unknown> = {};
      for (const name in fault) if (!NOT_FACTS.has(name)) facts[name] = fault[name as keyof typeof fault];
      return facts as unknown as ProblemFacts;
    }
  }
}
