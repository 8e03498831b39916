import { Validator } from "@seriousme/openapi-schema-validator";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { scope, type } from "arktype";
import { jsonSchema } from "expounder/ajv";
import { group, openApi, route, swagger } from "expounder/http";
import * as s from "expounder/spec";
import fc from "fast-check";
import * as v from "valibot";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import * as z3 from "zod3";

const validator = new Validator();
const post = (body, rest = {}) => route({ method: "POST", path: "/things", request: { body }, ...rest });
const echo = (schema) => post(schema, { responses: { 200: schema } });

/** A document that has passed the independent validator, with its warnings as lines. */
async function checked(write, routes, info = {}) {
  const warnings = [];
  const onWarning = ({ where, message }) => warnings.push(`${where}: ${message}`);
  const document = write(routes, { title: "Shop", version: "1", onWarning, ...info });
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
  expect(validator.version).toBe(write === openApi ? "3.1" : "2.0");
  const operation = Object.values(Object.values(document.paths)[0] ?? {})[0];
  const { ProblemDetails: _, ...schemas } = document.components?.schemas ?? document.definitions ?? {};
  const input = operation?.requestBody?.content["application/json"]?.schema ?? operation?.parameters?.at(-1).schema;
  const output =
    operation?.responses?.[200]?.content?.["application/json"]?.schema ?? operation?.responses?.[200]?.schema;
  return { document, warnings, operation, schemas, input, output };
}

const Item = z.object({ sku: z.string().describe("Stock number"), qty: z.int().positive() }).meta({ id: "Item" });
const orders = group({ prefix: "/shops/:shop", tags: ["orders"], security: [{ key: [] }] }, [
  route({
    method: "PUT",
    path: "/items/:id",
    operationId: "putItem",
    summary: "Replace an item",
    request: {
      params: z.object({ id: z.int() }),
      query: z.object({ tag: z.array(z.string()).optional(), due: z.date().describe("When") }),
      headers: z.object({ "x-retries": z.int().default(0) }),
      body: Item,
    },
    responses: { 200: { schema: Item, headers: z.object({ etag: z.string() }) }, 404: null },
    examples: {
      tea: {
        summary: "Tea",
        params: { id: 7 },
        body: { sku: "TEA", qty: 1 },
        responses: { 200: { sku: "TEA", qty: 1 } },
      },
    },
    openapi: { "x-cost": 2, parameters: [{ name: "id", in: "path", description: "The item" }] },
    swagger: { "x-cost": 2 },
  }),
]);
const info = {
  servers: [{ url: "https://api.example.com/v1" }],
  securitySchemes: { key: { type: "apiKey", in: "header", name: "x-key" } },
};

test.each([
  ["openapi", openApi],
  ["swagger", swagger],
])("writes a whole %s document", async (name, write) => {
  const { document, warnings } = await checked(write, orders, info);
  expect(warnings).toEqual([]);
  await expect(`${JSON.stringify(document, null, 2)}\n`).toMatchFileSnapshot(`fixtures/${name}.json.snap`);
});

