import {
  annotation,
  certainParts,
  childShapes,
  type MissingKey,
  possibleParts,
  type Reason,
  type Shape,
  type ShapesAt,
  withShape,
} from "@expounder/model";
import type { MissingKeyFault } from "./finding.js";

/** A key that an object lacks, with what the schema says of it. */
export function missingKey(fault: MissingKeyFault, because: readonly Reason[], shapesAt: ShapesAt): MissingKey {
  const { key, custom } = fault;
  const shape = fault.shape ?? declaredElsewhere(shapesAt(fault.at), key);
  const description = shape && annotation(shape, "description");
  const missing = {
    key,
    ...(description && { description }),
    ...(custom !== undefined && { custom }),
    ...(because.length > 0 && { because }),
  };
  return withShape(missing, shape);
}

/** JSON Schema often requires a key in one place and describes it in another. */
function declaredElsewhere(shapes: readonly Shape[], key: unknown): Shape | undefined {
  for (const partsOf of [certainParts, possibleParts]) {
    const parts = shapes.flatMap(partsOf);
    const named = parts.filter((part) => part.fields?.has(key));
    const found = [...new Set(named.flatMap((part) => childShapes(part, key)))];
    if (found.length > 0) return found.length === 1 ? found[0] : { unions: [found.map((field) => () => field)] };
  }
  return shapes.flatMap(certainParts).flatMap((part) => childShapes(part, key))[0];
}
