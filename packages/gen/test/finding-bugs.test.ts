import { arbitrary, checkFn, sample } from "expounder/gen";
import * as s from "expounder/spec";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { libraries, plantedBugs } from "./planted-bugs.js";

const SEEDS = Array.from({ length: 20 }, (_, index) => index + 1);
const withBug = (args, goesWrong) => s.fdef((...given) => !goesWrong(...given), { args, ret: s.set(true) });

/** The bug is mended once it has shown itself, so that no time goes into shrinking. */
function isFound(args, goesWrong, options) {
  let hasShown = false;
  const once = (...given) => {
    if (hasShown) return false;
    hasShown = goesWrong(...given);
    return hasShown;
  };
  return checkFn(withBug(args, once), options).status === "failed";
}

describe.each(Object.entries(libraries))("from %s", (_, library) => {
  const bugs = plantedBugs(library);

  test.each(Object.entries(bugs))("19 of 20 seeds find a bug at: %s", (_, [args, goesWrong]) => {
    expect(SEEDS.filter((seed) => isFound(args, goesWrong, { seed })).length).toBeGreaterThanOrEqual(19);
  });

  test.each([
    ["equal arguments", [0, 0]],
    ["a duplicate item", [[0, 0]]],
    ["a blank text", [" "]],
    ["a comma", [","]],
    ["a billion", [1e9 + 1]],
    ["a long text", ["a".repeat(21)]],
    ["a long list", [Array(17).fill(0)]],
    ["a zero under an optional key", [{ id: expect.any(String), limit: 0 }]],
  ])("the smallest call is reported for: %s", (name, args) => {
    for (const seed of [1, 2, 3]) expect(checkFn(withBug(...bugs[name]), { seed }).args).toEqual(args);
  });

  test("a short check still tries both zeros and large values", () => {
    for (const name of ["two zeros", "an upper bound", "two large arguments"])
      expect(SEEDS.filter((seed) => isFound(...bugs[name], { seed, runs: 30 })).length).toBeGreaterThan(15);
  });

  test("a sample starts small and grows", () => {
    const sizes = sample(library.int, { count: 100, seed: 1 }).map(Math.abs);
    expect(Math.max(...sizes.slice(0, 20))).toBeLessThan(10);
    expect(Math.max(...sizes)).toBeGreaterThan(1e9);
  });
});

test("a sample of one depends on the seed", () => {
  expect(new Set(SEEDS.flatMap((seed) => sample(s.string, { count: 1, seed }))).size).toBeGreaterThan(5);
});

describe("in fast-check's own properties", () => {
  const pairs = arbitrary(s.tuple(s.int, s.collOf(s.or({ n: s.int, text: s.string }))));

  test("edges come early too", () => {
    const property = fc.property(arbitrary(s.tuple(s.int, s.int)), ([a, b]) => a !== 0 || b !== 0);
    expect(SEEDS.filter((seed) => fc.check(property, { seed }).failed)).toEqual(SEEDS);
  });

  test("a seed and a path replay a failure", () => {
    const property = fc.property(pairs, ([n, items]) => n < 50 || !items.some((item) => item.length > 3));
    for (const seed of SEEDS) {
      const { counterexample, counterexamplePath: path } = fc.check(property, { seed, numRuns: 500 });
      expect(fc.check(property, { seed, path, endOnFailure: true }).counterexample).toEqual(counterexample ?? []);
    }
  });
});

test("the simplest value is passed over where a rule refuses it", () => {
  const schema = { properties: { a: { type: "integer" } }, minProperties: 1 };
  expect(sample(schema, { seed: 1 }).every((value) => "a" in value)).toBe(true);
});

test("bounds inside bounds do not multiply", () => {
  const grid = [1, 2, 3].reduce((item) => s.collOf(item, { maxCount: 100 }), s.int);
  expect(Math.max(...sample(grid, { count: 100, seed: 1 }).map((rows) => rows.flat(2).length))).toBeLessThan(2000);
});
