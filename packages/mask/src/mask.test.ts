import { inspect } from "node:util";
import {
  customPrinter,
  ExpoundError,
  ensure,
  explainData,
  explainDataAsync,
  explainError,
  expoundStr,
  humanize,
  logRecord,
  render,
  withPrinter,
} from "expounder";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { ajv, body, record, say, string } from "../../expounder/test/say.js";
import { looksSecret } from "./names.js";

const SECRET = "Tulip-7731";

test.each([
  "password",
  "DB_PASSWORD",
  "dbpassword",
  "apiKey",
  "API_KEY",
  "x-api-key",
  "APIKey",
  "clientSecret",
  "accessToken",
  "tokens",
  "Authorization",
  "set-cookie",
  "private_key",
  "AWS_SECRET_ACCESS_KEY",
  "passwordConfirm",
  "password2",
])("%s looks secret", (key) => {
  expect(looksSecret(key)).toBe(true);
});

test.each([
  "author",
  "key",
  "keyword",
  "maxTokens",
  "tokenizer",
  "token_url",
  "passwordMinLength",
  "secretName",
  "compass",
  "passenger",
])("%s does not", (key) => {
  expect(looksSecret(key)).toBe(false);
});

function everyOutput(schema, value, options = {}) {
  const explanation = explainData(schema, value);
  const error = new ExpoundError(explanation, options);
  return [
    expoundStr(schema, value, options),
    expoundStr(schema, value, { ...options, showValidValues: true }),
    expoundStr(schema, value, { ...options, valueStr: (facts) => inspect(facts, { depth: null }) }),
    withPrinter(
      (given) => inspect(given, { depth: null }),
      () => expoundStr(schema, value, options),
    ),
    expoundStr(schema, value, { ...options, layout: "compact" }),
    render(explainError(error)),
    JSON.stringify([humanize(explanation, options), logRecord(error), error, error.problems]),
    inspect([error, error.problems], { depth: null, showHidden: true, getters: true }),
  ].join("\n");
}

const echo = { error: ({ input }) => `${JSON.stringify(input)} will not do` };

