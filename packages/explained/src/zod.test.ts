import { explainData, explainError, expoundStr, humanizeFlat, render } from "expounder";
import { jsonSchema } from "expounder/ajv";
import { es } from "expounder/es";
import { explained } from "expounder/zod";
import fc from "fast-check";
import { afterEach, describe, expect, test } from "vitest";
import { z as z4 } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod3";

const lines = ({ issues }) => issues.map(({ code, path, message }) => `${code} ${path.join(".")}: ${message}`);

describe.each([
  ["zod 4", z4, "invalid_value"],
  ["zod 3", z3, "invalid_enum_value"],
])("%s", (_, z, enumCode) => {
  const Server = z.object({
    host: z.string(),
    port: z.number().min(1),
    level: z.enum(["debug", "warn"]).default("warn"),
    source: z.union([z.object({ file: z.string() }), z.object({ url: z.string(), retries: z.number() })]).optional(),
  });
  const good = { host: "a", port: 1 };
  const bad = { hots: "a", port: 0, level: "wran", source: { url: "u", retries: "3" } };

  test("a copy keeps the class, the shape, the description and the output", () => {
    const copy = explained(Server.describe("A server"));
    expect(copy).toBeInstanceOf(z.ZodObject);
    expect(copy.shape.host).toBe(Server.shape.host);
    expect(copy.description).toBe("A server");
    expect(copy.parse({ ...good, other: 1 })).toEqual({ ...good, level: "warn" });
  });

  test("an error is zod's, with one issue for each problem and the compact report as its message", async () => {
    const copy = explained(Server);
    const { error } = copy.safeParse(bad);
    expect(error).toBeInstanceOf(z.ZodError);
    expect(lines(error)).toEqual([
      "invalid_type host: is required; hots is not a known key; did you mean host?",
      "too_small port: should be at least 1",
      `${enumCode} level: should be one of: "debug", "warn"; did you mean "warn"?`,
      "invalid_type source.retries: should be a number; did you mean 3, without the quotes?",
    ]);
    const report = expoundStr(Server, bad, { layout: "compact" }).trimEnd();
    expect(error.message).toBe(report);
    expect(() => copy.parse(bad)).toThrow(report);
    await expect(copy.parseAsync(bad)).rejects.toThrow(report);
    expect((await copy.safeParseAsync(bad)).error.message).toBe(report);
    expect(lines(copy["~standard"].validate(bad))).toEqual(lines(error));
    expect(Object.keys(error.flatten().fieldErrors)).toEqual(["host", "port", "level", "source"]);
    expect(Server.safeParse(bad).error.message).toMatch(/^\[/);
  });

  test("a stack holds the report, and starts at the caller", () => {
    expect.assertions(1);
    try {
      explained(z.number()).parse("x");
    } catch (error) {
      expect(error.stack).toMatch(/^ZodError: should be a number\n +at .*zod\.test\.ts/);
    }
  });

  test("each missing or undefined key is marked, and an unknown one is named at its object", () => {
    const copy = explained(z.object({ a: z.string(), b: z.enum(["x"]), c: z.number() }).strict());
    expect(
      copy.safeParse({ c: undefined, colour: 1 }).error.issues.map(({ path, message }) => [path, message]),
    ).toEqual([
      [["a"], "is required"],
      [["b"], "is required"],
      [["c"], "is required"],
      [[], "colour is not a known key; known keys: a, b, c"],
    ]);
  });

  test("a refinement keeps its words and params, and its code stays private", () => {
    const copy = explained(
      z.object({
        name: z.string().refine(() => false, { message: "is taken", params: { id: 7 } }),
        code: z.string().refine((code) => code === "letmein"),
      }),
    );
    const { error } = copy.safeParse({ name: "a", code: "b" });
    expect(error.issues[0]).toEqual({ code: "custom", path: ["name"], message: "is taken", params: { id: 7 } });
    expect(JSON.stringify([error.issues, error.message])).not.toContain("letmein");
  });

  test("a refinement about an absent key keeps its code too", () => {
    const issue = { path: ["vat"], message: "is needed for a firm", params: { id: 8 } };
    const Firm = z.object({ vat: z.string().optional() }).refine(({ vat }) => vat, { ...issue });
    expect(explained(Firm).safeParse({}).error.issues).toEqual([{ code: "custom", ...issue }]);
  });

  test("no secret is in an issue or the message", () => {
    const copy = explained(z.object({ password: z.number(), pin: z.number() }), { redact: ["pin"] });
    const { error } = copy.safeParse({ password: "918273", pin: "564738" });
    expect(JSON.stringify([error.issues, error.message, error.stack])).not.toMatch(/918273|564738/);
  });

  test("inside another schema it explains its part, and nothing is explained twice", async () => {
    const [plain, nested] = [Server, explained(Server)].map((item) => z.object({ all: z.array(item) }));
    const value = { all: [good, bad] };
    expect(nested.safeParse(value).error.issues[1]).toMatchObject({ path: ["all", 1, "port"], minimum: 1 });
    expect(lines((await nested.safeParseAsync(value)).error)).toEqual(lines(nested.safeParse(value).error));
    expect(expoundStr(nested, value)).toBe(expoundStr(plain, value));
    expect(lines(explained(nested).safeParse(value).error)).toEqual(lines(explained(plain).safeParse(value).error));
    const { error } = explained(Server).safeParse(bad);
    expect(explainError(error)).toEqual(explainData(Server, bad));
    const again = render(explainError(nested.safeParse(value).error, { schema: nested, value }));
    expect(again.match(/did you mean "warn"/g)).toHaveLength(1);
  });

  test("a refinement further out never meets a value of the wrong type", () => {
    const outer = z.object({ name: explained(z.string()) }).refine(({ name }) => name.trim());
    expect(outer.safeParse({ name: 1 }).success).toBe(false);
  });

  test("an asynchronous refinement runs once, and a synchronous call still refuses it", async () => {
    let calls = 0;
    const Name = z.string().refine(async () => ++calls < 0, "is taken");
    const copy = explained(z.union([z.object({ name: Name }), z.number()]));
    expect((await copy.safeParseAsync({ name: "a" })).error.message).toBe("name: is taken");
    expect(calls).toBe(1);
    expect(() => copy.safeParse({ name: "a" })).toThrow(/sync/i);
  });

  test("repair accepts what safe fixes mend, and says what it changed", async () => {
    const told = [];
    const copy = explained(Server, { repair: true, onRepair: (fixes) => told.push(fixes.map(({ kind }) => kind)) });
    const slips = Object.freeze({ hots: "a", port: "80", level: "WARN" });
    const meant = { host: "a", port: 80, level: "warn" };
    expect(copy.parse(slips)).toEqual(meant);
    expect(await z.array(copy).parseAsync([slips])).toEqual([meant]);
    expect(copy.parse(good).port).toBe(1);
    expect(copy.safeParse({ hots: "a", port: "many" }).error.message).toBe("port: should be a number");
    expect(told).toEqual(Array(2).fill(["spelling", "unquote", "spelling"]));
    expect(explainData(copy, slips)).toBeUndefined();
  });

  test("verdicts and outputs are those of the schema", () => {
    const Either = z.union([Server.strict(), z.array(z.number().transform(String)), z.record(z.string(), z.null())]);
    const copy = explained(Either);
    const near = fc.record({ host: fc.string(), port: fc.jsonValue(), levle: fc.string() }, { requiredKeys: [] });
    const property = fc.property(fc.oneof(fc.jsonValue(), near), (value) => {
      const [ours, theirs] = [copy.safeParse(value), Either.safeParse(value)];
      expect([ours.success, ours.data]).toEqual([theirs.success, theirs.data]);
      if (!ours.success) expect(JSON.stringify(ours.error.format())).toContain('"_errors":["');
    });
    fc.assert(property, { seed: 16, numRuns: 300 });
  });
});

describe("zod 4 alone", () => {
  const z = z4;
  afterEach(() => z.config(z.locales.en()));

  test("zod/mini, and zod's own functions", () => {
    const copy = explained(mini.object({ port: mini.number() }));
    expect(copy).toBeInstanceOf(mini.ZodMiniObject);
    expect(copy.safeParse({ port: null }).error.message).toBe("port: should be a number");
    expect(lines(mini.safeParse(copy, {}).error)).toEqual(["invalid_type port: is required"]);
    const sized = explained(
      mini.pipe(
        mini.string(),
        mini.transform((text) => text.length),
      ),
    );
    expect(sized["~standard"].validate("ab")).toEqual({ value: 2 });
  });

  test("metadata and JSON Schema stay", () => {
    const Named = z.object({ at: z.string().default("a") }).meta({ id: "Named", title: "A name" });
    const Tree = z.object({ kids: z.lazy(() => z.array(Tree)) });
    const target = { target: "draft-07" };
    for (const schema of [Named, Tree, z.email().describe("Mail")]) {
      const copy = explained(schema);
      expect(copy.meta()).toEqual(schema.meta());
      expect(copy.toJSONSchema()).toEqual(schema.toJSONSchema());
      expect(copy["~standard"].jsonSchema.input(target)).toEqual(schema["~standard"].jsonSchema.input(target));
      if (schema !== Tree) expect(z.toJSONSchema(copy)).toEqual(z.toJSONSchema(schema));
    }
    // zod's function writes out one more turn of a recursion, which means the same.
    const isTree = jsonSchema(z.toJSONSchema(explained(Tree)));
    expect([{ kids: [{ kids: [] }] }, { kids: [{ kids: [1] }] }].map((tree) => isTree(tree))).toEqual([true, false]);
  });

  test.each([
    ["an async function", (count) => z.string().refine(async () => count())],
    ["a function that gives a promise", (count) => z.string().superRefine(() => Promise.resolve().then(count))],
  ])("~standard runs %s once", async (_, make) => {
    let calls = 0;
    const { validate } = explained(z.object({ name: make(() => ++calls) }))["~standard"];
    await validate({ name: "a" });
    await validate({ name: "b" });
    expect(calls).toBe(2);
  });

  test("an intersection still forgives a key that its other side takes", () => {
    const both = explained(z.strictObject({ a: z.number() })).and(z.strictObject({ b: z.number() }));
    expect(both.parse({ a: 1, b: 2 })).toEqual({ a: 1, b: 2 });
    expect(both.safeParse({ a: 1, b: 2, other: 3 }).error.issues[0].message).toMatch(/^other is not a known key/);
    expect(explained(z.strictObject({})).safeParse({ a: 1, b: 2 }).error.issues).toHaveLength(2);
  });

  test("a call's error map, encoding and compiled schemas work as before", () => {
    expect(explained(z.string()).safeParse(null, { error: () => "no" }).error.message).toBe("no");
    expect(explained(z.stringbool()).encode(true)).toBe("true");
    expect(explained(z.compile(z.object({ a: z.int() }))).safeParse({}).error.issues[0].message).toBe("is required");
  });

  test("in a language that we lack, forms get zod's words for the pinpointed problem", () => {
    z.config(z.locales.fr());
    const Form = z.object({ email: z.string(), pet: z.union([z.object({ legs: z.number() }), z.string()]) });
    const value = { emial: "a", pet: { legs: "4" } };
    const [required, legs] = [z.string().safeParse(undefined), z.number().safeParse("4")].map(
      ({ error }) => error.issues[0].message,
    );
    const stray = z.strictObject({}).safeParse({ emial: 1 }).error.issues[0].message;
    expect(humanizeFlat(explainData(Form, value))).toEqual({ emial: [stray], email: [required], "pet.legs": [legs] });
    expect(lines(explained(Form).safeParse(value).error)).toEqual([
      `invalid_type email: ${required}; ${stray}`,
      `invalid_type pet.legs: ${legs}`,
    ]);
    expect(explained(Form, { messages: es }).safeParse(value).error.issues[1].message).toMatch(/^debe ser/);
  });
});

test("a wrong argument is named", () => {
  expect(() => explained({ port: z4.number() })).toThrow("takes a zod schema");
  expect(() => explained(z4.string(), { repiar: true })).toThrow("Did you mean repair?");
  expect(() => explained(z4.string(), { repair: "yes" })).toThrow("repair should be true or false");
  expect(() => explained(z4.string(), { onRepair: 1 })).toThrow("onRepair should be a function");
  expect(() => explained(z4.string(), null)).toThrow("The options should be an object");
});
