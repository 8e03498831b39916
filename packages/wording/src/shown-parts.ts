import type { Problem } from "@expounder/model";

const ABOUT_OUTLINE = /^(missing-|conflicting-keys|size|ambiguous|duplicates|unknown-key)/;

/**
 * Whether a problem is with a container's keys or size. Its members are then not at fault, and only
 * a value that is at fault is printed, since no list of names can tell every secret.
 */
export function isAboutOutline(problem: Problem): boolean {
  if (problem.kind !== "alternatives") return ABOUT_OUTLINE.test(problem.kind);
  return problem.options.flat().some((part) => part.path.length > problem.path.length || isAboutOutline(part));
}
