import {
  declaredKeys,
  knowsKey,
  type Problem,
  possibleParts,
  type Shape,
  type Stop,
  shapeFinder,
  stopBelow,
  stopFinder,
} from "@expounder/model";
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

const isMarked = ({ deprecated }: Shape): boolean => Boolean(deprecated);

/** The keys that an object is known to have, unless any key is as good as another there. */
const fixedKeysOf = weakMemo(({ shapes, parts }: Stop): ReadonlySet<unknown> | undefined => {
  const keys = new Set(shapes.flatMap((shape) => [...declaredKeys(shape)]));
  return keys.size > 0 && !parts.some(takesAnyName) ? keys : undefined;
});

function search(
  value: unknown,
  shape: Shape,
  options: PrinterOptions,
  mayRepeat: boolean,
  stray: (place: Place, search: Search) => Warning | undefined,
): Warning[] {
  const shared: Search = {
    messages: messagesOf(options),
    shapesAt: shapeFinder(shape),
    applyingAt: applyingFinder(shape),
  };
  const warnings: (Warning | undefined)[] = [];
  const entered = new Map<Stop, Set<unknown>>();
  // Every valid file is walked, so only a suspect gets a place.
  const root = new Place(value);
  const path: unknown[] = [];
  const visit = (members: Readonly<Record<string | number, unknown>>, stop: Stop): void => {
    const seen = mayRepeat ? cached(entered, stop, () => new Set()) : undefined;
    // What aliases repeat is written once, and is looked at once.
    if (stop.shapes.length === 0 || seen?.has(members)) return;
    seen?.add(members);
    const fixedKeys = fixedKeysOf(stop);
    for (const step of Array.isArray(members) ? members.keys() : Object.keys(members)) {
      if (warnings.length >= MOST_SUSPECTS) return;
      const member = members[step];
      const below = stopBelow(stop, { link: "step", step, depth: path.push(step) });
      const old = below.parts.some(isMarked) && deprecation(root.at(path), shared);
      const isUnlisted = typeof step === "string" && step !== "$schema" && fixedKeys?.has(step) === false;
      // What is inside a deprecated key goes with it, and needs no word of its own.
      if (old) warnings.push(old);
      else if (isUnlisted && !stop.shapes.some((each) => knowsKey(each, step)))
        warnings.push(stray(root.at(path), shared));
      else if (isObject(member)) visit(member, below);
      path.pop();
    }
  };
  if (isObject(value)) visit(value, stopFinder(shape)(root));
  return warnings.filter((warning) => warning !== undefined);
}

// The wording takes a kind that it does not know at its word.
const asProblems = (warnings: readonly Warning[]): Problem[] => warnings as unknown as Problem[];

/** What a schema allows in a value, but was probably not meant. It reads shapes, and runs no validator. */
export function findWarnings(value: unknown, shape: Shape, options: PrinterOptions, mayRepeat: boolean): Problem[] {
  const found = search(
    value,
    shape,
    options,
    mayRepeat,
    (place, shared) => nearMiss(place, shared) ?? misplaced(place, shared),
  );
  return asProblems(withoutConventions(found));
}

/** The near misses in a schema, given the shape that schemas have. */
export function findMisspelledKeywords(schema: unknown, shape: Shape, options: PrinterOptions): Problem[] {
  const misspelled: typeof nearMiss = (place, shared) => {
    const warning = nearMiss(place, shared);
    return warning && { ...warning, ...keyWarning("misspelled-keyword", place, shared.messages.misspelledKeyword) };
  };
  return asProblems(search(schema, shape, options, true, misspelled));
}
