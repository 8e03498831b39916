import { explainData, repair } from "expounder";
import * as s from "expounder/spec";
import { expect, test } from "vitest";
import { z } from "zod";
import { lines } from "./lines.js";

class Money {}
const price = new Money();
const isPath = (text) => text.startsWith("/");
const Server = s.keys({ req: { host: s.string, port: s.posInt }, opt: { tls: s.boolean }, closed: true });
const App = s.keys({ req: { name: s.string, server: Server } });
const Shape = s.multi("type", { circle: s.keys({ req: { radius: s.number } }), square: s.keys({}) });
const server = { host: "h", port: 80 };
const app = { name: "a", server };

test.each([
  ["a misspelled key of an open object", App, { nmae: "a", server }, app],
  ["a misspelled key that holds text", Server, { ...server, tsl: "true" }, { ...server, tls: true }],
  [
    "a key that spellcheck refuses",
    s.keys({ opt: { retries: s.int }, spellcheck: true }),
    { retires: 3 },
    { retries: 3 },
  ],
  ["a key that holds an instance", s.keys({ req: { price: Money } }), { pirce: price }, { price }],
  ["a key one level too high", App, { name: "a", port: 80, server: { host: "h" } }, app],
  ["a key one level too low", App, { server: { ...server, name: "a" } }, app],
  ["a level that is missing", App, { name: "a", ...server }, app],
  ["a level too many", App, { data: app }, app],
  ["a key of an embedded schema", s.keys({ req: { z: z.object({ n: z.int() }) } }), { z: {}, n: 1 }, { z: { n: 1 } }],
  ["a number as text", Server, { host: "h", port: "80" }, server],
  ["a number beside a predicate", s.or({ socket: isPath, port: s.int }), "80", 80],
  ["a number beside a checked string", s.or({ socket: s.and(s.string, isPath), port: s.int }), "80", 80],
  ["a constant beside a predicate", s.or({ file: isPath, mode: s.set("never", "always") }), "nevre", "never"],
  ["an object beside a predicate", s.or({ socket: isPath, server: Server }), { host: "h", prot: 80 }, server],
  ["a tag and its branch", Shape, { type: "cirlce", radius: "2" }, { type: "circle", radius: 2 }],
  [
    "the elements of a sequence",
    s.cat({ n: s.int, on: s.optional(s.boolean), unit: s.set("px") }),
    ["3", "PX"],
    [3, "px"],
  ],
  ["a table's key and value", s.mapOf(s.set("red", "green"), s.int), { gren: "1" }, { green: 1 }],
])("repair mends %s", (_, spec, written, meant) => {
  expect(explainData(spec, written)?.problems.every(({ fixes }) => fixes?.length)).toBe(true);
  const { value, valid } = repair(spec, written);
  expect(valid).toBe(true);
  expect(value).toStrictEqual(meant);
});

test("a fix that a predicate refuses is taken back", () => {
  const Even = s.and(s.int, (n) => n % 2 === 0);
  expect(repair(Even, "3")).toMatchObject({ value: "3", valid: false, applied: [] });
});

test("one value is not offered as a list that needs two", () => {
  expect(lines(s.tuple(s.int, s.int), 1)).toEqual(["should be an array; expected [integer, integer]"]);
  expect(lines(s.cat({ x: s.int, y: s.int }), 1)).toEqual(["should be an array; expected [x: integer, y: integer]"]);
});
