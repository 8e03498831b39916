import { declaredKeys, type Failure, type Fault, type Rejection, type Shape } from "@expounder/model";
import { copyData, exactAt, isRecord, noteExact, Place, pushAll, writeKey } from "@expounder/values";
import { schemaKeyOf } from "../syntax/directive.js";
import { nodeAt, type SourceDocument } from "../syntax/tree.js";

/** Every check that failed, in any branch. */
function faultsOf(rejection: Rejection, value: unknown): Fault[] {
  const failures = new Set<Failure>(rejection.failures(new Place(value)));
  const faults: Fault[] = [];
  for (const failure of failures) {
    const inner: Failure[] = [];
    if (failure.kind === "all-of") pushAll(inner, failure.failures);
    else if (failure.kind === "any-of") for (const branch of failure.branches) pushAll(inner, branch.failures);
    else faults.push(failure);
    for (const each of inner) failures.add(each);
  }
  return faults;
}

/** A refused value with a `Date` for each TOML date that the schema wanted as one. Without any, the value itself. */
export function withDates(value: unknown, rejection: Rejection, document: SourceDocument | undefined): unknown {
  if (!document?.hasMarks) return value;
  let copy: unknown;
  for (const fault of faultsOf(rejection, value)) {
    if (fault.kind !== "type" || !fault.expected.some((type) => type.toLowerCase() === "date")) continue;
    const { path } = fault.at;
    const node = nodeAt(document.root, path);
    const date = new Date(node?.isDate ? String(node.value).replace(" ", "T") : Number.NaN);
    if (Number.isNaN(date.getTime())) continue;
    copy ??= copyData(value);
    writeKey(new Place(copy).at(path.slice(0, -1)).value as object, path.at(-1), date);
  }
  return copy ?? value;
}

/** A refused value without a `$schema` key that only names the schema, which itself does not know that key. */
export function withoutSchemaKey(value: unknown, rejection: Rejection, shape: Shape | undefined): unknown {
  if (!isRecord(value) || schemaKeyOf(value) === undefined) return value;
  const keys = shape && declaredKeys(shape);
  if (keys?.has("$schema")) return value;
  // A schema that tells nothing of its keys may need this one, unless it complains of it.
  if (!keys?.size && !faultsOf(rejection, value).some(({ at }) => at.path[0] === "$schema")) return value;
  const { $schema: _, ...rest } = value;
  for (const key of Object.keys(rest)) noteExact(rest, key, exactAt(value, key));
  return rest;
}
