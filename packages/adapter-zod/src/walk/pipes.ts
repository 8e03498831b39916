import type { Failure } from "@expounder/model";
import type { Structure } from "../dialect.js";
import { shapeOf } from "../shapes.js";
import { asGiven, type Built, type Rerun, reachesBelow, type Site, type Walk } from "./site.js";

export function inPipe(walk: Walk, site: Site, { first, second }: Built<"pipe">): Failure[] {
  // A preprocessing step gets the caller's own object, and some write to it.
  const run = walk.run(first, site.at, shapeOf(site.schema).preprocessed);
  if (!run) return asGiven(site);
  if (run.issues.length > 0) return walk.follow({ ...site, schema: first });
  return walk.follow({ ...site, schema: second, at: site.at.becoming(run.output) });
}

/** What a transform gave, where the issues are those of a refinement that points into that. */
export function refinedOutput(walk: Walk, site: Site, built: Structure): Rerun | undefined {
  if (!shapeOf(site.schema).refined) return undefined;
  const steps = built.type === "pipe" ? [built.first, built.second] : built.type === "wrapper" ? [built.inner] : [];
  const last = steps.at(-1);
  if (!last || !shapeOf(last).output || !reachesBelow(site)) return undefined;
  let run: Rerun | undefined = { output: site.at.value, issues: [] };
  for (const step of steps) if (run?.issues.length === 0) run = walk.run(step, site.at.becoming(run.output));
  return run?.issues.length === 0 ? run : undefined;
}
