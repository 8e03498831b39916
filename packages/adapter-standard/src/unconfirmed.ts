import { type Failure, knowsKey, possibleParts, type ShapesAt } from "@expounder/model";
import { ancestorsOf, type Place } from "@expounder/values";
import { placeOf, type StandardIssue, toFault } from "./issues.js";
import { ABOUT_UNKNOWN_KEY, isAboutStructure, isStock, lengthIn, speaksOf } from "./messages.js";
import { withinShapes } from "./scopes.js";

/** The issues that no JSON Schema accounts for. They keep the validator's words, unless those name a rule. */
export function unconfirmedFailures(issues: readonly StandardIssue[], root: Place, shapesAt: ShapesAt): Failure[] {
  const partsAt = (at: Place) => shapesAt(at).flatMap(possibleParts);
  const isUnion = (at: Place): boolean =>
    partsAt(at).some(({ unions = [] }) => unions.flat().filter((branch) => branch().types?.[0] !== "null").length > 1);
  const entries = issues.map((issue) => {
    const at = placeOf(issue.path, root);
    const isStray = ABOUT_UNKNOWN_KEY.test(issue.message) && at.kind !== "object";
    const isStructural = isStray
      ? shapesAt(at.parent ?? at).some((shape) => knowsKey(shape, at.step))
      : !at.exists || (isStock(issue) && isAboutStructure(issue.message));
    return { issue, at, isStructural, way: [at, ...ancestorsOf(at)] };
  });
  // A branch that fails only on a check of its own passes in JSON Schema. What other branches say is then noise.
  const decided = new Set(entries.flatMap(({ isStructural, way }) => (isStructural ? [] : way.filter(isUnion))));
  return entries
    .filter(({ isStructural, way }) => !isStructural || !way.some((place) => decided.has(place)))
    .map(({ issue, at }) => {
      const rules = partsAt(at).flatMap((part) => part.rules ?? []);
      const fact = isStock(issue)
        ? (lengthIn(issue.message, at.value) ?? rules.find((rule) => speaksOf(issue.message, rule)))
        : undefined;
      return withinShapes(toFault(issue, at, { fact, isStock: isStock(issue) }), shapesAt);
    });
}
