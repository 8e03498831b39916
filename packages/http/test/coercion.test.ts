// Coercion is the same for every framework, so these go through Hono's `request`, with no socket.
import { type } from "arktype";
import { jsonSchema } from "expounder/ajv";
import { route } from "expounder/http";
import { validate } from "expounder/http/hono";
import * as s from "expounder/spec";
import fc from "fast-check";
import { Hono } from "hono";
import * as v from "valibot";
import { expect, test } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import * as z3 from "zod3";

/** Gives the decoded part, or the errors. */
function decoder(part, schema) {
  let seen: unknown;
  const contract = route({ method: "GET", path: "/", request: { [part]: schema } });
  const app = new Hono().get("/", validate(contract), (c) => {
    seen = c.var.valid[part];
    return c.body(null);
  });
  return async (given) => {
    const response = await (part === "query" ? app.request(`/?${given}`) : app.request("/", { headers: given }));
    return response.ok ? seen : (await response.json()).errors.map(({ pointer, detail }) => `${pointer} ${detail}`);
  };
}
const query = (schema, text) => decoder("query", schema)(text);

const properties = {
  n: { type: "number" },
  on: { type: "boolean" },
  ids: { type: "array", items: { type: "number" } },
  s: { type: "string" },
};
const EQUIVALENT = {
  "zod 4": z.object({ n: z.number(), on: z.boolean(), ids: z.array(z.number()), s: z.string() }),
  "zod mini": mini.object({ n: mini.number(), on: mini.boolean(), ids: mini.array(mini.number()), s: mini.string() }),
  "zod 3": z3.object({ n: z3.number(), on: z3.boolean(), ids: z3.array(z3.number()), s: z3.string() }),
  Ajv: jsonSchema({ type: "object", properties }),
  "async Ajv": jsonSchema({ $async: true, $ref: "#/$defs/q", $defs: { q: { type: "object", properties } } }),
  Valibot: v.object({ n: v.number(), on: v.boolean(), ids: v.array(v.number()), s: v.string() }),
  "a spec": s.keys({ req: { n: s.number, on: s.boolean, ids: s.collOf(s.number), s: s.string } }),
  ArkType: type({ n: "number", on: "boolean", ids: "number[]", s: "string" }),
};

test.each(Object.entries(EQUIVALENT))("coerces and refuses alike for %s", async (_, schema) => {
  expect(await query(schema, "n=-1.5&on=false&ids=7&s=007")).toEqual({ n: -1.5, on: false, ids: [7], s: "007" });
  expect(await query(schema, "n=1&n=2&on=perhaps&ids=7&ids=x&s=")).toEqual([
    "#/n is repeated: it should be given only once, not 2 times",
    "#/on should be a boolean",
    "#/ids/1 should be a number",
  ]);
});

test.each([
  ["zod 4", z.object({ at: z.date(), big: z.bigint() })],
  ["zod 3", z3.object({ at: z3.date(), big: z3.bigint() })],
  ["Valibot", v.object({ at: v.date(), big: v.bigint() })],
  ["a spec", s.keys({ req: { at: s.date, big: s.bigint } })],
  ["ArkType", type({ at: "Date", big: "bigint" })],
])("reads dates and bigints for %s", async (_, schema) => {
  expect(await query(schema, "at=2030-01-31T09:30&big=9007199254740993")).toEqual({
    at: new Date("2030-01-31T09:30Z"),
    big: 9007199254740993n,
  });
});

