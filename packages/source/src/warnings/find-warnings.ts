import { declaredKeys, knowsKey, type Problem, possibleParts, type Shape, shapeFinder } from "@expounder/model";
import type { PrinterOptions } from "@expounder/printer";
import { Place, weakMemo } from "@expounder/values";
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

const outlookOf = weakMemo((shapes: readonly Shape[]) => {
  const parts = shapes.flatMap(possibleParts);
  return {
    mayBeDeprecated: parts.some(({ deprecated }) => deprecated),
    hasFixedKeys: shapes.some((shape) => declaredKeys(shape).size > 0) && !parts.some(takesAnyName),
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
  const visit = (place: Place, shapes: readonly Shape[]): void => {
    const hasFixedKeys = place.kind === "object" && outlookOf(shapes).hasFixedKeys;
    for (let position = 0, { size } = place; position < size && warnings.length < MOST_SUSPECTS; position++) {
      const child = place.nth(position);
      const below = shapesAt(child);
      // What is inside a deprecated key goes with it, and needs no word of its own.
      const old = outlookOf(below).mayBeDeprecated ? deprecation(child, shared) : undefined;
      if (old) warnings.push(old);
      else if (hasFixedKeys && child.step !== "$schema" && !shapes.some((each) => knowsKey(each, child.step))) {
        warnings.push(stray(child, shared));
      } else if (child.kind && below.length > 0) visit(child, below);
    }
  };
  const root = new Place(value);
  if (root.kind) visit(root, shapesAt(root));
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