test.each([
  ["a faulty secret", z.object({ password: z.string().min(30) }), { password: SECRET }],
  ["a valid neighbour", z.object({ host: z.string() }), { password: SECRET }],
  ["one inside a faulty value", z.string(), { db: [{ token: SECRET }] }],
  ["all under a secret key", z.object({ secrets: z.string() }), { secrets: { a: [SECRET] } }],
  ["a Map's entry", z.string(), new Map([["apiKey", SECRET]])],
  ["a name and value pair", z.array(z.string()), [{ name: "DB_PASSWORD", value: SECRET }]],
  ["zod metadata", z.object({ word: z.string().min(30).meta({ sensitive: true }).optional() }), { word: SECRET }],
  [
    "writeOnly behind a $ref",
    ajv({ ...record({ n: string, word: { $ref: "#/$defs/w" } }), $defs: { w: { writeOnly: true } } }),
    { word: SECRET },
  ],
  ["format: password", ajv({ format: "password", minLength: 30 }), SECRET],
  ["a misspelled secret key", z.strictObject({ password: z.string() }), { pasword: SECRET }],
  ["a message that echoes it", z.object({ token: z.string().min(30, echo) }), { token: SECRET }],
  ["a message that echoes a neighbour", z.object({ token: z.string() }).refine(() => false, echo), { token: SECRET }],
  [
    "a message that echoes what it became",
    z.object({ token: z.string().toLowerCase().min(30, echo) }),
    { token: SECRET },
  ],
  ["a validator's own message", v.object({ token: v.pipe(v.string(), v.digits()) }), { token: SECRET }],
  ["a duplicate", ajv(record({ tokens: { uniqueItems: true } })), { tokens: [SECRET, SECRET] }],
  [
    "a reason",
    ajv({ if: { properties: { token: { minLength: 1 } } }, then: { required: ["user"] } }),
    { token: SECRET },
  ],
  ["a URL's password", z.object({ db: z.string().max(5, echo) }), { db: `postgres://me:${SECRET}@db/main` }],
  [
    "JSON inside a string",
    z.preprocess((text) => JSON.parse(text), z.object({ n: z.number() })),
    `{"password":"${SECRET}"}`,
  ],
  ["a suggestion", z.object({ token: z.union([z.literal("tulip_7731x"), z.string().min(30)]) }), { token: SECRET }, {}],
  ["a setting of several words inside a string", z.number(), `user: ada\npassword: my ${SECRET}\n`],
  [
    "a constant that is the real key",
    z.object({ apiKey: z.literal(SECRET) }).meta({ title: "login" }),
    { apiKey: "guess" },
  ],
  ["that constant in a key table", z.object({ apiKey: z.literal(SECRET) }), {}],
  ["a constant that is refused", ajv(record({ password: { not: { const: SECRET } } })), { password: SECRET }],
  [
    "a password's confirmation",
    z.object({ confirm: z.string(), email: z.string() }),
    { password: SECRET, confirm: SECRET },
  ],
  ["a URL's password with a slash", z.url(), `postgres://me:a/${SECRET}@db/main`],
  ["a URL that lost its colon", z.url(), `postgres//me:${SECRET}@db/main`],
  ["a URL that lost a slash", z.number(), `postgres:/me:${SECRET}@db/main`],
  ["a URL that lost its @", z.url(), `postgres://me:${SECRET}/main`],
  ["a URL's password with a space and an @", z.number(), `postgres://me:a b@${SECRET}@db/main`],
  ["a credential in an alternative", ajv({ oneOf: [{ properties: { token: { const: SECRET } } }, {}] }), {}],
  ["a credential that a list must hold", ajv({ contains: record({ token: { const: SECRET } }) }), []],
  ["a login with no scheme", z.number(), `me:${SECRET}@db/main`],
  ["a token of a known form", z.number(), `sk_live_${SECRET}`],
  ["a variable that ends in KEY", z.object({ STRIPE_KEY: z.string(), PORT: z.string() }), { STRIPE_KEY: SECRET }],
  ["a header as a pair", z.string(), [["Authorization", SECRET]]],
  ["a value labelled as a password", z.string().min(30), SECRET, { label: "password" }],
  [
    "a marked key in the wrong container",
    z.array(z.object({ a: z.string().meta({ sensitive: true }) })),
    { a: SECRET },
  ],
  [
    "a secret that a transform moved",
    z
      .object({ token: z.string() })
      .transform(({ token }) => ({ a: token }))
      .pipe(z.object({ a: z.string().min(30) })),
    { token: SECRET },
  ],
  [
    "a secret that a transform found",
    z.preprocess((text) => JSON.parse(text), z.object({ a: z.string().min(30).meta({ sensitive: true }) })),
    `{"a":"${SECRET}"}`,
  ],
  ["an extra key", z.object({ n: z.number() }), { phone: SECRET }, { redact: ["phone"] }],
  ["an extra path", z.object({ rows: z.string() }), { rows: [{ iban: SECRET }] }, { redact: ["rows[*].iban"] }],
  ["a predicate", z.object({ a: z.string().min(30, echo) }), { a: SECRET }, { redact: (path) => path.at(-1) === "a" }],
])("no output shows %s", (_, schema, value, options) => {
  expect(everyOutput(schema, value, options)).not.toMatch(/tulip-7731/i);
});

test("what a masked report looks like", () => {
  expect(
    body(z.object({ user: z.string(), password: z.string().min(30, echo) }), { user: "ada", password: SECRET }),
  ).toMatchInlineSnapshot(`
    "
    at password

      { user: ..., password: <redacted> }
                             ^^^^^^^^^^

    "<redacted>" will not do
    "
  `);
});

test("a value from a fixed set is no secret, unless the user says so", () => {
  const schema = z.object({ token: z.enum(["bearer", "basic"]) });
  expect(body(schema, { token: "baerer" })).toMatchInlineSnapshot(`
    "
    at token

      { token: "baerer" }
               ^^^^^^^^

    should be one of: "bearer", "basic"
    did you mean "bearer"?
    "
  `);
  expect(say(schema, { token: "baerer" }, { redact: ["token"] })).toMatchInlineSnapshot(
    `"token: should be one of: "bearer", "basic""`,
  );
});

test("redact: false shows everything", () => {
  expect(
    expoundStr(z.object({ token: z.string().min(30, echo) }), { token: SECRET }, { redact: false }).split(SECRET),
  ).toHaveLength(3);
});

test("an error without its value masks the inputs that it reports", () => {
  const { error } = z.object({ token: z.string().min(30, echo) }).safeParse({ token: SECRET }, { reportInput: true });
  expect(render(explainError(error))).not.toContain(SECRET);
});

test("an error shows no more of a valid neighbour than its report does", () => {
  const outputs = (error) =>
    inspect([error, error.problems], { depth: null }) + JSON.stringify([error, error.problems]);
  expect(() => ensure(z.object({ n: z.number() }), { nested: { note: SECRET } })).toThrow(
    expect.toSatisfy((error) => !outputs(error).includes(SECRET)),
  );
});

const KEY = "Zq9xW7kLm2";
const split = (at) =>
  z
    .string()
    .transform((text) => text.split(at))
    .pipe(z.array(z.number()));

