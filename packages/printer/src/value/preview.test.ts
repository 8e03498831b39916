import { explainData, expoundStr } from "expounder";
import { expect, test } from "vitest";
import { z } from "zod";
import { ajv, body } from "../../../expounder/test/say.js";

const shown = (value) => body(z.literal("x"), value, { width: 200 }).split("\n")[1].trim();
class Point {
  x = 1;
}
const loop = { name: "ring" };
loop.next = loop;
const shared = [1];
const revoked = Proxy.revocable({}, {});
revoked.revoke();

test.each([
  [
    new Map([
      ["a", 1],
      [{ b: 2 }, [3]],
    ]),
    'Map { "a" => 1, { b: 2 } => [3] }',
  ],
  [new Set([1, "a"]), 'Set { 1, "a" }'],
  [new Date(0), 'Date("1970-01-01T00:00:00.000Z")'],
  [[12n, -0, Number.NaN, undefined, null], "[12n, -0, NaN, undefined, null]"],
  [{ [Symbol("key")]: Symbol("value") }, "{ [Symbol(key)]: Symbol(value) }"],
  [new Point(), "Point { x: 1 }"],
  [new Uint8Array([1, 2]), "Uint8Array [1, 2]"],
  [
    [/a/g, Math.max, Promise.resolve(), new URL("https://example.com")],
    '[/a/g, [Function max], [Promise], URL("https://example.com/")]',
  ],
  [new TypeError("no"), 'TypeError { message: "no" }'],
  [loop, '{ name: "ring", next: [Circular] }'],
  [[shared, shared], "[[1], [1]]"],
  [
    {
      get broken() {
        throw new Error("no");
      },
    },
    "{ broken: [Getter threw] }",
  ],
  [[revoked.proxy], "[[Unreadable]]"],
  [Object.assign(Object.create(null), { "a b": 1 }), '{ "a b": 1 }'],
  ["a\u001b[31m\n\u202eb\u009b", '"a\\u001b[31m\\n\\u202eb\\u009b"'],
  ["##[error]x ##vso[task]", '"##\\u005berror]x ##vso\\u005btask]"'],
])("value %# prints", (value, expected) => {
  expect(shown(value)).toBe(expected);
});

test("a message cannot start a CI command", () => {
  expect(body(z.string("::error::x\nmore"), 1)).toMatchInlineSnapshot(`
    "
      1

    \\u003a:error::x more
    did you mean "1", in quotes?
    "
  `);
});

test("a 50 MB string keeps both ends", () => {
  expect(
    body(z.object({ text: z.string().max(9) }), { text: `start${"x".repeat(50e6)}end` })
      .replace(/x{9,}/g, "x…")
      .replace(/\^{9,}/g, "^…"),
  ).toMatchInlineSnapshot(`
    "
    at text

      {
        text: "startx…"..."x…end" (50000008 characters)
              ^…
      }

    should have at most 9 characters
    "
  `);
});

const nest = (depth, leaf, wrap) => Array.from({ length: depth }).reduce(wrap, leaf);

test("a value nested 10,000 deep gets a short report", () => {
  expect(
    body(
      z.string(),
      nest(10_000, 1, (inner) => [inner]),
    ),
  ).toMatchInlineSnapshot(`
    "
      [[[[[...]]]]]

    should be a string
    "
  `);
});

test("a deep fault keeps the end of its path", () => {
  expect(
    body(
      ajv({ type: "object", properties: { next: { $ref: "#" } } }),
      nest(2000, 1, (next) => ({ next })),
      { width: 120 },
    ),
  ).toMatchInlineSnapshot(`
    "
    at next.next.next.next.next.next ... next.next.next.next.next.next.next.next.next.next

      ...
      { next: { next: { next: { next: { next: { next: { next: { next: { next: { next: 1 } } } } } } } } } }
                                                                                      ^

    should be an object
    expected { next?: { next?: ... } }
    "
  `);
});

test("where the validator gives up, the error says why", () => {
  const List = z.lazy(() => z.array(List));
  expect(() =>
    explainData(
      List,
      nest(100_000, 1, (inner) => [inner]),
    ),
  ).toThrow("nested too deeply, is circular, or has too many mistakes: zod ran out of stack");
});

test("a graph with heavy sharing gets a short report", () => {
  const graph = nest(60, { size: "x" }, (inner) => ({ left: inner, right: inner }));
  expect(expoundStr(z.string(), graph, { showValidValues: true }).length).toBeLessThan(4000);
  const tree = ajv(
    { properties: { size: { type: "number" }, left: { $ref: "#" }, right: { $ref: "#" } } },
    { allErrors: false },
  );
  const { problems, incomplete } = explainData(tree, graph);
  expect([problems[0].path.length, incomplete]).toEqual([61, true]);
});
