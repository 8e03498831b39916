import { ensure, ensureAsync, expoundStrAsync, wrap } from "expounder";
import * as s from "expounder/spec";
import { expect, test } from "vitest";
import { z } from "zod";

const linesOf = async (spec, value) =>
  (await expoundStrAsync(spec, value, { layout: "compact" })).trimEnd().split("\n");

const isFree = async (name) => name !== "root";

test("a synchronous call says which call can wait", () => {
  const spec = s.and(s.string, isFree);
  expect(() => s.valid(spec, "ann")).toThrow('"isFree" is asynchronous, so this call cannot wait for it');
  expect(() => ensure(spec, "ann")).toThrow("Use ensureAsync()");
  expect(() => wrap(s.collOf(z.string().refine(isFree)))(["ann"])).toThrow("A zod schema in this spec is asynchronous");
});

test("predicates, conformers and other libraries' schemas are waited for", async () => {
  const Length = s.and(
    s.string,
    s.conformer(async (text) => text.length),
    s.posInt,
  );
  const spec = s.and(
    s.keys({
      req: { a: s.or({ n: s.int, name: s.and(s.string, isFree) }), b: z.string().refine(isFree), c: s.star(Length) },
    }),
    async function isShort({ c }) {
      return c.length < 3;
    },
  );
  await expect(ensureAsync(spec, { a: "ann", b: "bo", c: ["xy", "z"] })).resolves.toEqual({
    a: "ann",
    b: "bo",
    c: [2, 1],
  });
  expect(await linesOf(spec, { a: "root", b: "root", c: [""] })).toEqual([
    "a: should be an integer, or should satisfy isFree",
    "b: should satisfy isFree",
    "c[0]: should be greater than 0; it became 0",
  ]);
  expect(await linesOf(spec, { a: 1, b: "bo", c: ["x", "y", "z"] })).toEqual([
    expect.stringContaining("should satisfy isShort"),
  ]);
  await expect(spec["~standard"].validate({ a: 1, b: "bo", c: [] })).resolves.toEqual({
    value: { a: 1, b: "bo", c: [] },
  });
});

test("a problem behind a promise is found after a plain one, and a rejection is reported", async () => {
  const spec = s.tuple(
    s.int,
    isFree,
    s.pred(() => Promise.reject(new Error("offline")), { name: "exists" }),
  );
  expect(await linesOf(spec, ["1", "root", 1])).toEqual([
    "[0]: should be an integer; did you mean 1, without the quotes?",
    "[1]: should satisfy isFree",
    "[2]: should satisfy exists; the check threw Error: offline",
  ]);
});

test("the items of a collection wait together, and each is asked once", async () => {
  const asked = [];
  const spec = s.collOf(async (n) => asked.push(n) > 0 && n !== 1500);
  await ensureAsync(spec, [0]);
  asked.length = 0;
  const numbers = [...Array(2000).keys()];
  expect(await linesOf(spec, numbers)).toHaveLength(1);
  expect(asked).toEqual(numbers);
});

test("calls that overlap keep their own answers", async () => {
  const spec = s.collOf(isFree);
  expect(await Promise.all([linesOf(spec, ["ann", "root"]), linesOf(spec, ["bo"])])).toEqual([
    ["[1]: should satisfy isFree"],
    ["Success!"],
  ]);
});

test("a constraint cannot wait", async () => {
  await expect(ensureAsync(s.constrain(s.star(s.int), isFree), [1])).rejects.toThrow("is asynchronous");
});
