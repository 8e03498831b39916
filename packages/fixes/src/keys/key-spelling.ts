import type { Fix, Problem } from "@expounder/model";
import type { Place } from "@expounder/values";
import { fixOf, move, type Search } from "../search.js";
import { couldStand } from "../values/value-fixes.js";
import { mayDifferInUnit, meantBy } from "../words.js";

/** A key that is misspelled, in another style or number, shortened or lengthened. */
export function keySpelling(problem: Problem, stray: Place, search: Search): Fix | undefined {
  const object = stray.parent;
  const known = problem.kind === "unknown-key" ? problem.known : problem.kind === "one-of" ? problem.allowed : [];
  if (!object || (known.length > 20 && !search.budget.spend(known.length) && problem.suggestion === undefined))
    return undefined;
  const fits = (key: unknown): boolean => couldStand(stray.value, object.child(key), search);
  const absent = known.filter((key) => !object.child(key).exists);
  let found = meantBy(stray.step, absent, problem.suggestion, fits);
  // The value tells apart keys that are spelled alike.
  if (found && (found.isGuess || !fits(found.meant))) found = meantBy(stray.step, absent.filter(fits)) ?? found;
  if (!found) return undefined;
  const { meant } = found;
  // A key that is there already may be the one that was misspelled, and a longer name may name another unit.
  const rival = meantBy(stray.step, known)?.meant;
  const isUnit =
    typeof stray.value === "number" && (problem.suggestion === undefined || mayDifferInUnit(stray.step, meant));
  const isSafe = !found.isGuess && !isUnit && fits(meant) && (rival === undefined || !object.child(rival).exists);
  return fixOf("spelling", isSafe, move(stray, object.child(meant)));
}