test.each([
  ...[`--password=${KEY}`, `--api-key ${KEY}`, `-Ddb.password=${KEY}`, `_authToken=${KEY}`, `--token "a b ${KEY}"`].map(
    (text) => [text, z.number(), `run ${text} now`],
  ),
  ["a capitalised pair", z.object({ ParameterValue: z.number() }), { ParameterKey: "DBPassword", ParameterValue: KEY }],
  [
    "a misspelling of a marked key",
    z.array(z.object({ recovery: z.string().meta({ sensitive: true }) })),
    { recovry: KEY },
  ],
  [
    "a pair among many keys",
    z.object({ value: z.number() }),
    { ...Array(20).fill(0), name: "DB_PASSWORD", value: KEY },
  ],
  ["a misspelled pair", z.number(), { nmae: "DB_PASSWORD", vaule: KEY }],
  [
    "the input of a renamed key",
    z.preprocess(({ p }) => ({ password: p }), z.object({ password: z.number() })),
    { p: KEY },
  ],
  ["a misspelling of a named key", z.number(), { ibna: KEY }, ["iban"]],
  ["a misspelling on a named path", z.number(), { usre: { iban: KEY } }, ["user.iban"]],
  ["a flag's value in a list", z.string(), ["run", "--password", KEY]],
  [
    "what a header became",
    z
      .string()
      .transform((text) => text.slice(7))
      .pipe(z.jwt()),
    `Bearer ${KEY}`,
  ],
  ["the pieces of a URL", split(":"), `pg://me:${KEY}@db`],
  ["the pieces of a secret", split("."), `token=${KEY}.${KEY}`],
  ["a nullable constant", z.object({ apiKey: z.literal(KEY).nullable() }), { apiKey: `${KEY}x` }],
  ["a constant or nothing, in a key table", z.object({ apiKey: z.literal(KEY).or(z.literal("")) }), {}],
  ["a list of one constant", z.object({ apiKeys: z.array(z.literal(KEY)) }), {}],
  [
    "a marked item without its list",
    z.object({ codes: z.array(z.string().meta({ sensitive: true })) }),
    { codes: KEY },
  ],
  ["a named row without its list", z.object({ rows: z.array(z.any()) }), { rows: { iban: KEY } }, ["rows[*].iban"]],
])("masks %s", (_, schema, value, redact) => {
  const report = expoundStr(schema, value, { redact });
  expect(report).toContain("Detected");
  expect(report).not.toContain(KEY);
});

const decoded = () => ({ users: [0, { password: KEY }] });
const zodUsers = (password) => z.object({ users: z.tuple([z.int(), z.object({ password })]) });
const vUsers = v.object({ users: v.tuple([v.number(), v.object({ password: v.pipe(v.string(), v.minLength(20)) })]) });

test.each([
  [
    "zod",
    z
      .string()
      .transform(decoded)
      .pipe(zodUsers(z.string().min(20))),
  ],
  [
    "zod, beside a constant",
    z
      .string()
      .transform(decoded)
      .pipe(zodUsers(z.literal(`${KEY}x`))),
  ],
  [
    "zod, from an object",
    z
      .object({})
      .transform(decoded)
      .pipe(zodUsers(z.string().min(20))),
    {},
  ],
  ["Valibot", v.pipe(v.string(), v.transform(decoded), vUsers)],
  ["Valibot, from an object", v.pipe(v.object({}), v.transform(decoded), vUsers), {}],
])("masks a secret that a transform gave and that is not run again: %s", async (_, schema, value = "blob") => {
  const explanation = await explainDataAsync(schema, value);
  expect(render(explanation)).toContain("Detected 1 error");
  expect(render(explanation)).not.toContain(KEY);
  expect(explanation.problems[0].became.path).toEqual(["users", 1, "password"]);
});

test.each([z.object({ n: z.coerce.number() }), z.union([z.object({ n: z.coerce.number() }), z.null()])])(
  "a coerced key that is absent is not taken for one that a transform added: case %#",
  async (first) => {
    const { problems } = await explainDataAsync(first.transform(decoded).pipe(z.any()), {});
    expect(problems.map(({ message }) => message)).toEqual(["should contain key: n"]);
  },
);

test("the rest of a command stays readable", () => {
  expect(expoundStr(z.number(), `--token=${KEY} --port 80`)).toContain('"--token=<redacted> --port 80"');
});

