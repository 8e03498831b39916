import { ensure, explainData, expoundStr } from "expounder";
import * as s from "expounder/spec";
import { expect, test } from "vitest";
import { lines } from "./lines.js";

const Ingredient = s.cat({ quantity: s.number, unit: s.string });

test("conforming names the parts, and unforming restores their order", () => {
  const Command = s.cat({
    options: s.star(s.alt({ flag: s.set("-v"), output: s.cat({ key: s.set("-o"), file: s.string }) })),
    input: s.string,
    retries: s.optional(s.int),
  });
  const words = ["-o", "out", "-v", "in"];
  const options = [
    { tag: "output", value: { key: "-o", file: "out" } },
    { tag: "flag", value: "-v" },
  ];
  expect(s.conform(Command, words)).toStrictEqual({ ok: true, value: { options, input: "in" } });
  expect(s.unform(Command, { input: "in", options })).toEqual(words);
  expect(ensure(Command, words)).toBe(words);
});

test("repetition is greedy, and gives back what later parts need", () => {
  expect(s.conform(s.cat({ most: s.star(s.int), last: s.int }), [1, 2, 3]).value).toEqual({ most: [1, 2], last: 3 });
});

test("a sequence inside another is a run of it, unless it is nested", () => {
  expect(s.valid(s.star(Ingredient), [1, "g", 2, "kg"])).toBe(true);
  expect(
    s.valid(s.star(s.nested(Ingredient)), [
      [1, "g"],
      [2, "kg"],
    ]),
  ).toBe(true);
  expect(lines(s.star(s.nested(Ingredient)), [1])).toEqual([
    "[0]: should be an array; expected [quantity: number, unit: string]",
  ]);
});

test("an optional element that is undefined is kept", () => {
  const spec = s.cat({ a: s.optional(s.any) });
  expect(s.unform(spec, s.conform(spec, [undefined]).value)).toEqual([undefined]);
});

test("too few elements and extra input are syntax errors", () => {
  expect(expoundStr(Ingredient, [100])).toMatchInlineSnapshot(`
    "-- Syntax error -------------------

      [...]

    should have more elements. The next one, unit, should be a string

    -------------------------
    Detected 1 error
    "
  `);
  expect(expoundStr(Ingredient, [100, "g", "flour", 1])).toMatchInlineSnapshot(`
    "-- Syntax error -------------------

    at [2]

      [..., ..., "flour", ...]
                 ^^^^^^^

    is extra input, as is everything after it (2 elements)

    -------------------------
    Detected 1 error
    "
  `);
});

test("a part that could be left out is not what is missing", () => {
  expect(
    lines(s.cat({ flags: s.star(s.boolean), size: s.optional(s.int), file: s.url }), [true]),
  ).toMatchInlineSnapshot(`
    [
      "should have more elements. The next one, file, should be a URL, such as https://example.com",
    ]
  `);
  expect(lines(s.alt({ size: s.set("S", "M"), count: s.int }), [])).toMatchInlineSnapshot(`
    [
      "should have more elements. The next one, size, should be one of: "S", "M"; or the next one, count, should be an integer",
    ]
  `);
});

test("each wrong element is found", () => {
  expect(explainData(s.star(Ingredient), [1, 2, 3, "g", null, "g"])?.problems.map(({ path }) => path)).toEqual([
    [1],
    [4],
  ]);
  expect(lines(Ingredient, ["1", "g", "x"])).toEqual([
    "[0] (quantity): should be a number; did you mean 1, without the quotes?",
    "[2]: is extra input",
  ]);
});

test("an element that was left out or slipped in is one mistake", () => {
  expect(lines(s.star(Ingredient), [1, 2, "g", 3, "g"])).toEqual([
    "[1]: should have an element before it. That one, unit, should be a string",
  ]);
  expect(lines(s.star(Ingredient), [null, 1, "g", 2, "g"])).toEqual(["[0]: is extra input"]);
});

test("a constraint takes part in matching", () => {
  const pair = s.constrain(s.plus(s.int), (run) => run.length === 2);
  expect(s.conform(s.star(pair), [1, 2, 3, 4]).value).toEqual([
    [1, 2],
    [3, 4],
  ]);
});

test("a constraint marks its run, or the element that it points at", () => {
  const Span = s.cat({ low: s.int, high: s.int });
  const inOrder = ({ low, high }) => low <= high;
  expect(lines(s.star(s.constrain(Span, inOrder)), [1, 2, 4, 3])).toEqual([
    "[2]: should satisfy inOrder; it became { low: 4, high: 3 }",
  ]);
  expect(lines(s.star(s.constrain(Span, s.pred(inOrder, { at: "high" }))), [1, 2, 4, 3])).toEqual([
    "[3] (high): should satisfy inOrder",
  ]);
});

test("an element under a secret-looking label is masked", () => {
  const report = expoundStr(s.cat({ user: s.string, password: s.stringOf({ minLength: 12 }) }), ["ann", "hunter2"], {
    showValidValues: true,
  });
  expect(report).toContain('["ann", <redacted>]');
});

test("nested repetition reads each element a bounded number of times", () => {
  let reads = 0;
  const counted = (value) => ++reads > 0 && value === 1;
  const ones = Array(5000).fill(1);
  const nested = s.star(s.plus(s.alt({ a: s.star(counted), b: s.optional(counted) })));
  for (const spec of [nested, s.star(s.constrain(s.plus(counted), () => true))]) {
    expect(s.conform(spec, ones).ok).toBe(true);
    expect(explainData(spec, [...ones, 2])?.problems.map(({ path }) => path)).toEqual([[5000]]);
  }
  expect(reads).toBeLessThan(5000 * 30);
});

test("a constraint that would be tried on every stretch of a long array is refused", () => {
  const spec = s.star(s.constrain(s.plus(s.int), (run) => !run.includes(0)));
  expect(s.valid(spec, [1, 2, 0])).toBe(false);
  expect(() => s.valid(spec, [...Array(5000).fill(1), 0])).toThrow("too many ways to divide these 5001 elements");
});

test("recursion goes through nested", () => {
  const { def, ref } = s.createRegistry();
  const Call = def(
    "call",
    s.cat({ name: s.string, args: s.star(s.alt({ atom: s.int, call: s.nested(ref("call")) })) }),
  );
  expect(s.valid(Call, ["+", 1, ["*", 2, 3]])).toBe(true);
  expect(() => s.valid(def("loop", s.cat({ a: s.int, more: s.optional(ref("loop")) })), [1])).toThrow("use s.nested");
});

test.each([
  [[1, true], "[1]: should have an element before it. That one, b, should be a string"],
  [[1, 1, "a", true], "[1]: is extra input"],
  [[1, "a", "b", true], "[2]: is extra input"],
  [[1, 2, true], "[1] (b): should be a string"],
])("one element too few or too many in the middle is named as that: %j", (value, expected) => {
  expect(lines(s.cat({ a: s.int, b: s.string, c: s.boolean }), value)).toEqual([expected]);
});
