import type { Rule } from "@expounder/model";
import { type Count, countOf } from "@expounder/spec";
import { copyData, duplicateGroups, isObject, uniqueBy } from "@expounder/values";
import { fastCheck } from "../fast-check.js";
import { bigintPlan, datePlan, integers, numberPlan } from "./numbers.js";
import { choice, filter, leaf, list, map, NOTHING, type Plan, tuple } from "./plan.js";
import { stringPlan } from "./strings.js";

/** Any JSON value, most often a simple one, which gives a lone predicate its best chance. */
export const ANY_VALUE: Plan = choice([
  integers({ min: -100n, max: 100n, isOpen: { min: true, max: true } }),
  leaf((fc) => fc.string()),
  leaf((fc) => fc.jsonValue({ maxDepth: 2 })),
]);

export function constants(values: readonly unknown[]): Plan {
  return values.length === 0
    ? NOTHING
    : map(integers({ min: 0n, max: BigInt(values.length - 1), isFlat: true }), (index: number) =>
        copyData(values[index]),
      );
}

/** A value that holds no others, or `undefined` for a type that is not known here. */
export function scalarPlan(type: string, rules: readonly Rule[], what: string): Plan | undefined {
  switch (type) {
    case "any":
      return ANY_VALUE;
    case "string":
      return stringPlan(rules, what);
    case "number":
    case "integer":
      return numberPlan(rules, type === "integer", what);
    case "bigint":
      return bigintPlan(rules);
    case "date":
    case "Date":
      return datePlan(rules);
    case "boolean":
      return constants([false, true]);
    case "null":
      return constants([null]);
    case "undefined":
      return constants([undefined]);
    case "NaN":
      return constants([Number.NaN]);
    case "symbol":
      return leaf((fc) => fc.string().map((description) => Symbol(description)));
    case "file": {
      const { min, max } = countOf(rules);
      const lengths = { minLength: min, maxLength: Math.min(max, min + 100) };
      return leaf((fc) => fc.uint8Array(lengths).map((bytes) => new File([bytes], "file")));
    }
    case "bytes":
    case "Uint8Array":
      return leaf((fc) => fc.uint8Array());
    default:
      return undefined;
  }
}

/** Draws spare items and drops the repeats. fast-check's own would never end if there were too few different ones. */
export function distinctList(item: Plan, count: Count, what: string, keyOf = (value: unknown): unknown => value): Plan {
  const spares = count.min > 1 ? 5 * count.min : 0;
  const drawn = tuple([list(item, count), list(item, { min: spares, max: spares })]);
  const withoutRepeats = ([wanted, spare]: [unknown[], unknown[]]): unknown[] => {
    const all = [...wanted, ...spare];
    const repeats = new Set(duplicateGroups(all.map(keyOf)).flatMap((group) => group.slice(1)));
    return all.filter((_, index) => !repeats.has(index)).slice(0, wanted.length);
  };
  return filter(
    map(drawn, withoutRepeats),
    (items: unknown[]) => items.length >= count.min,
    () => ({ spec: what }),
  );
}

/** Entries with different keys. */
export function entryList(key: Plan, value: Plan, count: Count, what: string): Plan {
  return distinctList(tuple([key, value]), count, what, (entry) => (entry as unknown[])[0]);
}

/** One object with the keys of several. The first to have a key keeps it. */
export function mergedObjects(parts: readonly Plan[]): Plan {
  return map(tuple(parts), (values: unknown[]) =>
    values.every(isObject) ? Object.fromEntries(uniqueBy(values.flatMap(Object.entries), ([key]) => key)) : values[0],
  );
}

/** A pure function that answers with one of some generated results. */
export function functionPlan(result: Plan): Plan {
  return map(list(result, { min: 1, max: 4 }), (results: unknown[]) => {
    const fc = fastCheck();
    return function generated(...args: unknown[]): unknown {
      return results[fc.hash(fc.stringify(args)) % results.length];
    };
  });
}
