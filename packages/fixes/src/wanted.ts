import {
  type Budget,
  certainParts,
  childShapes,
  constantsOf,
  fieldShape,
  type LazyShape,
  type Shape,
  type Subject,
} from "@expounder/model";
import { inherited, type Place } from "@expounder/values";
import { applying, fit, MISFIT } from "./fit.js";

const ANYTHING: Shape = {};
const NOTHING: Shape = { types: [] };
const MOST_TAGS = 30;

/** Finds what the schema asks at a place, in the branches that the values on the way leave open. */
export function wantedFinder({ shape = ANYTHING, stopAt }: Subject, budget: Budget): (place: Place) => Shape {
  const narrowed = inherited<Shape>((place, above) =>
    above && place.parent ? below(above, place.parent, place.step, budget) : shape,
  );
  return (place) => {
    const { shapes } = stopAt(place);
    return shapes.length > 1 ? narrowed(place) : (shapes[0] ?? ANYTHING);
  };
}

/** The branches of a union that take a container of this kind, with its tags. */
function openBranches(union: readonly LazyShape[], container: Place, budget: Budget): Shape[] {
  const all = union.map((branch) => branch());
  if (!container.kind) return all;
  const keys = container.keys.slice(0, MOST_TAGS);
  const typed = all.filter((branch) => fit(container.value, branch, budget, 0) !== MISFIT);
  const verdicts = typed.map((branch) =>
    keys.map((key) => {
      const field = fieldShape(branch, key);
      return field && constantsOf(field)?.includes(container.child(key).value);
    }),
  );
  // A value that no branch takes is a mistake, and no tag.
  const tagged = typed.filter(
    (_, index) => !verdicts[index]?.some((holds, key) => holds === false && verdicts.some((other) => other[key])),
  );
  return tagged.length > 0 ? tagged : typed;
}

/** The parts of a shape that may apply to a container, as it is written. */
export function partsFor(shape: Shape, container: Place, budget: Budget): Shape[] {
  const parts = new Set(certainParts(shape));
  for (const { unions = [], condition, sometimes = [] } of parts) {
    const branches = unions.flatMap((union) => openBranches(union, container, budget));
    const others =
      condition && container.kind ? [applying(condition, container.value, budget)] : sometimes.map((part) => part());
    for (const part of [...branches, ...others].flatMap(certainParts)) parts.add(part);
  }
  return [...parts];
}

function below(shape: Shape, container: Place, step: unknown, budget: Budget, hops = 0): Shape {
  const all: Shape[] = [];
  const inner = (other: Shape): Shape => below(other, container, step, budget, hops + 1);
  for (const part of hops < 8 ? certainParts(shape) : []) {
    const own = childShapes(part, step);
    if (own.length === 0 && part.closed && typeof step !== "number" && !part.allOf?.length && !part.unions?.length)
      return NOTHING;
    all.push(...own);
    for (const union of part.unions ?? []) {
      // A branch that does not know a key has no say in it, where another does.
      const knowing = [...new Set(openBranches(union, container, budget).map(inner))].filter(
        (field) => field !== ANYTHING && field !== NOTHING,
      );
      all.push(knowing.length > 1 ? { unions: [knowing.map((field) => () => field)] } : (knowing[0] ?? ANYTHING));
    }
    if (part.condition) all.push(inner(applying(part.condition, container.value, budget)));
    else if (all.length === 0) all.push(...(part.sometimes ?? []).slice(0, 1).map((other) => inner(other())));
  }
  const parts = [...new Set(all)].filter((part) => part !== ANYTHING);
  return parts.length > 1 ? { allOf: parts.map((part) => () => part) } : (parts[0] ?? ANYTHING);
}
