import { inspect } from "node:util";
import { ensure, explainData, expoundStr, humanize, logRecord, repair, repairAsync } from "expounder";
import { renderHtml } from "expounder/browser";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { ajv, record } from "../../expounder/test/say.js";

const Job = z.strictObject({
  name: z.string(),
  retries: z.int().min(0).optional(),
  level: z.enum(["warning", "error"]).optional(),
  tags: z.array(z.string()).optional(),
  server: z.strictObject({ port: z.number(), secure: z.boolean().optional() }).optional(),
});

test("one round mends a key, and the next what it held", () => {
  const { value, valid, applied } = repair(Job, { name: "a", sever: '{"prot":"80"}' });
  expect([value, valid]).toEqual([{ name: "a", server: { port: 80 } }, true]);
  expect(applied.map(({ kind }) => kind)).toEqual(["spelling", "json", "spelling", "unquote"]);
});

test("what is left is explained, and what was not touched is shared", () => {
  const input = { retries: "3", tags: ["a"] };
  const { value, valid, explanation } = repair(Job, input);
  expect([value, valid]).toEqual([{ retries: 3, tags: ["a"] }, false]);
  expect(value.tags).toBe(input.tags);
  expect(explanation.problems.map(({ message }) => message)).toEqual(["should contain key: name"]);
});

test("a renamed key keeps its position", () => {
  expect(Object.keys(repair(Job, { nmae: "a", retries: 1 }).value)).toEqual(["name", "retries"]);
});

test("the value is the mended input, not the output", () => {
  const schema = z.object({ n: z.number().transform((n) => n * 2), d: z.string().default("x") });
  expect(repair(schema, { n: "2", more: 1 }).value).toEqual({ n: 2, more: 1 });
  const mutating = ajv(record({ n: { type: "number" }, d: { default: "x" } }), { useDefaults: true });
  expect(repair(mutating, { n: "2" }).value).toEqual({ n: 2 });
});

test("a fix that the validator refuses is taken back, and the others stay", () => {
  const schema = z.object({ even: z.number().refine((n) => n % 2 === 0), other: z.number() });
  expect(repair(schema, { even: "3", other: "4" }).value).toEqual({ even: "3", other: 4 });
});

test("finding fixes calls no user's code", () => {
  let calls = 0;
  explainData(z.object({ n: z.number().refine(() => ++calls) }), { n: "3" });
  expect(calls).toBe(0);
});

test("an asynchronous schema", async () => {
  const schema = z.object({ n: z.number().refine(async (n) => n > 0) });
  expect(await repairAsync(schema, { n: "3" })).toMatchObject({ value: { n: 3 }, valid: true });
  expect(() => repair(schema, { n: "3" })).toThrow(/repairAsync/);
});

test("a wrong option is refused", () => {
  expect(() => repair(Job, {}, { guess: true })).toThrow("The only option of repair is { guesses: true or false }");
});

test("__proto__ is a plain key", () => {
  const schema = ajv({ additionalProperties: { type: "object", additionalProperties: { type: "number" } } });
  const { value } = repair(schema, JSON.parse('{ "__proto__": { "polluted": "1" }, "a": "{\\"__proto__\\": 2}" }'));
  expect(JSON.stringify(value)).toBe('{"__proto__":{"polluted":1},"a":{"__proto__":2}}');
  expect([Object.getPrototypeOf(value), {}.polluted]).toEqual([Object.prototype, undefined]);
});

test("it stops on cyclic and huge values", () => {
  const cyclic = { name: "a", retries: "1" };
  cyclic.self = cyclic;
  expect(repair(Job, cyclic)).toMatchObject({ valid: false, value: { retries: 1 } });
  const rows = Array.from({ length: 20_000 }, (_, n) => ({ n: String(n) }));
  expect(repair(z.array(z.object({ n: z.number() })), rows).valid).toBe(true);
  const onion = Array.from({ length: 14 }).reduce((inner) => JSON.stringify([inner]), []);
  const nested = z.lazy(() => z.array(nested));
  expect(repair(nested, onion)).toMatchObject({ valid: false, applied: { length: 12 } });
});

