import { Type as Old } from "@sinclair/typebox";
import AjvJtd from "ajv/dist/jtd.js";
import { explained } from "expounder";
import { openApi, route } from "expounder/http";
import { validate } from "expounder/http/hono";
import { Hono } from "hono";
import Joi from "joi";
import { Type } from "typebox";
import { expect, test } from "vitest";
import * as yup from "yup";
import { z } from "zod";

test.each([
  ["TypeBox 1", Type.Object({ n: Type.Integer({ minimum: 0 }) })],
  ["TypeBox 0.34", Old.Object({ n: Old.Integer({ minimum: 0 }) })],
  ["Joi", Joi.object({ n: Joi.number().integer().min(0).required() })],
  ["Yup", yup.object({ n: yup.number().integer().min(0).required() })],
  ["JTD", new AjvJtd().compile({ properties: { n: { type: "uint8" } } })],
  ["an explained schema", explained(z.object({ n: z.int().min(0) }))],
])("%s serves a route: its query is coerced, refused and documented", async (_, query) => {
  const count = route({ method: "GET", path: "/", request: { query } });
  const app = new Hono().get("/", validate(count), (c) => c.json(c.req.valid("query")));
  expect(await (await app.request("/?n=2")).json()).toEqual({ n: 2 });
  expect((await (await app.request("/?n=-1")).json()).errors).toEqual([
    { in: "query", pointer: "#/n", detail: "should be at least 0" },
  ]);
  expect(openApi([count], { title: "t", version: "1" }).paths["/"].get.parameters).toMatchObject([
    { name: "n", required: true, schema: { type: "integer", minimum: 0 } },
  ]);
});
