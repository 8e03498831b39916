import { setSink } from "expounder";
import {
  checkAll,
  checkAllAsync,
  checkFn,
  checkFnAsync,
  exerciseFn,
  explainResults,
  explainResultsStr,
  stub,
} from "expounder/gen";
import * as s from "expounder/spec";
import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import { z } from "zod";

afterEach(() => void s.unstrument());

const clamp = s.fdef((n, top) => (n > 50 ? n : Math.min(n, top)), {
  name: "clamp",
  args: s.cat({ n: s.natInt, top: s.natInt }),
  ret: s.natInt,
  fn: ({ args, ret }) => ret <= args.top,
});
const negate = s.fdef((n) => -n, { name: "negate", args: [s.int], ret: s.int });
const report = (fn, options) => explainResultsStr(checkFn(fn, { seed: 7, ...options }));

test("checkAll checks every function, in order", async () => {
  const results = checkAll({ seed: 7, runs: 30 });
  expect(results.map(({ name, ok, status }) => [name, ok, status])).toEqual([
    ["clamp", false, "failed"],
    ["negate", true, "passed"],
  ]);
  expect(results[1].runs).toBe(30);
  expect(explainResultsStr(await checkAllAsync({ seed: 7, runs: 30 }))).toBe(explainResultsStr(results));
});

test("a broken relation is shrunk", () => {
  expect(report(clamp)).toMatchInlineSnapshot(`
    "== Checked clamp ==============================

    -- Function spec failed -----------

      clamp(51, 0)

    failed spec. Function arguments and return value

      { args: { n: 51, top: 0 }, ret: 51 }

    should satisfy

      ({ args, ret }) => ret <= args.top

    Replay with seed 7
    "
  `);
});

test("a bad return value", () => {
  const label = s.fdef((user) => ({ text: user.name || null }), {
    name: "label",
    args: [z.object({ name: z.string() })],
    ret: z.object({ text: z.string() }),
  });
  expect(report(label)).toMatchInlineSnapshot(`
    "== Checked label ==============================

    -- Function spec failed -----------

      label({ name: "" })

    failed spec. Return value

    at text

      { text: null }
              ^^^^

    should be a string

    Replay with seed 7
    "
  `);
});

test("an exception, with the arguments as they were before the call", () => {
  const last = s.fdef((list) => list.pop().length + list.pop().length, {
    name: "last",
    args: [s.collOf(s.string, { minCount: 1 })],
  });
  expect(report(last)).toMatchInlineSnapshot(`
    "== Checked last ===============================

    -- Function spec failed -----------

      last([""])

    threw

      TypeError: Cannot read properties of undefined (reading 'length')

    Replay with seed 7
    "
  `);
});

test("a missing generator, and its remedy", () => {
  const ship = s.fdef((sku) => sku, {
    name: "ship",
    args: s.cat({
      sku: function isSku(text) {
        return text === "ABC-1234";
      },
    }),
  });
  expect(report(ship)).toMatchInlineSnapshot(`
    "== Checked ship ===============================

    -- Function not checked -----------

    Could not generate a value at sku for pred(isSku)
    Supply a generator with withGen(spec, arbitrary), or pass { overrides: { "sku": arbitrary } }.
    "
  `);
  expect(checkFn(ship, { overrides: { sku: fc.constant("ABC-1234") } }).ok).toBe(true);
});

test("no args, and success", () => {
  expect(explainResultsStr([checkFn(s.fdef(Math.random, { ret: s.number })), checkFn(negate)])).toMatchInlineSnapshot(`
    "== Checked random =============================

    -- Function not checked -----------

    random has no args spec, so there is nothing to call it with. Add args to its s.fdef.

    == Checked negate =============================

    Success!
    "
  `);
});

test("the seed in a report replays it", () => {
  const first = checkFn("clamp");
  expect(report(clamp, { seed: first.seed })).toBe(explainResultsStr(first));
});

test("async functions", async () => {
  const load = s.fdef(async (id) => (id > 9 ? Promise.reject(new RangeError("no such id")) : id), {
    name: "load",
    args: [s.natInt],
    ret: s.int,
  });
  expect(await checkFnAsync(load, { seed: 7 })).toMatchObject({
    status: "threw",
    args: [10],
    error: { message: "no such id" },
  });
  expect(() => checkFn(load)).toThrow("Use checkFnAsync()");
  expect(() => checkFn(s.fdef(() => load(1), { args: [] }))).toThrow("Use checkFnAsync()");
  expect(() => explainResultsStr(checkFnAsync(load))).toThrow("await it first");
});

test("a callback is generated from its fspec", () => {
  const keep = s.fdef((list, test) => list.filter((n) => test(n)), {
    args: s.cat({ list: s.collOf(s.int), test: s.fspec({ args: [s.int], ret: s.boolean }) }),
    fn: ({ args, ret }) => ret.every((n) => args.test(n) === true),
  });
  expect(checkFn(keep, { seed: 7 }).status).toBe("passed");
});

test("secrets and control characters do not get through", () => {
  const login = s.fdef(
    (password) => {
      throw new Error(`\u001b[2Jbad ${password}`);
    },
    { name: "login", args: s.cat({ password: s.string }) },
  );
  const text = report(login, { overrides: { password: fc.constant("hunter2") } });
  expect(text).toContain("login(<redacted>)");
  expect(text).toContain("Error: \\u001b[2Jbad <redacted>");
});

test("a mistake in the spec is thrown, and not blamed on the function", () => {
  expect(() => checkFn(s.fdef(Math.abs, { args: [s.int], ret: s.ref("nowhere") }))).toThrow('no spec named "nowhere"');
});

test("explainResults writes to the sink, with the printer's options", () => {
  const written = [];
  setSink((text) => written.push(text));
  explainResults(checkFn(negate), { messages: { success: "Fine." } });
  setSink(undefined);
  expect(written.join()).toMatch(/Checked negate =+\n\nFine\.\n$/);
});

test("exerciseFn", () => {
  const calls = exerciseFn(negate, { count: 5, seed: 1 });
  expect(calls.map(({ args, ret }) => args[0] + ret)).toEqual([0, 0, 0, 0, 0]);
});

test("a stub checks its arguments and gives generated results", async () => {
  const fetchUser = s.fdef(async () => Promise.reject(new Error("offline")), {
    name: "fetchUser",
    args: [s.posInt],
    ret: s.keys({ req: { email: s.email } }),
  });
  s.instrument(fetchUser, { replace: stub(fetchUser, { seed: 1 }) });
  const [first, second] = [await fetchUser(1), await fetchUser(1)];
  expect(first.email).toContain("@");
  expect(second).not.toEqual(first);
  await expect(stub(fetchUser, { seed: 1 })(1)).resolves.toEqual(first);
  expect(() => stub(s.fspec({ args: [s.int], ret: s.int }))("1")).toThrow("should be an integer");
});

test("a function that changes its argument is judged by what it was given", () => {
  const contract = {
    args: s.cat({ list: s.collOf(s.keys({ req: { id: s.int } })) }),
    fn: ({ args, ret }) => ret === args.list.at(-1),
  };
  expect(
    checkFn(
      s.fdef((list) => list.pop(), contract),
      { seed: 1 },
    ).status,
  ).toBe("passed");
  expect(
    checkFn(
      s.fdef((list) => list.shift(), contract),
      { seed: 1 },
    ).status,
  ).toBe("failed");
});