describe("schemas", () => {
  const expected = {
    type: "object",
    properties: {
      name: { type: "string", minLength: 1 },
      size: { type: "integer", minimum: 0 },
      tags: { type: "array", items: { type: "string" } },
    },
    required: ["name"],
    additionalProperties: false,
  };
  const valibot = v.strictObject({
    name: v.pipe(v.string(), v.minLength(1)),
    size: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0))),
    tags: v.optional(v.array(v.string())),
  });

  test.each([
    [
      "zod 4",
      z.strictObject({
        name: z.string().min(1),
        size: z.int().min(0).optional(),
        tags: z.array(z.string()).optional(),
      }),
    ],
    [
      "zod mini",
      mini.strictObject({
        name: mini.string().check(mini.minLength(1)),
        size: mini.optional(mini.int().check(mini.gte(0))),
        tags: mini.optional(mini.array(mini.string())),
      }),
    ],
    [
      "zod 3",
      z3
        .object({
          name: z3.string().min(1),
          size: z3.number().int().min(0).optional(),
          tags: z3.array(z3.string()).optional(),
        })
        .strict(),
    ],
    ["Ajv", jsonSchema(expected)],
    [
      "a spec",
      s.keys({
        req: { name: s.stringOf({ minLength: 1 }) },
        opt: { size: s.natInt, tags: s.collOf(s.string) },
        closed: true,
      }),
    ],
    ["Valibot", valibot],
    ["Valibot with its converter", toStandardJsonSchema(valibot)],
    ["ArkType", type({ "+": "reject", name: "string > 0", "size?": "number.integer >= 0", "tags?": "string[]" })],
  ])("read the same from %s", async (_, schema) => {
    for (const write of [openApi, swagger]) {
      const { input, output, warnings } = await checked(write, echo(schema));
      expect({ input, output, warnings }).toEqual({ input: expected, output: expected, warnings: [] });
    }
  });

  test.each([
    [
      "zod 4",
      z.object({ n: z.string().transform(Number).pipe(z.number()), at: z.date(), page: z.number().default(1) }),
    ],
    [
      "zod 3",
      z3.object({ n: z3.string().transform(Number).pipe(z3.number()), at: z3.date(), page: z3.number().default(1) }),
    ],
    [
      "Valibot",
      v.object({
        n: v.pipe(v.string(), v.transform(Number), v.number()),
        at: v.date(),
        page: v.optional(v.number(), 1),
      }),
    ],
    ["ArkType", type({ n: "string.numeric.parse", at: "Date", page: "number = 1" })],
  ])("have an input side and an output side in %s", async (_, schema) => {
    const { input, output, warnings } = await checked(openApi, echo(schema));
    expect(input.properties).toMatchObject({
      n: { type: "string" },
      at: { type: "string", format: "date-time" },
      page: { default: 1 },
    });
    expect(output.properties.n).toEqual({ type: "number" });
    expect([input.required.toSorted(), output.required.toSorted(), warnings]).toEqual([
      ["at", "n"],
      ["at", "n", "page"],
      [],
    ]);
  });

  const Tree4 = z.object({
    get kids() {
      return z.array(Tree4);
    },
  });
  const Tree3 = z3.object({ kids: z3.lazy(() => z3.array(Tree3)) });
  const { def, ref } = s.createRegistry();
  const treeOf = (ref) => ({
    type: "object",
    properties: { kids: { type: "array", items: { $ref: ref } } },
    required: ["kids"],
  });

  test.each([
    ["zod 4", Tree4, "PostThingsBody"],
    ["zod 3", Tree3, "PostThingsBody"],
    ["Ajv", jsonSchema({ title: "Tree", ...treeOf("#") }), "Tree"],
    [
      "Ajv, from another file",
      jsonSchema({ $ref: "tree.json" }, { schemas: [{ $id: "tree.json", ...treeOf("#") }] }),
      "tree",
    ],
    ["a spec", def("tree", s.keys({ req: { kids: s.collOf(ref("tree")) } })), "tree"],
    ["ArkType", scope({ Tree: { kids: "Tree[]" } }).export().Tree, "Tree"],
  ])("become references when recursive in %s", async (_, schema, name) => {
    for (const [write, prefix] of [
      [openApi, "#/components/schemas/"],
      [swagger, "#/definitions/"],
    ]) {
      const { input, schemas } = await checked(write, post(schema));
      expect(input).toEqual({ $ref: prefix + name });
      expect(schemas[name]).toMatchObject({ type: "object", required: ["kids"] });
      expect(JSON.stringify(schemas[name])).toContain(`{"$ref":"${prefix}${name}"}`);
    }
  });

  test("share a name only where they are the same, through references too", async () => {
    const Line = z.object({ qty: z.int().default(1) }).meta({ id: "Line" });
    const Cart = z.object({ lines: z.array(Line), best: Item }).meta({ id: "Cart" });
    const other = post(jsonSchema({ title: "Item", type: "string" }), { path: "/other" });
    const { schemas, input, output } = await checked(openApi, [echo(Cart), other]);
    expect(Object.keys(schemas).sort()).toEqual(["Cart", "CartInput", "Item", "ItemInput", "Line", "LineInput"]);
    expect([input.$ref, output.$ref]).toEqual(["#/components/schemas/CartInput", "#/components/schemas/Cart"]);
    expect(schemas.CartInput.properties).toMatchObject({
      lines: { items: { $ref: "#/components/schemas/LineInput" } },
      best: { $ref: "#/components/schemas/Item" },
    });
  });

  test("of older drafts are brought up to date", async () => {
    const properties = {
      pair: { items: [{ type: "string" }], additionalItems: false },
      n: { type: "number", nullable: true, minimum: 0, exclusiveMinimum: true },
    };
    const { input } = await checked(openApi, post(jsonSchema({ properties, dependencies: { n: ["pair"] } })));
    expect(input).toEqual({
      properties: {
        pair: { prefixItems: [{ type: "string" }], items: false },
        n: { type: ["number", "null"], exclusiveMinimum: 0 },
      },
      dependentRequired: { n: ["pair"] },
    });
  });

  test.each([
    ["zod 4", z.object({ name: z.string(), photo: z.file() })],
    ["zod 3", z3.object({ name: z3.string(), photo: z3.instanceof(File) })],
    ["ArkType", type({ name: "string", photo: "File" })],
  ])("show a multipart file in %s", async (_, schema) => {
    const upload = post({ content: { "multipart/form-data": schema } });
    const { content } = (await checked(openApi, upload)).operation.requestBody;
    expect(content["multipart/form-data"].schema.properties.photo).toEqual({ type: "string", format: "binary" });
    const { consumes, parameters } = (await checked(swagger, upload)).operation;
    expect([consumes, parameters[1]]).toMatchObject([
      ["multipart/form-data"],
      { name: "photo", in: "formData", type: "file" },
    ]);
  });

  test("that are made at random give valid documents, which accept what the schema accepts", async () => {
    const leaves = (zod) => [
      zod.string().min(2),
      zod.number().gt(0),
      zod.boolean(),
      zod.null(),
      zod.literal("a"),
      zod.enum(["a", "b"]),
      zod.number().int(),
    ];
    const schemasOf = (zod) =>
      fc.letrec((tie) => ({
        any: fc.oneof(
          { maxDepth: 3 },
          fc.constantFrom(...leaves(zod)),
          tie("any").map((inner) => zod.array(inner)),
          tie("any").map((inner) => inner.nullable()),
          tie("any").map((inner) => zod.record(zod.string(), inner)),
          fc.tuple(tie("any"), tie("any")).map((both) => zod.union(both)),
          fc.tuple(tie("any"), tie("any")).map((both) => zod.tuple(both)),
          fc.tuple(tie("any"), tie("any")).map(([a, b]) => zod.object({ a, b: b.optional() }).strict()),
        ),
      })).any;
    const atoms = ["", "a", "ab", 0, 1, 1.5, true, null];
    const samples = [...atoms, [], {}, ...atoms.flatMap((a) => [[a], [a, a], { a }, { a, b: a }, { c: a }])];
    const agrees = fc.asyncProperty(fc.oneof(schemasOf(z), schemasOf(z3)), async (schema) => {
      const fields = schema._zod ? z.object({ a: schema }) : z3.object({ a: schema });
      const contract = { ...echo(schema), request: { body: schema, query: fields, headers: fields } };
      await checked(swagger, contract);
      const documented = jsonSchema((await checked(openApi, contract)).input, { draft: "2020-12" });
      expect(samples.filter((value) => documented(value))).toEqual(
        samples.filter((value) => schema.safeParse(value).success),
      );
    });
    await fc.assert(agrees, { seed: 8, numRuns: 60 });
  });
});

