import { cached, type Path } from "@expounder/values";
import type { Complaint } from "./complaints.js";

export type OwnIssue = Readonly<Record<string, unknown>> & { readonly path?: Path };

/**
 * Finds the issue that a refinement raised, so that its author's `code` and `params` stay. `within`
 * gives the issues of a union's branches, with paths from the root.
 */
export function refinementFinder(
  issues: readonly OwnIssue[],
  within: (issue: OwnIssue) => readonly OwnIssue[],
): (complaint: Complaint) => OwnIssue | undefined {
  let byPath: Map<string, OwnIssue[]> | undefined;
  const keyOf = (path: Path = []): string => path.map((step) => (Object(step) === step ? "" : String(step))).join("\0");
  return ({ problem }) => {
    // A refinement may also point at a key that is absent.
    const mayBeOne = problem.kind === "predicate" || (problem.value === undefined && problem.custom !== undefined);
    if (!mayBeOne) return undefined;
    if (!byPath) {
      byPath = new Map();
      const all = [...issues];
      for (const issue of all) {
        for (const inner of all.length < issues.length + 1000 ? within(issue) : []) all.push(inner);
        if (!/^(invalid_|too_|not_|unrecognized_)/.test(String(issue.code)))
          cached(byPath, keyOf(issue.path), () => []).push(issue);
      }
    }
    return byPath.get(keyOf(problem.path))?.shift();
  };
}
