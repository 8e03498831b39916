import { customPrinter, ExpoundError, setFailureHandler, withPrinter } from "expounder";
import * as s from "expounder/spec";
import { afterEach, expect, test } from "vitest";
import { z } from "zod";

afterEach(() => void s.unstrument());

const clamp = s.fdef((n, top) => (n === 13 ? "13" : n > 50 ? n : Math.min(n, top)), {
  name: "clamp",
  args: s.cat({ n: s.int, top: s.int }),
  ret: s.int,
  fn: ({ args, ret }) => ret <= args.top,
});

function errorOf(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
}

const reportOf = (call) => errorOf(call)?.message.replace(/\.ts:\d+/, ".ts:1");

test("calls are checked only while instrumented", () => {
  expect([clamp(51, 0), clamp.name, clamp.length]).toEqual([51, "clamp", 2]);
  expect(s.instrument(clamp)).toEqual(["clamp"]);
  expect(() => clamp(51, 0)).toThrow(ExpoundError);
  s.unstrument("clamp");
  expect(clamp(51, 0)).toBe(51);
});

test("each part has its heading", () => {
  s.instrument();
  expect(reportOf(() => clamp(1, "2"))).toMatchInlineSnapshot(`
    "-- Spec failed --------------------

    Function arguments
    clamp, called from packages/spec/test/functions.test.ts:1

    at [1] (top)

      [..., "2"]
            ^^^

    should be an integer
    did you mean 2, without the quotes?

    -------------------------
    Detected 1 error
    "
  `);
  expect(reportOf(() => clamp(13, 20))).toContain("Return value\nclamp, called from");
  expect(reportOf(() => clamp(51, 0))).toContain("Function arguments and return value\nclamp, called from");
});

test("the report and the stack name the caller's line", () => {
  s.instrument();
  const [here, error] = [new Error().stack, errorOf(() => clamp())];
  const place = here.match(/functions\.test\.ts:\d+/)[0];
  expect(error.message).toContain(`${place}\n`);
  expect(error.stack.match(/^ +at .*/m)[0]).toContain(place);
});

test("each part can be turned off", () => {
  s.instrument(clamp, { args: false });
  expect(clamp(1, "2")).toBe(1);
  s.instrument(clamp, { ret: false });
  expect(clamp(13, 20)).toBe("13");
  s.instrument({ fn: false });
  expect(clamp(51, 0)).toBe(51);
});

test("instrumenting everything covers later functions, and `always` needs nothing", () => {
  const strict = s.fdef(Math.abs, { args: [s.int], always: true });
  s.instrument();
  const later = s.fdef(Math.sign, { args: [s.int] });
  expect(() => later("1")).toThrow("should be an integer");
  s.unstrument();
  expect(later("1")).toBe(1);
  expect(() => strict("1")).toThrow("should be an integer");
  expect(s.speccedFunctions().slice(-2)).toEqual([
    { name: "abs", fn: strict },
    { name: "sign", fn: later },
  ]);
});

test("a list of schemas, with optional and repeated ones; arguments arrive unchanged", () => {
  const echo = (args) => s.fdef((...given) => given, { args, always: true });
  const withZod = echo([z.coerce.number(), z.string().optional()]);
  expect([withZod("1"), withZod(1, "a")]).toEqual([["1"], [1, "a"]]);
  expect(() => withZod(1, 2)).toThrow("should be a string");
  expect(echo([s.int, s.optional(s.int)])(1, undefined)).toEqual([1, undefined]);
  expect(() => echo([s.int, s.star(s.string)])(1, "a", 2)).toThrow("at [2]");
  expect(() => echo([s.int])()).toThrow("should have more elements. The next one should be an integer");
});

test("an async function rejects, and its result is what is checked", async () => {
  const load = s.fdef(async (id) => (id > 0 ? "found" : null), { args: [s.int], ret: s.string, always: true });
  await expect(load(1)).resolves.toBe("found");
  await expect(load("1")).rejects.toThrow("Function arguments");
  await expect(load(0)).rejects.toThrow(/Return value\n.*functions\.test\.ts:\d+/);
});

test("methods keep `this`, and classes can be constructed", () => {
  class Counter {
    count = 1;
    add(n) {
      return this.count + n;
    }
  }
  Counter.prototype.add = s.fdef(Counter.prototype.add, { args: [s.int], always: true });
  expect(new Counter().add(2)).toBe(3);
  expect(() => new Counter().add("2")).toThrow("add, called from");
  expect(new (s.fdef(Counter, { args: [], always: true }))()).toBeInstanceOf(Counter);
});

test("instrument can replace a function or its spec", () => {
  s.instrument(clamp, { replace: () => -1 });
  expect(clamp(5, 9)).toBe(-1);
  s.instrument(clamp, { spec: { ret: s.negInt } });
  expect(() => clamp(5, 9)).toThrow("should be less than 0");
  s.unstrument();
  expect(clamp(5, 9)).toBe(5);
});

