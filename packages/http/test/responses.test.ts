import { route } from "expounder/http";
import * as s from "expounder/spec";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import * as z3 from "zod3";
import { frameworks, serving } from "./fixtures/servers.js";

const User = z.object({ id: z.int(), joined: z.date(), token: z.string().min(20).optional() });
const good = { id: 1, joined: new Date(0) };

describe.each(Object.keys(frameworks))("%s", (framework) => {
  const answering = async (responses, answer, options = { checkResponses: true }) =>
    (await serving(framework, route({ method: "GET", path: "/", responses }), { answer, ...options }))("/");

  test("checks nothing unless asked", async () => {
    expect(await answering({ 200: User }, { json: { id: "1" } }, {})).toMatchObject({
      status: 200,
      text: '{"id":"1"}',
    });
  });

  test("sends a good response as it was written", async () => {
    expect(await answering({ 200: User }, { json: good })).toMatchObject({
      status: 200,
      text: JSON.stringify(good),
      logged: "",
    });
  });

  test("does not let a default or a coercion mend what the client would get", async () => {
    const Count = z.object({ n: z.int().default(1), size: z.coerce.number().optional() });
    const statusOf = async (json) => (await answering({ 200: Count }, { json })).status;
    expect([await statusOf({}), await statusOf({ n: 1, size: "1" }), await statusOf({ n: 1, more: 0 })]).toEqual([
      500, 500, 200,
    ]);
  });

  test("gives the client a plain 500 and the log the full report", async () => {
    const answer = {
      json: { ...good, id: "1", token: "hunter2" },
      headers: { "set-cookie": "a=1", "cache-control": "max-age=60" },
    };
    const { status, problem, headers, logged } = await answering({ 200: User }, answer);
    expect([status, problem]).toEqual([500, { type: "about:blank", title: "Internal Server Error", status: 500 }]);
    expect(["set-cookie", "cache-control", "access-control-allow-origin"].map((name) => headers.get(name))).toEqual([
      null,
      null,
      "*",
    ]);
    expect(logged).toBe(`GET / answered 200 with a response that breaks its contract. The client got 500.

-- Spec failed --------------------

in body at id

  { id: "1", joined: ..., token: ... }
        ^^^

should be an integer
did you mean 1, without the quotes?

-- Spec failed --------------------

in body at token

  { id: "1", joined: ..., token: <redacted> }
                                 ^^^^^^^^^^

should have at least 20 characters

-------------------------
Detected 2 errors
`);
  });

  test.each([
    [
      "an undeclared success",
      { 200: User },
      { status: 201, json: good },
      "has status 201, which should be one of: 200",
    ],
    ["a range", { "4XX": User }, { status: 404 }, "should contain keys: id, joined"],
    ["the default", { default: User }, { status: 409 }, "should contain keys: id, joined"],
    [
      "another content type",
      { 200: User },
      { headers: { "content-type": "text/html" } },
      'should be "application/json"',
    ],
    ["broken JSON", { 200: User }, { body: "{" }, "is not valid JSON"],
    ["data where none is declared", { 200: null }, { json: good }, "should be empty"],
    [
      "a header",
      { 200: { schema: User, headers: z.object({ "X-Left": z.int() }) } },
      { json: good, headers: { "x-left": "few" } },
      "in header at X-Left",
    ],
    [
      "text",
      { 200: { content: { "text/csv": z.string().min(9) } } },
      { body: "a", headers: { "content-type": "text/csv" } },
      "at least 9",
    ],
  ])("finds fault with %s", async (_, responses, answer, logged) => {
    expect(await answering(responses, answer)).toMatchObject({ status: 500, logged: expect.stringContaining(logged) });
  });

  test("lets undeclared errors, redirects and empty responses through", async () => {
    expect((await answering({ default: User }, { status: 300 })).status).toBe(300);
    expect((await answering({ 200: User }, { status: 404 })).status).toBe(404);
    expect((await answering({ 204: null }, { status: 204 })).status).toBe(204);
  });

  test.each([
    ["zod 4", z.object({ count: z.string().transform(Number).pipe(z.int()) })],
    ["a spec", s.keys({ req: { count: s.and(s.string, s.conformer(Number, String), s.int) } })],
    ["zod 3", z3.object({ count: z3.string().transform(Number).pipe(z3.number().int()) })],
  ])("holds a response to the output side of a transform in %s", async (_, schema) => {
    expect((await answering({ 200: schema }, { json: { count: 3 } })).status).toBe(200);
    expect((await answering({ 200: schema }, { json: { count: "3" } })).logged).toContain("should be an integer");
  });

  test("does not hold its own refusal to the contract", async () => {
    const contract = route({
      method: "GET",
      path: "/",
      request: { query: z.object({ n: z.int() }) },
      responses: { default: User },
    });
    expect((await (await serving(framework, contract, { checkResponses: true }))("/")).status).toBe(400);
  });
});
