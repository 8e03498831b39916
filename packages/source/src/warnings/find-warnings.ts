import { declaredKeys, knowsKey, type Problem, possibleParts, type Shape, shapeFinder } from "@expounder/model";
import type { PrinterOptions } from "@expounder/printer";
import { cached, isObject, Place, weakMemo } from "@expounder/values";
import { messagesOf } from "../messages.js";
import { applyingFinder } from "./applying.js";
import { deprecation } from "./deprecated.js";
import { misplaced, nearMiss, withoutConventions } from "./stray-key.js";
import { keyWarning, type Search, type Warning } from "./warning.js";

/** Each is searched for a meaning, so in a file full of them only the first are. */
const MOST_SUSPECTS = 1000;

/** An object whose keys are names of the user's own has no stray ones. */
const takesAnyName = ({ rest }: Shape): boolean =>
  rest !== undefined && possibleParts(rest()).some((part) => part.types ?? part.values ?? part.fields);

const isMarked = weakMemo((shape: Shape) => possibleParts(shape).some(({ deprecated }) => deprecated));

const outlookOf = weakMemo((shapes: readonly Shape[]) => {
  const parts = shapes.flatMap(possibleParts);
  const members = parts.flatMap(({ fields, patternFields = [], prefix = [], items, rest }) => [
    ...(fields?.values() ?? []),
    ...patternFields.map(([, field]) => field),
    ...prefix,
    items,
    rest,
  ]);
  const keys = new Set(shapes.flatMap((shape) => [...declaredKeys(shape)]));
  return {
    hasDeprecatedMember: members.some((member) => member && isMarked(member())),
    /** Unset where any key is as good as another. */
    fixedKeys: keys.size > 0 && !parts.some(takesAnyName) ? keys : undefined,
  };
});

function search(
  value: unknown,
  shape: Shape,
  options: PrinterOptions,
  stray: (place: Place, search: Search) => Warning | undefined,
): Warning[] {
  const shapesAt = shapeFinder(shape);
  const shared: Search = { messages: messagesOf(options), shapesAt, applyingAt: applyingFinder(shape) };
  const warnings: (Warning | undefined)[] = [];
  const entered = new Map<readonly Shape[], Set<unknown>>();
  // Every valid file is walked, so a member gets a place only if it is a container or a suspect.
  const visit = (place: Place): void => {
    const shapes = shapesAt(place);
    const seen = cached(entered, shapes, () => new Set());
    // What aliases repeat is written once, and is looked at once.
    if (shapes.length === 0 || seen.has(place.value)) return;
    seen.add(place.value);
    const { hasDeprecatedMember, fixedKeys } = outlookOf(shapes);
    const members = place.value as Record<string | number, unknown>;
    for (const step of Array.isArray(members) ? members.keys() : Object.keys(members)) {
      if (warnings.length >= MOST_SUSPECTS) return;
      const mayBeOld = hasDeprecatedMember && shapesAt(place.child(step)).some(isMarked);
      const old = mayBeOld ? deprecation(place.child(step), shared) : undefined;
      const isUnlisted = typeof step === "string" && step !== "$schema" && fixedKeys?.has(step) === false;
      // What is inside a deprecated key goes with it, and needs no word of its own.
      if (old) warnings.push(old);
      else if (isUnlisted && !shapes.some((each) => knowsKey(each, step)))
        warnings.push(stray(place.child(step), shared));
      else if (isObject(members[step])) visit(place.child(step));
    }
  };
  if (isObject(value)) visit(new Place(value));
  return warnings.filter((warning) => warning !== undefined);
}

// The wording takes a kind that it does not know at its word.
const asProblems = (warnings: readonly Warning[]): Problem[] => warnings as unknown as Problem[];

/** What a schema allows in a value, but was probably not meant. It reads shapes, and runs no validator. */
export function findWarnings(value: unknown, shape: Shape, options: PrinterOptions): Problem[] {
  const found = search(value, shape, options, (place, shared) => nearMiss(place, shared) ?? misplaced(place, shared));
  return asProblems(withoutConventions(found));
}

/** The near misses in a schema, given the shape that schemas have. */
export function findMisspelledKeywords(schema: unknown, shape: Shape, options: PrinterOptions): Problem[] {
  const misspelled: typeof nearMiss = (place, shared) => {
    const warning = nearMiss(place, shared);
    return warning && { ...warning, ...keyWarning("misspelled-keyword", place, shared.messages.misspelledKeyword) };
  };
  return asProblems(search(schema, shape, options, misspelled));
}