test("what a call masks adds to what the global printer and the error mask", () => {
  const [schema, value] = [z.number(), { iban: KEY, phone: "5550100" }];
  withPrinter(customPrinter({ redact: (path) => path[0] === "iban" }), () => {
    expect(expoundStr(schema, value, { redact: ["phone"] })).toContain("{ iban: <redacted>, phone: <redacted> }");
    expect(expoundStr(schema, value, { redact: false })).toContain(KEY);
  });
  const thrown = { ...explainData(schema, value), redact: ["iban"] };
  expect(render(thrown, { redact: ["phone"] })).toContain("{ iban: <redacted>, phone: <redacted> }");
});

test("something that only claims to be a URL still gets a report", () => {
  expect(expoundStr(z.string(), Object.create(URL.prototype))).toContain("should be a string");
});

const salted = { salt: SECRET, port: "80" };
const Salted = z.object({ salt: z.string(), port: z.string() });

test.each([
  ["a missing key", Salted.extend({ host: z.string() }), salted],
  [
    "one of some keys",
    ajv({ anyOf: [{ required: ["a"] }, { required: ["b"] }], properties: { salt: string } }),
    salted,
  ],
  ["keys that conflict", ajv({ not: { required: ["salt", "port"] }, properties: { salt: string } }), salted],
  ["too few keys", ajv({ minProperties: 3 }), salted],
  ["too many items", z.array(z.string()).max(1), [SECRET, "b"]],
  ["too few items", z.set(z.string()).min(3), new Set([SECRET])],
  ["duplicates", ajv({ uniqueItems: true }), [1, SECRET, 1]],
  ["alternatives", ajv({ anyOf: [record({ port: { type: "number" } }), record({ host: string })] }), salted],
  ["an ambiguous union", ajv({ oneOf: [{}, { type: "object" }] }), salted],
  ["a key that another needs", ajv({ dependencies: { salt: ["rounds"] } }), salted],
  ["an unknown key", z.strictObject({ port: z.string() }), salted],
  ["a transform's input", Salted.transform(({ port }) => Number(port)).pipe(z.number().min(99)), salted],
  ["a transform's output", Salted.transform(({ salt }) => ({ a: salt })).pipe(z.object({ b: z.string() })), salted],
  ["a key that a transform gave", Salted.transform(({ salt }) => ({ a: salt })).pipe(z.strictObject({})), salted],
])("a valid value is not printed beside %s, whatever its name", (_, schema, value) => {
  const explanation = explainData(schema, value);
  const error = new ExpoundError(explanation);
  const outputs = [
    render(explanation),
    render(explanation, { layout: "compact" }),
    JSON.stringify([humanize(explanation), logRecord(error), error, error.problems]),
    inspect([error, error.problems], { depth: null, showHidden: true, getters: true }),
  ];
  expect(outputs.join("\n")).not.toContain(SECRET);
  expect(render(explanation, { showValidValues: true })).toContain(SECRET);
});

test("a row's id, and the tag that chose the branch, stay readable", () => {
  const shape = (kind, size) => z.object({ id: z.int(), kind: z.literal(kind), label: z.string(), [size]: z.int() });
  const Shape = z.discriminatedUnion("kind", [shape("circle", "radius"), shape("square", "side")]);
  const circle = { id: 7, kind: "circle", label: "sun" };
  expect(expoundStr(Shape, circle)).toContain('{ id: 7, kind: "circle", label: ... }');
  expect(expoundStr(Shape, { ...circle, radius: [] })).toContain('{ id: 7, kind: "circle", label: ..., radius: [] }');
});

test.each([
  ["a boolean", z.object({ pass_filenames: z.boolean().optional() }), { pass_filenames: "no" }, '"no"'],
  ["a boolean or a word", z.object({ token: z.union([z.boolean(), z.enum(["a", "b"])]) }), { token: "c" }, '"c"'],
  ["a number of its own", z.object({ cookie: z.object({ maxAge: z.number() }) }), { cookie: { maxAge: "60" } }, '"60"'],
  ["a port", z.number(), "http://localhost:8080 or write to a@example.com", ":8080 or write"],
])("a name makes no secret of %s", (_, schema, value, shown) => {
  expect(expoundStr(schema, value)).toContain(shown);
});

test.each([
  ["under a secret's own name", z.object({ pin: z.number() }), { pin: "7731" }],
  ["in a list", z.object({ tokens: z.array(z.number()) }), { tokens: ["7731"] }],
  ["in a table", z.object({ secrets: z.record(z.string(), z.number()) }), { secrets: { door: "7731" } }],
  ["under a mark", z.object({ door: z.number() }).meta({ sensitive: true }), { door: "7731" }],
])("a number is still a secret %s", (_, schema, value) => {
  expect(expoundStr(schema, value)).not.toContain("7731");
});
