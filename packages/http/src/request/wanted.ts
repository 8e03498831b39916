/** What a schema asks for at one place, as far as coercion needs to know. */
import { certainParts, childShapes, constantsOf, fieldShape, possibleParts, type Shape } from "@expounder/model";
import { isObject, weakMemo } from "@expounder/values";

/** The shapes that may apply at one place. */
export interface Wanted {
  readonly parts: readonly Shape[];
  readonly types: ReadonlySet<string>;
  readonly constants: readonly unknown[];
  /** Any string will do, so none needs changing. */
  readonly takesText: boolean;
}

/** A shape's parts and branches, except those behind a function that expects the text as it came. */
function partsOf(top: Shape, fits: (branch: Shape) => boolean = () => true): Shape[] {
  const found = new Set([top]);
  for (const shape of found) {
    if (shape.preprocessed) continue;
    for (const part of shape.allOf ?? []) found.add(part());
    for (const union of shape.unions ?? []) {
      const branches = union.map((branch) => branch());
      const fitting = branches.filter(fits);
      for (const branch of fitting.length > 0 ? fitting : branches) found.add(branch);
    }
  }
  return [...found].filter((shape) => !shape.preprocessed);
}

function typesOf({ types, values, fields, items, prefix }: Shape): readonly string[] {
  if (values) return values.map((value) => typeof value).filter((type) => type !== "string" && type !== "object");
  return types ?? (fields ? ["object"] : (items ?? prefix) ? ["array"] : []);
}

function summarise(parts: readonly Shape[]): Wanted {
  return {
    parts,
    types: new Set(parts.flatMap(typesOf)),
    constants: parts.flatMap((part) => part.values ?? []),
    takesText: parts.some((part) => typesOf(part).includes("string") && !part.rules?.length),
  };
}

export const wantedBy: (shape: Shape) => Wanted = weakMemo((shape: Shape) => summarise(partsOf(shape)));

/** Leaves out the branches whose tag differs from the one in `fields`, since they may type a key differently. */
export function narrowed(wanted: Wanted, fields: unknown): Wanted {
  if (!isObject(fields) || !wanted.parts.some((part) => part.unions?.length)) return wanted;
  const fits = (branch: Shape): boolean =>
    certainParts(branch)
      .flatMap((part) => [...(part.fields?.keys() ?? [])])
      .every((key) => {
        const written = fields[key as string];
        const tags = typeof written === "string" ? constantsOf(fieldShape(branch, key) ?? {}) : undefined;
        return !tags || tags.some((tag) => String(tag) === written);
      });
  const below = new Set(wanted.parts.flatMap((part) => partsOf(part).slice(1)));
  const tops = wanted.parts.filter((part) => !below.has(part));
  return tops.length > 0 ? summarise(tops.flatMap((top) => partsOf(top, fits))) : wanted;
}

/** What is wanted one step down. Conditional schemas count where nothing else speaks of that step. */
export function wantedAt({ parts }: Wanted, step: string | number): Wanted {
  const under = (shapes: readonly Shape[]): Shape[] => shapes.flatMap((part) => childShapes(part, step));
  let shapes = under(parts);
  if (shapes.length === 0) {
    const conditional = parts.flatMap((part) => (part.output ? [] : (part.sometimes ?? [])));
    shapes = under(conditional.flatMap((part) => possibleParts(part())));
  }
  return shapes.length === 1 ? wantedBy(shapes[0] as Shape) : summarise(shapes.flatMap((shape) => partsOf(shape)));
}

export function wantsList({ types }: Wanted): boolean {
  return types.has("array") || types.has("set");
}

/** JSON Schema has no type for a file, and writes one as a string in the format `binary`. */
export function wantsBinaryText({ parts, types }: Wanted): boolean {
  const rules = parts.flatMap((part) => part.rules ?? []);
  return types.has("string") && rules.some((rule) => rule.kind === "format" && rule.format === "binary");
}