describe("what a format cannot express", () => {
  test("is reported for OpenAPI", async () => {
    const opaque = { "~standard": { version: 1, vendor: "own", validate: (value) => ({ value }) } };
    const { warnings, document } = await checked(openApi, [
      post(
        z.object({
          rows: z.array(z.object({ even: z.int().refine((n) => n % 2 === 0) })),
          map: z.map(z.string(), z.int()),
        }),
        {
          responses: { 200: z.object({ size: z.string().transform((text) => text.length) }), 201: opaque },
        },
      ),
      post(z3.object({ code: z3.string().regex(/a/i), odd: z3.number().refine((n) => n % 2) }), { path: "/old" }),
      route({ method: "GET", path: "/files/*rest" }),
      route({
        method: "GET",
        path: "/search",
        request: {
          query: z.union([z.object({ id: z.int() }), z.object({ name: z.string() })]),
          headers: z.object({ authorization: z.string(), "x-api-key": z.literal("open-sesame") }),
        },
      }),
    ]);
    expect(JSON.stringify(document)).not.toContain("sesame");
    expect(warnings).toMatchInlineSnapshot(`
      [
        "GET /files/*rest: a path with a wildcard, an option or a pattern cannot be documented",
        "GET /search, query: separate parameters cannot express a union, so those of all its branches are listed",
        "GET /search, header: x-api-key looks like a credential, so its values are left out",
        "POST /things, response 200 at size: what a transform gives is unknown, so this is documented as anything",
        "POST /things, response 201: the validator gives no JSON Schema, so this is documented as anything",
        "POST /things, body at rows[*].even: JSON Schema cannot express a custom check",
        "POST /things, body at map: JSON Schema has no type for map, so this is documented as anything",
        "POST /old, body at code: JSON Schema cannot express the flags of /a/i",
        "POST /old, body at odd: JSON Schema cannot express a custom check",
        "GET /search, header: OpenAPI's tools ignore a parameter named authorization: use security to document it",
      ]
    `);
  });

  test("is reported for a spec, which keeps the rest", async () => {
    const spec = s.keys({
      req: { at: s.date, even: s.and(s.int, (n) => n % 2 === 0), tags: s.collOf(s.string, { distinct: true }) },
    });
    const { input, warnings } = await checked(openApi, post(spec));
    expect(warnings).toEqual(["POST /things, body at even: JSON Schema cannot express a custom check"]);
    expect(input.properties).toEqual({
      at: { type: "string", format: "date-time" },
      even: { type: "integer" },
      tags: { type: "array", items: { type: "string" }, uniqueItems: true },
    });
  });

  test("is reported for Swagger", async () => {
    const Pet = z.object({
      id: z.union([z.int(), z.uuid()]),
      nick: z.string().nullable(),
      at: z.tuple([z.number(), z.number()]),
    });
    const content = { "application/json": Pet.meta({ id: "Pet" }), "text/csv": z.string() };
    const securitySchemes = { jwt: { type: "http", scheme: "bearer" }, tls: { type: "mutualTLS" } };
    const pets = route({
      method: "POST",
      path: "/pets",
      request: {
        query: z.object({ filter: z.object({ age: z.int() }) }),
        body: { content, examples: { a: { value: {} }, b: { value: {} } } },
      },
      responses: { "2XX": { content } },
      security: [{ jwt: ["write"], tls: [] }],
      openapi: { callbacks: {} },
    });
    const { warnings, schemas } = await checked(swagger, [pets, route({ method: "TRACE", path: "/" })], {
      securitySchemes,
      servers: [{ url: "/a" }, { url: "/b" }],
    });
    expect(schemas.Pet.properties.nick).toEqual({ type: "string", "x-nullable": true });
    expect(warnings).toMatchInlineSnapshot(`
      [
        "TRACE /: Swagger 2.0 has no TRACE",
        "POST /pets: raw OpenAPI is left out: give the field swagger too",
        "POST /pets, body: Swagger 2.0 has one body a route, so text/csv is left out",
        "POST /pets, body: Swagger 2.0 has no named examples, so the first is used",
        "POST /pets, response 2XX: Swagger 2.0 has no ranges of statuses",
        "POST /pets, response 2XX: Swagger 2.0 has one schema a response, so the first is used",
        "POST /pets, query at filter: Swagger 2.0 has no object outside a body, so this is documented as a string",
        "security scheme jwt: Swagger 2.0 has no bearer scheme, so this is a key in the header Authorization",
        "security scheme tls: Swagger 2.0 has no mutual TLS",
        "servers: Swagger 2.0 has one server, with no variables, so the first is used as it stands by default",
        "schema Pet at id: Swagger 2.0 has no anyOf",
        "schema Pet at nick: Swagger 2.0 has no null, so this is marked x-nullable",
        "schema Pet at at: Swagger 2.0 has no prefixItems",
      ]
    `);
  });

  test("goes to the console unless somebody listens", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    openApi(post(z.string().refine(Boolean)), { title: "Shop", version: "1" });
    expect(warn.mock.calls).toEqual([["openApi(): POST /things, body: JSON Schema cannot express a custom check"]]);
  });
});

