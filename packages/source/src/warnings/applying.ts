import { certainParts, childShapes, constantsOf, type Shape } from "@expounder/model";
import { inherited, isRecord, type Place, sameData, typeNameOf } from "@expounder/values";

const JSON_TYPES = /^(object|array|string|number|integer|boolean|null)$/;
const DEEPEST_UNION = 6;

function hasType(value: unknown, type: string): boolean {
  return type === "integer" ? Number.isInteger(value) : type === typeNameOf(value) || !JSON_TYPES.test(type);
}

/** Whether a value may be what a shape asks for, by its type, its fixed values, its required keys and its tags. */
export function mayFit(shape: Shape, value: unknown, depth = 0): boolean {
  return certainParts(shape).every(({ types, values, required = [], fields, unions = [] }) => {
    if (types && !types.some((type) => hasType(value, type))) return false;
    if (values && !values.some((each) => sameData(each, value))) return false;
    if (depth < DEEPEST_UNION && !unions.every((union) => union.some((branch) => mayFit(branch(), value, depth + 1))))
      return false;
    if (!isRecord(value)) return true;
    const tagFits = (key: string): boolean => {
      const field = fields?.get(key);
      return (field && constantsOf(field()))?.some((each) => sameData(each, value[key])) ?? true;
    };
    return required.every((key) => Object.hasOwn(value, String(key))) && Object.keys(value).every(tagFits);
  });
}

/** The shapes that apply at a place, each with whether it surely does. A branch that cannot fit is left out. */
export type Applying = ReadonlyMap<Shape, boolean>;

function expanded(tops: Iterable<readonly [Shape, boolean]>, value: unknown): Applying {
  const found = new Map<Shape, boolean>();
  const queue = [...tops];
  for (const [shape, isSure] of queue) {
    if (found.get(shape) || found.get(shape) === isSure) continue;
    found.set(shape, isSure);
    for (const part of shape.allOf ?? []) queue.push([part(), isSure]);
    for (const part of shape.sometimes ?? []) if (mayFit(part(), value)) queue.push([part(), false]);
    for (const union of shape.unions ?? []) {
      const fitting = union.map((branch) => branch()).filter((branch) => mayFit(branch, value));
      for (const branch of fitting) queue.push([branch, isSure && fitting.length === 1]);
    }
  }
  return found;
}

/** Narrowing costs more than a look at all shapes does, so it is done only on the way to a suspect. */
export function applyingFinder(root: Shape): (place: Place) => Applying {
  return inherited<Applying>((place, above) => {
    const below = ([shape, isSure]: [Shape, boolean]) =>
      childShapes(shape, place.step).map((child) => [child, isSure] as const);
    return expanded(above ? [...above].flatMap(below) : [[root, true]], place.value);
  });
}
