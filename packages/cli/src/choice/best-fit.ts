import { certainParts, knowsKey } from "@expounder/model";
import { adapterFor, explainData, type Schema, shapeOf } from "@expounder/runtime";
import { isObject, isRecord, typeNameOf } from "@expounder/values";

const shapeFor = (schema: Schema) => shapeOf(adapterFor(schema), schema) ?? {};

/** A list where the schema wants an object, or the other way round. No slip makes that of a whole file. */
export function isOtherKind(schema: Schema, value: unknown): boolean {
  return (
    isObject(value) && certainParts(shapeFor(schema)).some(({ types }) => types?.includes(typeNameOf(value)) === false)
  );
}

/** How well a schema suits a file. */
export interface Fit<T> {
  readonly candidate: T;
  readonly problems: number;
  /** It knows most of the file's keys, so the file was written for it, whatever is wrong. */
  readonly isClear: boolean;
}

/** Of several schemas that claim a file, the one that knows most of its keys. Without a clear one, any that takes it. */
export function bestFit<T extends { readonly schema: Schema }>(candidates: readonly T[], value: unknown): Fit<T> {
  const keys = isRecord(value) ? Object.keys(value).filter((key) => key !== "$schema") : [];
  const fits = candidates.map((candidate) => {
    const shape = shapeFor(candidate.schema);
    const known = isOtherKind(candidate.schema, value) ? -1 : keys.filter((key) => knowsKey(shape, key)).length;
    const problems = explainData(candidate.schema, value)?.problems.length ?? 0;
    return { candidate, known, problems, isClear: known * 2 > keys.length };
  });
  const best = fits.sort((a, b) => b.known - a.known || a.problems - b.problems)[0] as Fit<T>;
  return best.isClear ? best : (fits.find(({ problems }) => problems === 0) ?? best);
}
