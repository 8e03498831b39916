import { defmsg } from "expounder";
import { jsonSchema } from "expounder/ajv";
import { group, route } from "expounder/http";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { frameworks, serving } from "./fixtures/servers.js";

const NewOrder = z.strictObject({
  items: z.array(z.strictObject({ sku: z.string(), qty: z.int().min(1) })),
  delivery: z.enum(["post", "pickup"]).default("post"),
});
const postOrder = route({
  method: "POST",
  path: "/shops/:shop/orders/:note",
  request: {
    params: z.object({ shop: z.number() }),
    query: z.strictObject({
      dry: z.boolean().default(false),
      tag: z.array(z.string()).optional(),
      due: z.date().optional(),
    }),
    headers: z.strictObject({ "x-retries": z.int().optional(), "x-zones": z.array(z.int()).optional() }),
    body: NewOrder,
  },
});
const post = (body) => route({ method: "POST", path: "/", request: { body } });
const get = (request) => route({ method: "GET", path: "/", request });
const typed = (type, body) => ({ body, headers: { "content-type": type } });
const JSON_TYPE = "application/json";

describe.each(Object.keys(frameworks))("%s", (framework) => {
  test("hands the handler decoded values", async () => {
    const send = await serving(framework, postOrder);
    const { seen } = await send("/shops/7/orders/a%20b?dry=true&tag=x&due=2030-01-31", {
      headers: { "X-Retries": "3", "x-zones": "1, 2" },
      json: { items: [{ sku: "TEA", qty: 2 }] },
    });
    expect(seen.params).toEqual({ shop: 7, note: "a b" });
    expect(seen.query).toEqual({ dry: true, tag: ["x"], due: new Date("2030-01-31") });
    expect(seen.headers).toMatchObject({ "x-retries": 3, "x-zones": [1, 2] });
    expect(seen.body).toEqual({ items: [{ sku: "TEA", qty: 2 }], delivery: "post" });
  });

  test("names the mistakes of every part in one problem document, and does not coerce JSON", async () => {
    const send = await serving(framework, postOrder);
    const { status, headers, problem, seen } = await send("/shops/seven/orders/x?dyr=true", {
      headers: { "x-retries": "1.5" },
      json: { items: [{ sku: "TEA", qty: "2" }, { qty: 1 }], delivery: "pikcup" },
    });
    expect([status, seen]).toEqual([400, undefined]);
    expect(headers.get("content-type")).toBe("application/problem+json; charset=utf-8");
    expect(headers.get("access-control-allow-origin")).toBe("*");
    expect(problem).toEqual({
      type: "about:blank",
      title: "Bad Request",
      status: 400,
      detail: "Detected 6 errors",
      errors: [
        { in: "path", pointer: "#/shop", detail: "should be a number" },
        { in: "query", pointer: "#/dyr", detail: "is not a known key; did you mean dry?" },
        { in: "header", pointer: "#/x-retries", detail: "should be an integer" },
        { in: "body", pointer: "#/items/0/qty", detail: "should be an integer; did you mean 2, without the quotes?" },
        { in: "body", pointer: "#/items/1/sku", detail: "is required" },
        { in: "body", pointer: "#/delivery", detail: 'should be one of: "post", "pickup"; did you mean "pickup"?' },
      ],
    });
  });

  test("gives the report to a client that prefers text", async () => {
    const send = await serving(framework, postOrder);
    const { status, headers, text } = await send("/shops/seven/orders/x", {
      headers: { accept: "text/plain, application/json;q=0.5" },
      json: { items: [{ sku: "TEA", qty: 0 }] },
    });
    expect([status, headers.get("content-type")]).toEqual([400, "text/plain; charset=utf-8"]);
    expect(text).toBe(`-- Spec failed --------------------

in path at shop

  { shop: "seven" }
          ^^^^^^^

should be a number

-- Spec failed --------------------

in body at items[0].qty

  { items: [{ sku: ..., qty: 0 }] }
                             ^

should be at least 1

-------------------------
Detected 2 errors
`);
  });

  test.each([
    [undefined, "problem"],
    ["*/*", "problem"],
    ["application/json, text/plain, */*", "problem"],
    ["text/html,application/xml;q=0.9,*/*;q=0.8", "problem"],
    ["text/plain;q=0", "problem"],
    ["text/plain, */*", "text/plain"],
    ["text/*", "text/plain"],
  ])("answers Accept: %s with %s", async (accept, type) => {
    const send = await serving(framework, post(NewOrder));
    expect((await send("/", { headers: accept && { accept } })).headers.get("content-type")).toContain(type);
  });

  test("places malformed JSON without quoting it, beside the other parts' mistakes", async () => {
    const send = await serving(framework, postOrder);
    const { status, errors } = await send("/shops/x/orders/x", typed(JSON_TYPE, '{\n  "password": hunter2\n}'));
    expect(status).toBe(400);
    expect(errors).toEqual([
      "path #/shop should be a number",
      "body # is not valid JSON: keys and strings need double quotes at line 2, column 15",
    ]);
  });

  test.each([
    ['{"a": 1,}', "# is not valid JSON: remove the comma before the bracket at line 1, column 9"],
    ['{"a": [1', "# is not valid JSON: it ends too early at line 1, column 9"],
    ['{"a": 1 "b": 2}', "# is not valid JSON: a comma is missing at line 1, column 9"],
    ["[".repeat(100_000), "# is not valid JSON"],
    ["[".repeat(50_000) + "]".repeat(50_000), "# should be nested at most 128 levels deep"],
    ['{"a": {"__proto__": {}}}', "#/a/__proto__ key is not allowed here"],
    [new Uint8Array([0x22, 0xff, 0x22]), "# is not valid text in its charset, which by default is UTF-8"],
    ["", "# is required"],
  ])("refuses unreadable body %#", async (body, error) => {
    const send = await serving(framework, post(z.object({})));
    expect(await send("/", typed(JSON_TYPE, body))).toMatchObject({ status: 400, errors: [`body ${error}`] });
  });

  test("answers 415 to a content type, charset or encoding that it does not take", async () => {
    const send = await serving(framework, post(NewOrder));
    const undeclared = { status: 415, errors: ['header #/content-type should be "application/json"'] };
    expect(await send("/", typed("text/plain", "{}"))).toMatchObject(undeclared);
    expect(await send("/", typed("nonsense", "{}"))).toMatchObject(undeclared);
    expect(await send("/", { body: new URLSearchParams("a=1") })).toMatchObject(undeclared);
    expect(await send("/", { body: new Blob(["{}"]).stream() })).toMatchObject(undeclared);
    expect((await send("/", typed(`${JSON_TYPE}; charset=klingon`, "{}"))).status).toBe(415);
    expect(await send("/", { json: {}, headers: { "content-encoding": "gzip" } })).toMatchObject({
      status: 415,
      errors: ["header #/content-encoding is not supported; send the body uncompressed"],
    });
    expect((await send("/", typed("Application/JSON; charset=UTF-8", '{"items":[]}'))).status).toBe(200);
  });

  test("answers 413 past the limit, whether or not the length is announced", async () => {
    const send = await serving(framework, post(z.string()), { bodyLimit: 100 });
    const refused = { status: 413, errors: ["body # should have at most 100 bytes"] };
    expect((await send("/", { json: "x".repeat(98) })).status).toBe(200);
    expect(await send("/", { json: "x".repeat(99) })).toMatchObject(refused);
    expect(await send("/", typed(JSON_TYPE, new Blob(["x".repeat(5000)]).stream()))).toMatchObject(refused);
  });

  test("lets an optional body be absent", async () => {
    const send = await serving(framework, post(NewOrder.optional()));
    expect(await send("/")).toMatchObject({ status: 200, seen: { body: undefined } });
    expect(await send("/", typed(JSON_TYPE, ""))).toMatchObject({ status: 200, seen: { body: undefined } });
  });

  test("picks the schema by content type", async () => {
    const Form = z.object({ age: z.int().optional(), name: z.string(), news: z.boolean(), picks: z.array(z.int()) });
    const content = {
      [JSON_TYPE]: Form,
      "application/x-www-form-urlencoded": Form,
      "text/csv": z.string().min(3),
      "image/*": z.file(),
    };
    const send = await serving(framework, post({ content }));
    const form = await send("/", { body: new URLSearchParams("age=&name=&news=on&picks=1&picks=2") });
    expect(form.seen.body).toEqual({ name: "", news: true, picks: [1, 2] });
    expect((await send("/", typed("text/csv", "a,b"))).seen.body).toBe("a,b");
    expect((await send("/", typed("text/csv", "a"))).errors).toEqual(["body # should have at least 3 characters"]);
    expect((await send("/", typed("image/png", new Uint8Array(3)))).seen.body).toMatchObject({
      size: 3,
      type: "image/png",
    });
  });

  test("reads multipart fields and files", async () => {
    const Upload = z.object({
      year: z.int(),
      photos: z.array(z.file().max(10)),
      cover: z.file().optional(),
      crop: z.object({ x: z.int() }).optional(),
    });
    const send = await serving(framework, post({ content: { "multipart/form-data": Upload } }));
    const form = (year, photo) => {
      const body = new FormData();
      body.append("year", year);
      body.append("photos", new File([photo], "cat.png", { type: "image/png" }));
      body.append("crop", '{"x":4}');
      return { body };
    };
    const { body } = (await send("/", form("2030", "meow"))).seen;
    expect(body).toMatchObject({ year: 2030, crop: { x: 4 }, photos: [{ name: "cat.png", type: "image/png" }] });
    expect(await body.photos[0].text()).toBe("meow");
    expect((await send("/", form("MMXXX", "a very long meow"))).errors).toEqual([
      "body #/year should be an integer",
      "body #/photos/0 should have at most 10 bytes",
    ]);
    const part = (head, text) => `--b\r\nContent-Disposition: form-data; ${head}\r\n\r\n${text}\r\n`;
    const emptyInput = `${part('name="year"', "1")}${part('name="photos"; filename=""\r\nContent-Type: application/octet-stream', "")}--b--\r\n`;
    expect((await send("/", typed("multipart/form-data; boundary=b", emptyInput))).errors).toEqual([
      "body #/photos is required",
    ]);
    expect((await send("/", typed("multipart/form-data", emptyInput))).errors[0]).toContain(
      "Content-Type has no boundary",
    );
  });

  test("gives a JSON Schema's binary string one character a byte", async () => {
    const schema = jsonSchema({ type: "object", properties: { data: { type: "string", format: "binary" } } });
    const send = await serving(framework, post({ content: { "multipart/form-data": schema } }));
    const body = new FormData();
    body.append("data", new File([new Uint8Array([0, 0x80, 0xff])], "x"));
    expect((await send("/", { body })).seen.body).toEqual({ data: "\x00\x80\xff" });
  });

  test("applies a group's schemas beside the route's", async () => {
    const [listed] = group(
      {
        prefix: "/shops/:shop",
        request: { params: z.strictObject({ shop: z.int() }), query: z.strictObject({ lang: z.string() }) },
      },
      [
        route({
          method: "GET",
          path: "/:id",
          request: { params: z.strictObject({ id: z.int() }), query: z.strictObject({ n: z.int() }) },
        }),
      ],
    );
    const send = await serving(framework, listed);
    expect((await send("/shops/1/2?lang=en&n=3")).seen).toMatchObject({
      params: { shop: 1, id: 2 },
      query: { lang: "en", n: 3 },
    });
    expect((await send("/shops/x/2?lang=en&n=3&extra=1")).errors).toEqual([
      "path #/shop should be an integer",
      "query #/extra is not a known key; known keys: lang, n",
    ]);
  });

  test("waits for an asynchronous schema, and runs it once", async () => {
    let runs = 0;
    const name = z.string().refine(async (text) => ++runs && text !== "root", "is taken");
    const send = await serving(framework, get({ query: z.object({ name }) }));
    expect((await send("/?name=root")).errors).toEqual(["query #/name is taken"]);
    expect([(await send("/?name=ann")).status, runs]).toEqual([200, 2]);
  });

  test("takes the author's messages and another catalogue", async () => {
    const query = z.object({ zip: defmsg(z.string().length(5), "should be five digits"), n: z.int() });
    const send = await serving(framework, get({ query }), { messages: { required: "fehlt" } });
    expect((await send("/?zip=1")).errors).toEqual(["query #/n fehlt", "query #/zip should be five digits"]);
  });

  test("blames the server for a handler mounted at the wrong path", async () => {
    const send = await serving(framework, route({ method: "GET", path: "/:shop" }), { path: "/:id" });
    expect(await send("/7")).toMatchObject({ status: 500, logged: expect.stringContaining('no parameter "shop"') });
  });
});
