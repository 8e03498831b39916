import { weakMemo } from "@expounder/values";

/** About how many steps of backtracking one test may risk. */
const MOST_BACKTRACKING = 100_000;
const LONGEST_FOR_ANY_PATTERN = 12;

/** The longest text on which a pattern is quick at its worst. */
const longestSafeText = weakMemo(({ source }: RegExp): number => {
  const outline = source.replace(/\\[pPu]\{[^}]*\}|\\.|\[(?:\\.|[^\]\\])*\]|\{\d+\}(?<!\)\{\d+\})/gs, "x");
  // A group that repeats may split a text in exponentially many ways.
  if (/\)[*+{]/.test(outline)) return LONGEST_FOR_ANY_PATTERN;
  // Other loops share it out in as many ways as there are to place a cut for each.
  const loops = (outline.match(/[*+{]/g)?.length ?? 0) + (outline.startsWith("^") ? 0 : 1);
  let orders = 1;
  for (let count = 2; count <= loops; count++) orders *= count;
  return Math.max(LONGEST_FOR_ANY_PATTERN, (MOST_BACKTRACKING * orders) ** (1 / Math.max(1, loops)) - loops);
});

/**
 * Whether a text matches a schema's pattern, or `undefined` where finding out could be slow. The
 * validator may have run the pattern behind a guard, or in an engine that cannot backtrack, and
 * nothing about a compiled validator tells.
 */
export function testIfQuick(pattern: RegExp, text: string): boolean | undefined {
  return text.length > longestSafeText(pattern) ? undefined : text.search(pattern) >= 0;
}
