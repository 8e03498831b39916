import { constantsOf, type Fix } from "@expounder/model";
import type { Place } from "@expounder/values";
import { MISFIT } from "../fit.js";
import { fixOf, type Search } from "../search.js";

const MOST_TAGS = 100;

/** A tag that is left out, where the other keys fit one of its values only. A lone constant is not ours to write. */
export function missingTag(tag: Place, search: Search): Fix | undefined {
  const object = tag.parent;
  const values = [...new Set(search.subject.shapesAt(tag).flatMap((shape) => constantsOf(shape) ?? []))];
  if (!object?.size || object.size > MOST_TAGS || values.length < 2 || values.length > MOST_TAGS) return undefined;
  const evidence = values.map((value) =>
    search.fit({ ...(object.value as object), [tag.step as string]: value }, object),
  );
  const [best = MISFIT, second = MISFIT] = evidence.toSorted((a, b) => Number(b > a) - Number(a > b));
  if (best <= second) return undefined;
  // The fit of a branch that names none of the keys says nothing.
  const value = values[evidence.indexOf(best)];
  const isImplied =
    second === MISFIT && typeof value !== "boolean" && object.keys.some((key) => search.isNamed(object.child(key)));
  return fixOf("tag", isImplied, { op: "add", path: tag.path, value });
}