test.each([
  [z.number(), ["", "%20", "0x10", "1e999", "Infinity", "1,5", "9007199254740993"]],
  [z.boolean(), ["", "2", "null"]],
  [z.date(), ["2030-02-30", "2030-13-01", "1", "January", "2030-01-01T25:00"]],
])("refuses text that only looks like its type %#", async (field, texts) => {
  for (const text of texts)
    expect(await query(z.object({ a: field }), `a=${text}`), text).toEqual([
      expect.stringMatching(/^#\/a should be a/),
    ]);
});

test.each([
  [z.union([z.number(), z.literal("all")]), "a=5", 5],
  [z.union([z.number(), z.literal("all")]), "a=all", "all"],
  [z.union([z.number(), z.string()]), "a=5", "5"],
  [z.union([z.number(), z.uuid()]), "a=5", 5],
  [z.union([z.number(), z.string().length(5)]), "a=01234", "01234"],
  [z.union([z.number(), z.array(z.number())]), "a=5", 5],
  [z.literal([1, true, "2"]), "a=true", true],
  [z.literal([1, true, "2"]), "a=2", "2"],
  [z.number().nullable(), "a=null", null],
  [z.string().nullable(), "a=null", "null"],
  [z.coerce.boolean(), "a=false", false],
  [z.stringbool(), "a=yes", true],
  [z.string().transform((text) => text.length), "a=123", 3],
  [z.number().transform((number) => number + 1), "a=1", 2],
  [z.preprocess((text) => text.split(","), z.array(z.string())), "a=x,y", ["x", "y"]],
  [z.tuple([z.number(), z.string()]), "a=1&a=1", [1, "1"]],
  [z.set(z.number()), "a=1&a=2", new Set([1, 2])],
  [z.array(z.string()), "a=x,y", ["x,y"]],
  [z.array(z.number()), "a[]=1&a[]=2", [1, 2]],
  [z.object({ min: z.number(), tags: z.array(z.string()) }), "a[min]=1&a[tags]=x", { min: 1, tags: ["x"] }],
  [z.array(z.object({ n: z.number() })), "a[1][n]=2&a[0][n]=1", [{ n: 1 }, { n: 2 }]],
  [z.record(z.string(), z.number()), "a[x]=1&a[__proto__][y]=2&a[constructor]=3", { x: 1, constructor: 3 }],
  [z.unknown(), "a=1", "1"],
])("decodes case %#: %2$s", async (field, text, value) => {
  expect(await query(z.object({ a: field }), text)).toEqual({ a: value });
});

test("follows the tag to the branch that types a key", async () => {
  const By = z.discriminatedUnion("by", [
    z.object({ by: z.literal("id"), is: z.int() }),
    z.object({ by: z.literal("name"), is: z.string() }),
  ]);
  expect(await query(By, "by=id&is=7")).toEqual({ by: "id", is: 7 });
  expect(await query(By.optional(), "by=name&is=7")).toEqual({ by: "name", is: "7" });
});

test("follows a spec's sequence, and leaves text for its conformer", async () => {
  const req = {
    amount: s.cat({ n: s.number, unit: s.string }),
    hex: s.and(
      s.string,
      s.conformer((text) => Number.parseInt(text, 16)),
      s.int,
    ),
  };
  expect(await query(s.keys({ req }), "amount=2&amount=3&hex=10")).toEqual({ amount: [2, "3"], hex: 16 });
});

test("matches headers in any letter case, and reads HTTP's dates", async () => {
  const decode = decoder("headers", z.object({ "If-Modified-Since": z.date() }));
  expect(await decode({ "if-modified-since": "Thu, 31 Jan 2030 09:30:00 GMT" })).toEqual({
    "If-Modified-Since": new Date("2030-01-31T09:30Z"),
  });
});

test.each([
  [{ at: "2030-01-31" }, "should be a Date, which JSON cannot hold: the server's schema has to take a string here"],
  [{ rows: Array(200_000).fill(1) }, "is too large to check, or has too many mistakes to list"],
])("says why JSON body %# cannot be taken", async (json, detail) => {
  const body = z.object({ at: z.date(), rows: z.array(z.string()) }).partial();
  const app = new Hono().post("/", validate(route({ method: "POST", path: "/", request: { body } })));
  const headers = { "content-type": "application/json" };
  const response = await app.request("/", { method: "POST", headers, body: JSON.stringify(json) });
  expect(await response.json()).toMatchObject({ status: 400, errors: [{ detail }] });
});

test("gives back any values that a client writes into a query", async () => {
  const decode = decoder(
    "query",
    z.object({ n: z.number(), on: z.boolean(), at: z.date(), s: z.string(), ids: z.array(z.bigint()) }),
  );
  const values = fc.record({
    n: fc.double({ min: -1e15, max: 1e15, noNaN: true }).map((n) => n + 0),
    on: fc.boolean(),
    at: fc.date({ min: new Date("0001-01-01"), max: new Date("9999-01-01"), noInvalidDate: true }),
    s: fc.string({ unit: "grapheme" }),
    ids: fc.array(fc.bigInt(), { minLength: 1 }),
  });
  const roundTrip = fc.asyncProperty(values, async ({ ids, at, ...rest }) => {
    const pairs = [...Object.entries(rest), ["at", at.toISOString()], ...ids.map((id) => ["ids", id])];
    expect(await decode(new URLSearchParams(pairs))).toEqual({ ids, at, ...rest });
  });
  await fc.assert(roundTrip, { seed: 8, numRuns: 200 });
});

test("answers any query and body with 200 or a small 400, and pollutes nothing", async () => {
  const Tree = z.strictObject({
    n: z.int().optional(),
    a: z.record(z.string(), z.date()).optional(),
    get b() {
      return z.array(Tree).optional();
    },
  });
  const app = new Hono().post(
    "/",
    validate(route({ method: "POST", path: "/", request: { query: Tree, body: Tree } })),
    (c) => c.body(null),
  );
  const pieces = [
    "a",
    "b",
    "n",
    "[a]",
    "[b]",
    "[0]",
    "[]",
    "[",
    "[__proto__]",
    "__proto__",
    "[constructor]",
    "[prototype]",
    "=",
    "=1",
    "&",
    "&",
    "%",
    "={",
  ];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 20, size: "max" }).map((parts) => parts.join(""));
  const before = Object.getOwnPropertyNames(Object.prototype);
  const survives = fc.asyncProperty(text, fc.oneof(fc.json(), fc.string()), async (search, body) => {
    const response = await app.request(`/?${search}`, {
      method: "POST",
      body,
      headers: { "content-type": "application/json" },
    });
    expect([200, 400]).toContain(response.status);
    expect((await response.text()).length).toBeLessThan(20_000);
  });
  await fc.assert(survives, { seed: 8, numRuns: 400 });
  expect(Object.getOwnPropertyNames(Object.prototype)).toEqual(before);
});