test("a callback's calls are checked", () => {
  const visit = s.fspec({ args: [s.int], ret: s.boolean });
  const apply = s.fdef((options, n) => options.visit(n), { args: [s.keys({ req: { visit } }), s.any], always: true });
  expect(apply({ visit: (n) => n > 0 }, 1)).toBe(true);
  expect(() => apply({ visit: 1 }, 1)).toThrow("should be a function");
  expect(() => apply({ visit: Boolean }, "1")).toThrow("Function arguments\nBoolean");
  expect(() => apply({ visit: String }, 1)).toThrow("Return value\nString");
  const identity = s.fdef((callback) => callback, { args: [visit], always: true });
  expect(identity(Boolean)).toBe(identity(Boolean));
});

test("a secret argument is masked wherever it turns up", () => {
  const args = s.cat({ code: s.or({ text: s.meta(s.string, { sensitive: true }) }) });
  const leak = s.fdef((code) => ({ url: `/in?${code}` }), { args, fn: () => false, always: true });
  expect(reportOf(() => leak("hunter2"))).toContain("value: <redacted>");
  expect(reportOf(() => leak("hunter2"))).not.toContain("hunter2");
});

test("failures go through the global printer and the failure handler", () => {
  s.instrument();
  expect(withPrinter(customPrinter({ layout: "compact" }), () => reportOf(() => clamp(1, "2")))).toMatchInlineSnapshot(`
    "Function arguments: clamp, called from packages/spec/test/functions.test.ts:1: [1] (top): should be an integer; did you mean 2, without the quotes?
    "
  `);
  const seen = [];
  setFailureHandler((error) => seen.push(error));
  try {
    expect([clamp(1, "2"), seen.length]).toEqual([1, 1]);
  } finally {
    setFailureHandler(undefined);
  }
});

test("mistakes are named", () => {
  expect(() => s.instrument("clmap")).toThrow('Did you mean "clamp"?');
  expect(() => s.instrument(Math.max)).toThrow("Pass the function that s.fdef() returned");
  expect(() => s.instrument({ replace: Math.max })).toThrow("say which function");
  expect(() => s.fdef(Math.max, { arg: [] })).toThrow('Did you mean "args"?');
});

test("args that no list could fit is refused", () => {
  expect(() => s.fdef((text) => text, { args: s.string })).toThrow("write args: [spec]");
});

test("the relation sees the arguments as they were passed, and untouched members by identity", () => {
  const seen = [];
  const change = (queue, { when, tags, counts }) => {
    when.setTime(5);
    tags.add("b");
    counts.set("a", 2);
    return queue.pop();
  };
  const take = s.fdef(change, {
    args: [s.any, s.any],
    fn: ({ args, ret }) => seen.push(args) && ret === args[0].at(-1),
  });
  s.instrument(take);
  const state = () => ({ when: new Date(0), tags: new Set(["a"]), counts: new Map([["a", 1]]) });
  const queue = [{ id: 1 }, { id: 2 }];
  queue[0].queue = queue;
  expect(take(queue, state())).toEqual({ id: 2 });
  expect(queue).toHaveLength(1);
  expect(seen[0][0][0].queue).toBe(seen[0][0]);
  expect(seen[0][1]).toEqual(state());
});

test.each([[["db", "hunter2"]], [["db", "db", 1, "hunter2"]]])(
  "a secret argument stays masked when it is shifted",
  (args) => {
    const connect = s.fdef(() => {}, {
      args: s.cat({ host: s.string, port: s.int, password: s.string }),
      always: true,
    });
    expect(errorOf(() => connect(...args)).message).not.toContain("hunter2");
  },
);

test("args may name a spec that is defined later", () => {
  const double = s.fdef((n) => 2 * n, { args: s.cat({ n: s.ref("defined-later") }), always: true });
  s.def("defined-later", s.int);
  expect(double(2)).toBe(4);
  expect(errorOf(() => double("2")).message).toContain("should be an integer");
});

test("a function's spec can be read back, and given to another", () => {
  const pad = s.fdef((text, width) => text.padEnd(width), {
    name: "pad",
    args: [s.string, s.optional(s.natInt)],
    ret: s.string,
    fn: function isLongEnough({ args, ret }) {
      return ret.length >= args[1];
    },
  });
  const { name, ...parts } = s.specOf(pad);
  expect([name, ...Object.values(parts).map(s.describe)]).toEqual([
    "pad",
    "[string, optional(natInt)]",
    "string",
    "pred(isLongEnough)",
  ]);
  expect(s.specOf("pad")).toEqual(s.specOf(pad));
  expect(s.conform(s.fromData(s.toData(parts.args)), ["a", 2]).value).toEqual(["a", 2]);
  expect(() => s.fdef((text) => text, { ...parts, always: true })("a", 2)).toThrow("isLongEnough");
  expect(s.specOf(Math.abs)).toBeUndefined();
});

test("a function with no name is known by where it was defined", () => {
  const first = s.fdef((n) => n, { args: [s.int] });
  const second = s.fdef((n) => n, { args: [s.int] });
  const lines = [first, second].map(
    ({ name }) => name.match(/^anonymous \(packages\/spec\/test\/functions\.test\.ts:(\d+)\)$/)[1],
  );
  expect(lines[1] - lines[0]).toBe(1);
});
