import { sharedState } from "@expounder/values";
import type { Explanation } from "./problem.js";

/** What `explained` put its own issues in the place of. */
export interface Replaced {
  readonly originals: readonly object[];
  readonly explanation: Explanation;
  readonly report: string;
  /** The error that has the report as its message, once there is one. */
  error?: object;
}

/** Kept beside the issues and not on them, so that no logger can reach the value. */
const store = sharedState("stand-ins", (): { map?: WeakMap<object, readonly [Replaced, depth: number]> } => ({}));

/** Of a raw zod 4 issue, only `inst` outlives the way up through a parent. Of a finished one, the path is left. */
interface Marked {
  readonly inst?: object;
  readonly path?: readonly unknown[];
}

function recordOf(issue: Marked | undefined): readonly [Replaced, number] | undefined {
  return store.map?.get(issue as object) ?? store.map?.get((issue?.inst ?? issue?.path) as object);
}

/** Notes that some issues of ours stand for the validator's own. */
export function standIn(issues: readonly Marked[], replaced: Replaced): void {
  store.map ??= new WeakMap();
  for (const issue of issues) {
    const { inst, path } = issue;
    for (const key of [inst, path, issue]) if (key) store.map.set(key, [replaced, path?.length ?? 0]);
  }
}

/** What is behind the first of an error's issues, if that is one of ours. */
export function replacedIn(error: unknown): Replaced | undefined {
  return recordOf((error as { issues?: Marked[] } | null | undefined)?.issues?.[0])?.[0];
}

/** A list with the validator's own issues back in the place of ours, so that nothing is explained twice. */
export function withOriginals<Issue extends Marked>(issues: readonly Issue[]): readonly Issue[] {
  if (!store.map || !issues.some(recordOf)) return issues;
  const seen = new Set<Replaced>();
  return issues.flatMap((issue) => {
    const [replaced, depth = 0] = recordOf(issue) ?? [];
    if (!replaced) return issue;
    if (seen.has(replaced)) return [];
    seen.add(replaced);
    const above = issue.path?.slice(0, issue.path.length - depth) ?? [];
    return (replaced.originals as Issue[]).map((own) =>
      above.length === 0 ? own : { ...own, path: [...above, ...(own.path ?? [])] },
    );
  });
}