test("a repeated key is named as such, and a list in JSON text is not", async () => {
  const Query = z.strictObject({ sort: z.enum(["new", "old"]), filter: z.object({ min: z.number() }) }).partial();
  expect(await query(Query, "sort=new&sort=old&sort=new&filter[min]=1&filter[min]=2&x=1&x=2")).toEqual([
    "#/sort is repeated: it should be given only once, not 3 times",
    "#/filter/min is repeated: it should be given only once, not 2 times",
    "#/x is not a known key; known keys: sort, filter",
  ]);
  expect(await query(Query, 'filter={"min":[1,2]}')).toEqual([expect.stringContaining("should be a number")]);
  expect(await query([Query, Query], "sort=new&sort=old")).toHaveLength(1);
});

const withDefault = (spec, value) => s.meta(spec, { default: value });

test.each([
  ["a spec", s.keys({ opt: { limit: withDefault(s.posInt, 20) } })],
  ["a named spec", s.keys({ opt: { limit: s.createRegistry().def("limit", s.posInt, { default: 20 }) } })],
  ["Ajv", jsonSchema({ type: "object", properties: { limit: { type: "integer", default: 20 } } })],
  ["zod's metadata", z.object({ limit: z.int().optional().meta({ default: 20 }) })],
  ["zod inside a spec", s.keys({ opt: { limit: z.int().default(20) } })],
  ["zod's own default", z.object({ limit: z.int().default(20) })],
])("a default that the document shows reaches the handler, from %s", async (_, schema) => {
  expect(await query(schema, "")).toEqual({ limit: 20 });
  expect(await query(schema, "limit=5")).toEqual({ limit: 5 });
  expect(await decoder("headers", schema)({})).toEqual({ limit: 20 });
});

test("a default is converted like a sent value, and is each request's own", async () => {
  const Length = s.and(
    s.string,
    s.conformer((text) => text.length),
  );
  const send = decoder(
    "query",
    s.keys({ opt: { n: withDefault(Length, "abc"), ids: withDefault(s.collOf(s.int), [1]) } }),
  );
  (await send("")).ids.push(2);
  expect(await send("")).toEqual({ n: 3, ids: [1] });
  let calls = 0;
  const renamed = decoder(
    "query",
    z.object({ n: z.int().default(() => ++calls) }).transform(({ n }) => [n]),
  );
  expect(await renamed("")).not.toEqual(await renamed(""));
  const counted = v.object({ n: v.optional(v.number(), () => ++calls) });
  const piped = decoder(
    "query",
    v.pipe(
      counted,
      v.transform(({ n }) => [n]),
    ),
  );
  expect(await piped("")).not.toEqual(await piped(""));
});

test("a default changes no verdict, and never stands in for a credential", async () => {
  const opt = { page: withDefault(s.posInt, 1), after: s.string, size: withDefault(s.posInt, 10) };
  expect(await query(s.keys({ opt, atMostOne: ["page", "after"] }), "after=x")).toEqual({ after: "x", size: 10 });
  expect(await query(s.keys({ req: { page: opt.page } }), "")).toEqual(["#/page is required"]);
  expect(await query(s.keys({ opt: { apiKey: withDefault(s.string, "k-123") } }), "")).toEqual({});
});

test("a predicate checks a body", async () => {
  const isPair = (list) => list.length === 2;
  const contract = route({ method: "POST", path: "/", request: { body: isPair } });
  const app = new Hono().post("/", validate(contract), (c) => c.json(c.var.valid.body));
  const post = (body) => app.request("/", { method: "POST", headers: { "content-type": "application/json" }, body });
  expect(await (await post("[1,2]")).json()).toEqual([1, 2]);
  expect((await post("[1]")).status).toBe(400);
});

test.each(["text/plain", "application/json"])("a spec's code does not reach a client, in %s", async (accept) => {
  const code = s.and(s.string, (text) => text !== globalThis.internal);
  const body = s.keys({ req: { code, shape: s.multi((value) => value.internal, { a: s.any, b: s.any }) } });
  const app = new Hono().post("/", validate(route({ method: "POST", path: "/", request: { body } })));
  const headers = { accept, "content-type": "application/json" };
  const text = await (await app.request("/", { method: "POST", headers, body: '{"shape":{}}' })).text();
  expect(text).toContain("should be one of");
  expect(text).not.toContain("internal");
});
