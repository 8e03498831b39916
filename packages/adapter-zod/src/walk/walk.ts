import { type Budget, type Failure, inScope } from "@expounder/model";
import { cached, copyData, type Place, pushAll, UNKNOWN } from "@expounder/values";
import type { ZodSchema } from "../dialect.js";
import { callsUser, dialectOf, shapeOf, structureOf } from "../shapes.js";
import { inArray, inMembers, inObject, inRecord } from "./containers.js";
import { inPipe, refinedOutput } from "./pipes.js";
import { asGiven, type Site, type Walk } from "./site.js";
import { inIntersection, inNullable, inUnion } from "./unions.js";

const DEEPEST_CALL = 50;

/**
 * Follows issues down the schema that raised them, to learn what zod's issues leave out: names,
 * known keys, which half of a pipe failed. Where zod has dropped something (a union's other
 * branches, a Set member's position), that part of the schema is run again. Without `mayCallUser`,
 * no refinement or transform is.
 */
export function walk(top: Site, budget: Budget, mayCallUser: boolean): Failure[] {
  const pending: [Site, Failure[]][] = [];
  const found = new Map<Place, Map<ZodSchema, Failure[]>>();
  let nesting = 0;

  const self: Walk = {
    follow(site) {
      if (site.issues.length === 0) return [];
      const shape = shapeOf(site.schema);
      if (nesting < DEEPEST_CALL) {
        nesting++;
        const failures = enter(self, site);
        nesting--;
        return inScope(failures, site.at, shape);
      }
      // This scope is filled in later, from a fresh stack, since values nest deeper than calls can.
      const failures: Failure[] = [];
      pending.push([site, failures]);
      return [{ kind: "all-of", at: site.at, failures, shape }];
    },

    run(schema, at, onCopy) {
      const { value } = at;
      if (value === UNKNOWN || (!mayCallUser && callsUser(schema)) || !budget.spendOnRun(value)) return undefined;
      try {
        const run = dialectOf(schema).run(schema, onCopy ? copyData(value) : value, at);
        if (run === "needs-async") return undefined;
        const issues = run.issues?.(budget) ?? [];
        budget.charge(issues.length);
        return { output: run.output, issues };
      } catch {
        // zod itself never ran this part on this value, so nothing is lost by doing without.
        return undefined;
      }
    },

    rerun(schema, at, seen) {
      const known = self.foundAt(at);
      if (known.has(schema) && !seen) return known.get(schema);
      const issues = self.run(schema, at)?.issues;
      if (seen && issues) pushAll(seen, issues);
      return issues && cached(known, schema, () => self.follow({ schema, at, issues, depth: 0 }));
    },

    foundAt: (at) => cached(found, at, () => new Map()),
  };

  const failures = self.follow(top);
  for (const [site, into] of pending) pushAll(into, enter(self, site));
  return failures;
}

function enter(walk: Walk, site: Site): Failure[] {
  const built = structureOf(site.schema);
  const refined = refinedOutput(walk, site, built);
  if (refined) return asGiven({ ...site, at: site.at.becoming(refined.output) });
  switch (built.type) {
    case "leaf":
      return asGiven(site);
    case "wrapper":
      return walk.follow({ ...site, schema: built.inner });
    case "nullable":
      return inNullable(walk, site, built.inner);
    case "object":
      return inObject(walk, site, built);
    case "array":
      return inArray(walk, site, built);
    case "record":
      return inRecord(walk, site, built);
    case "map":
    case "set":
      return inMembers(walk, site, built);
    case "union":
      return inUnion(walk, site, built);
    case "intersection":
      return inIntersection(walk, site, built);
    case "pipe":
      return inPipe(walk, site, built);
  }
}
