import type { Place } from "@expounder/values";
import { ANY_KEY, concatMap, inherited, weakMemo } from "@expounder/values";
import { childShapes, possibleParts } from "./navigate.js";
import type { Shape } from "./shape.js";

/** The shapes at one place. All places with the same shapes, such as the rows of a table, share one. */
export interface Stop {
  readonly shapes: readonly Shape[];
  readonly isSensitive: boolean;
  /** It names some keys, and has a schema for other keys too. */
  readonly takesOtherKeys: boolean;
  readonly parts: readonly Shape[];
  readonly longestPrefix: number;
  /** Only under steps that the schema names, so that it never holds anything of a value's. */
  readonly next: Map<unknown, Stop>;
}

function makeStop(shapes: readonly Shape[]): Stop {
  const parts = concatMap(shapes, possibleParts);
  return {
    shapes,
    isSensitive: parts.some((part) => part.sensitive),
    takesOtherKeys: parts.some((part) => part.fields?.size && (part.rest ?? part.patternFields)),
    parts,
    longestPrefix: parts.reduce((longest, part) => Math.max(longest, part.prefix?.length ?? 0), 0),
    next: new Map(),
  };
}

const NOWHERE = /* @__PURE__ */ makeStop([]);
const stopOfOne = weakMemo((shape: Shape) => makeStop([shape]));
/** A recursive union makes a new stop at each level, so they are kept only near the top. */
const DEEPEST_KEPT = 12;
/** Past this depth, climbing to the root for each place would be quadratic. */
const SHALLOW = 8;

export function stopBelow(above: Stop, { link, step, depth }: Pick<Place, "link" | "step" | "depth">): Stop {
  if (link !== "step") return link === "became" ? above : NOWHERE;
  const general = typeof step === "number" ? Math.min(step, above.longestPrefix) : step;
  const known = above.next.get(general);
  if (known) return known;
  const isNamed = typeof step === "number" || above.parts.some((part) => part.fields?.has(step));
  const key = isNamed ? general : above.parts.some((part) => part.patternFields) ? undefined : ANY_KEY;
  const other = above.next.get(key);
  if (other) return other;
  const shapes = [...new Set(concatMap(above.parts, (part) => childShapes(part, step)))];
  const stop = shapes.length > 1 ? makeStop(shapes) : shapes[0] ? stopOfOne(shapes[0]) : NOWHERE;
  if (key !== undefined && depth <= DEEPEST_KEPT) above.next.set(key, stop);
  return stop;
}

/** Finds what the schema may ask at a place, whichever branches were meant. */
export function stopFinder(root: Shape | undefined): (place: Place) => Stop {
  const top = root ? stopOfOne(root) : NOWHERE;
  let deep: ((place: Place) => Stop) | undefined;
  const stopAt = (place: Place): Stop => {
    if (!place.parent) return top;
    if (place.depth <= SHALLOW) return stopBelow(stopAt(place.parent), place);
    deep ??= inherited<Stop>((next, above) => (above ? stopBelow(above, next) : top));
    return deep(place);
  };
  return stopAt;
}

/** Every shape that may apply at a place. */
export type ShapesAt = (place: Place) => readonly Shape[];

export function shapeFinder(root: Shape | undefined): ShapesAt {
  const stopAt = stopFinder(root);
  return (place) => stopAt(place).shapes;
}
