import { certainParts, fieldShape, knowsKey } from "@expounder/model";
import { adapterFor, type Schema, verdictOfAsync } from "@expounder/runtime";
import { copyData, isRecord, weakMemo } from "@expounder/values";
import { type Location, shapeFor } from "../contract/parts.js";
import type { Route } from "../contract/route.js";
import { opened } from "../document/node.js";
import { parametersOf } from "../document/parameters.js";

type Entry = readonly [name: string, value: unknown];

/** Read from the document itself, so that the two agree, and a credential that it withholds is never supplied. */
const documented = weakMemo((route: Route) =>
  parametersOf(route, () => undefined).flatMap(({ in: location, name, required, schema }) => {
    const value = opened(schema).default;
    return required || value === undefined ? [] : [{ location, name, value }];
  }),
);

/** The defaults that the document promises for a schema's parameters, and that its validator does not fill in. */
export function missingDefaults(route: Route, location: Location, schema: Schema, seen: readonly unknown[]): Entry[] {
  const shape = shapeFor(schema);
  // After a transform, the output does not show whether the validator has filled a key in.
  const isTransformed = certainParts(shape).some((part) => part.output);
  const isFilledIn = (name: string): boolean =>
    isTransformed && certainParts(fieldShape(shape, name) ?? {}).some((part) => part.default);
  const isAbsent = (name: string): boolean => !seen.some((fields) => isRecord(fields) && Object.hasOwn(fields, name));
  return documented(route)
    .filter(({ name, ...each }) => each.location === location && isAbsent(name))
    .filter(({ name }) => knowsKey(shape, name) && !isFilledIn(name))
    .map(({ name, value }) => [name, value]);
}

/**
 * The output for a valid request with its defaults, as if the client had sent them. One that the schema refuses,
 * alone or beside what was sent, is left out: it is not the client's mistake.
 */
export async function withDefaults(
  schema: Schema,
  output: unknown,
  defaults: readonly Entry[],
  fieldsWith: (added: readonly Entry[]) => unknown,
): Promise<unknown> {
  const judge = (added: readonly Entry[]): ReturnType<typeof verdictOfAsync> =>
    verdictOfAsync(adapterFor(schema), schema, fieldsWith(copyData(added) as Entry[]), false, true);
  const whole = await judge(defaults);
  if (whole.valid) return whole.output;
  let best = { output, kept: [] as Entry[] };
  for (const entry of defaults.length > 1 ? defaults : []) {
    const verdict = await judge([...best.kept, entry]);
    if (verdict.valid) best = { output: verdict.output, kept: [...best.kept, entry] };
  }
  return best.output;
}
