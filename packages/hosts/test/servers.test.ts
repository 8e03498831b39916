import { sValidator } from "@hono/standard-validator";
import { zValidator } from "@hono/zod-validator";
import { createEnv } from "@t3-oss/env-core";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { explainError, explained } from "expounder";
import { Hono } from "hono";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { good, messages, Order, report, slips } from "./order.js";

const post = (body) => ({
  method: "POST",
  headers: { "content-type": "application/json" },
  body: JSON.stringify(body),
});
const byPath = (issues) => Object.fromEntries(issues.map(({ path, message }) => [path.join("."), message]));

describe("tRPC", () => {
  const t = initTRPC.create();
  const routerOf = (schema) => t.router({ order: t.procedure.input(schema).mutation(({ input }) => input) });
  async function call(schema, body) {
    const req = new Request("http://localhost/order", post(body));
    return (await fetchRequestHandler({ endpoint: "", req, router: routerOf(schema) })).json();
  }

  test("a client gets the compact report", async () => {
    expect(await call(Order, good)).toEqual({ result: { data: good } });
    expect((await call(Order, slips)).error).toMatchObject({ message: report, data: { code: "BAD_REQUEST" } });
    expect((await call(explained(z3.object({ count: z3.number() })), slips)).error.message).toBe(
      `count: ${messages.count}`,
    );
  });

  test("of another Standard Schema, it gets the first issue", async () => {
    expect((await call(explained(v.object({ count: v.number() })), slips)).error.message).toBe(messages.count);
  });

  test("the cause is still a ZodError, and explainError finds it", async () => {
    const error = await routerOf(Order)
      .createCaller({})
      .order(slips)
      .catch((thrown) => thrown);
    expect(error.cause).toBeInstanceOf(z.ZodError);
    expect(explainError(error, { schema: Order, value: slips }).problems).toHaveLength(3);
  });
});

describe("Hono", () => {
  const answer = (validator, body) =>
    new Hono().post("/", validator, (c) => c.json(c.req.valid("json"))).request("/", post(body));

  test("zValidator answers with the report", async () => {
    expect(await (await answer(zValidator("json", Order), good)).json()).toEqual(good);
    const response = await answer(zValidator("json", Order), slips);
    expect(response.status).toBe(400);
    expect((await response.json()).error).toMatchObject({ name: "ZodError", message: report });
  });

  test("sValidator answers with the issues, and a hook keeps the input out of it", async () => {
    expect(byPath((await (await answer(sValidator("json", Order), slips)).json()).error)).toEqual(messages);
    const quiet = sValidator("json", Order, (result, c) => (result.success ? undefined : c.json(result.error, 400)));
    expect(await (await answer(quiet, slips)).text()).not.toContain(slips.emial);
  });
});

test("t3-env names a misspelled variable, and repairs a number", () => {
  const load = (runtimeEnv, options) =>
    createEnv({
      server: { DATABASE_URL: z.url(), PORT: z.number() },
      runtimeEnv,
      createFinalSchema: (shape) => explained(z.object(shape), options),
      onValidationError(issues) {
        throw new Error(issues.map(({ path, message }) => `${path.join(".")}: ${message}`).join("\n"));
      },
    });
  expect(() => load({ HOME: "/root", DATABSE_URL: "postgres://u:hunter2@db/x", PORT: 80 })).toThrow(
    /^DATABASE_URL: is required; DATABSE_URL is not a known key; did you mean DATABASE_URL\?$/,
  );
  expect(load({ DATABASE_URL: "postgres://db/x", PORT: "80" }, { repair: true }).PORT).toBe(80);
});
