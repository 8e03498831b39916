import { Budget, type Failure, type Fault, type Rejection, type Verdict } from "@expounder/model";
import { cached, type Path, Place } from "@expounder/values";
import { schemaKeyOf } from "../syntax/directive.js";
import { entriesAlong, nodeAt, type SourceDocument, type SourceNode } from "../syntax/tree.js";
import type { Leniency } from "./options.js";

/** TOML has times without a zone, which RFC 3339 has not. */
const TOML_FORMATS: Readonly<Record<string, RegExp>> = { "date-time": /^\d+-\d+-\d+[T ]/i, time: /^\d+:/ };

/** Whether a node stands for a value that only the file's own tool can know. A tag on a whole document only names it. */
function standsIn({ tag }: SourceNode, { checkedTags }: Leniency): boolean {
  return tag !== undefined && !checkedTags.includes(tag);
}

/** Whether a path leads to, or into, the operand of a YAML tag. */
export function isOperand({ root, hasMarks }: SourceDocument, path: Path, leniency: Leniency | undefined): boolean {
  if (!leniency || !hasMarks) return false;
  if (!root.entries) return standsIn(root, leniency);
  return entriesAlong(root, path).some(({ node }) => standsIn(node, leniency));
}

function isExcused(fault: Fault, document: SourceDocument, leniency: Leniency | undefined): boolean {
  const { path } = fault.at;
  const isOfKey =
    fault.kind === "unknown-key" || fault.at.link === "key" || (fault.kind === "forbidden" && !fault.spec);
  if (isOperand(document, isOfKey ? path.slice(0, -1) : path, leniency)) return true;
  const node = nodeAt(document.root, path);
  if (fault.kind === "format" && node?.isDate) return TOML_FORMATS[fault.format]?.test(String(node.value)) === true;
  if (!leniency) return false;
  // Editors take a path for the name of a schema, though many schemas ask for a URL there.
  if (fault.kind === "format") return path.length === 1 && path[0] === "$schema";
  const unknown = (node?.entries ?? []).filter((entry) => standsIn(entry.node, leniency)).map(({ step }) => step);
  if (unknown.length === 0) return false;
  if (fault.kind === "duplicates")
    return fault.groups.every((group) => group.filter((index) => !unknown.includes(index)).length < 2);
  return (
    fault.kind === "contains" ||
    fault.kind === "ambiguous" ||
    (fault.kind === "size" && fault.unit === "items" && fault.bound !== "max")
  );
}

/** Whether a document has anything that a failure could be excused for. */
export function mayExcuse({ hasMarks }: SourceDocument, value: unknown, leniency: Leniency | undefined): boolean {
  return hasMarks === true || (leniency !== undefined && schemaKeyOf(value) !== undefined);
}

/** A rejection without the failures that a file's syntax is to blame for. With none left, the value is valid. */
export function excused(
  rejection: Rejection,
  value: unknown,
  document: SourceDocument,
  leniency: Leniency | undefined,
): Verdict {
  if (!mayExcuse(document, value, leniency)) return rejection;
  const failures: Rejection["failures"] = (...args) => {
    const known = new Map<Failure, Failure[]>();
    const prune = (all: readonly Failure[]): Failure[] => all.flatMap((each) => cached(known, each, () => kept(each)));
    const kept = (failure: Failure): Failure[] => {
      if (failure.kind === "any-of") {
        const branches = failure.branches.map((branch) => ({ ...branch, failures: prune(branch.failures) }));
        const holds = branches.some(
          (branch, index) => branch.failures.length === 0 && failure.branches[index]?.failures.length,
        );
        return holds ? [] : [{ ...failure, branches }];
      }
      if (failure.kind !== "all-of") return isExcused(failure, document, leniency) ? [] : [failure];
      if (failure.conditions?.some(({ at, on }) => on === "value" && isOperand(document, at.path, leniency))) return [];
      const left = prune(failure.failures);
      return left.length > 0 ? [{ ...failure, failures: left }] : [];
    };
    const all = rejection.failures(...args);
    // A validator that gave no reason has still said no.
    return all.length > 0 ? prune(all) : [{ kind: "predicate", at: args[0] }];
  };
  const root = new Place(rejection.original ? rejection.original.value : value);
  const budget = new Budget();
  if (failures(root, budget).length > 0) return { ...rejection, failures };
  // A search that was cut short does not show that nothing else is wrong.
  return budget.isCut ? rejection : { valid: true, output: value };
}