describe("routes", () => {
  const at = (path, rest) => route({ method: "GET", path, ...rest });
  const routes = {
    shop: at("/shop", { apis: ["public", "admin"] }),
    admin: [at("/users", { apis: ["admin"] }), at("/debug", { apis: ["admin"], hidden: true })],
    health: at("/health"),
  };

  test.each([openApi, swagger])("make several APIs by id, and hidden ones none", async (write) => {
    const pathsOf = async (id) => Object.keys((await checked(write, routes, { id })).document.paths);
    expect(await pathsOf("public")).toEqual(["/shop"]);
    expect(await pathsOf("admin")).toEqual(["/shop", "/users"]);
    expect(await pathsOf(undefined)).toEqual(["/shop", "/users", "/health"]);
  });

  test.each([
    [routes, { id: "amdin" }, 'There is no API "amdin". Did you mean admin?'],
    [[at("/:a"), at("/:b")], {}, "GET /:a and GET /:b are the same route."],
    [[at("/a", { operationId: "x" }), at("/b", { operationId: "x" })], {}, "have the same operationId"],
    [
      at("/", { security: [{ jwt: [] }] }),
      {},
      'GET / uses the security scheme "jwt". Describe it in info.securitySchemes.',
    ],
    [routes, { version: undefined }, "needs a title and a version"],
    [routes, { server: [] }, "Did you mean servers?"],
    [{ Item }, {}, "Expected a route, or a list or record of routes"],
  ])("that would give a wrong document are refused %#", (given, own, message) => {
    expect(() => openApi(given, { title: "Shop", version: "1", ...own })).toThrow(message);
  });
});

test("a named zod schema inside a spec keeps its name, and narrowed scalars are reported", () => {
  const Ferret = z.object({ name: z.string() }).meta({ id: "Ferret" });
  const query = z.object({ from: z.bigint().min(1n), hook: z.url({ protocol: /^https$/ }) });
  const contract = route({ method: "POST", path: "/", request: { query, body: s.keys({ req: { pet: Ferret } }) } });
  const warnings = [];
  const { components } = openApi([contract], {
    title: "t",
    version: "1",
    onWarning: (warning) => warnings.push(warning),
  });
  expect(Object.keys(components.schemas).filter((name) => /ferret|zod/i.test(name))).toEqual(["Ferret"]);
  expect(JSON.stringify(warnings)).toMatch(/bound on a bigint.*protocol or host/);
});