describe.each([
  ["zod", Job],
  ["Ajv", ajv(z.toJSONSchema(Job, { target: "draft-7" }))],
])("for any value, through %s", (_, schema) => {
  const key = fc.constantFrom(
    ..."name nmae retries retry level tags tag server sever port prot secure other __proto__".split(" "),
  );
  const leaf = fc.constantFrom("a", "3", 3, -1, 1.5, "warn", "error", "yes", true, null, " 3", '"a"', "[]");
  const { object } = fc.letrec((tie) => ({
    member: fc.oneof(
      { maxDepth: 3 },
      { weight: 4, arbitrary: leaf },
      tie("object"),
      fc.array(tie("member"), { maxLength: 2 }),
      tie("object").map((each) => JSON.stringify(each)),
    ),
    object: fc.array(fc.tuple(key, tie("member")), { maxLength: 4 }).map(Object.fromEntries),
  }));
  const frozen = (value) => {
    if (typeof value === "object" && value !== null) Object.values(Object.freeze(value)).forEach(frozen);
    return value;
  };
  const holds = (check) => fc.assert(fc.property(object.map(frozen), check), { seed: 13, numRuns: 500 });

  test("the input is not changed, the verdict is the validator's, and a valid value is given as it is", () =>
    holds((input) => {
      const before = JSON.stringify(input);
      const { value, valid, applied } = repair(schema, input);
      expect(JSON.stringify(input)).toBe(before);
      expect(valid).toBe(explainData(schema, value) === undefined);
      expect(value === input).toBe(applied.length === 0);
      if (explainData(schema, input) === undefined) expect(value).toBe(input);
    }));

  test("the second time changes nothing", () =>
    holds((input) => {
      const { value } = repair(schema, input);
      expect(repair(schema, value).value).toBe(value);
    }));

  test("no value is lost or made up", () =>
    holds((input) => {
      const leaves = (value) => {
        if (typeof value === "string" && /^[[{]/.test(value)) return leaves(JSON.parse(value));
        if (typeof value !== "object") return 1;
        return Object.values(value ?? {}).reduce((sum, member) => sum + leaves(member), 0);
      };
      expect(leaves(repair(schema, input).value)).toBe(leaves(input));
    }));
});

describe("every output names the fix", () => {
  const outputs = (schema, value) => {
    const explanation = explainData(schema, value);
    let thrown = "";
    try {
      ensure(schema, value);
    } catch (error) {
      thrown = inspect(error, { depth: null }) + JSON.stringify(error);
    }
    return [
      expoundStr(schema, value),
      expoundStr(schema, value, { layout: "compact" }),
      JSON.stringify(humanize(explanation)),
      JSON.stringify(logRecord(explanation)),
      renderHtml(explanation),
      thrown,
    ];
  };

  test("in full", () => {
    for (const text of outputs(Job, { name: "a", retries: "3" })) expect(text).toContain("3, without the quotes");
    for (const text of outputs(Job, { name: "a", server: {}, port: 1 })) expect(text).toContain("belongs under server");
  });

  test.each([
    [z.object({ password: z.number() }), { password: "917364" }, "without the quotes"],
    [z.object({ apiKey: z.array(z.string()) }), { apiKey: "917364" }, "in a list"],
    [z.array(z.string()), { tokens: ["917364"] }, "without the object"],
    [z.object({ token: z.string() }), { token: ["917364"] }, "out of the list"],
    [z.object({ db: z.object({ password: z.string() }) }), { db: '{"password":"917364"}' }, "JSON inside a string"],
    [z.strictObject({ db: z.object({ pin: z.string().meta({ sensitive: true }) }) }), { db: {}, pin: "917364" }, "db"],
    [z.object({ db: z.object({ pin: z.string().meta({ sensitive: true }) }) }), { db: '{"pin":"917364"}' }, "JSON"],
    [z.object({ apiKey: z.literal("sk-917364-abc") }), { apiKey: "sk-917364-abd" }, "apiKey"],
  ])("without its secret: %#", (schema, value, words) => {
    for (const text of outputs(schema, value)) {
      expect(text).toContain(words);
      expect(text).not.toContain("917364");
    }
  });
});
