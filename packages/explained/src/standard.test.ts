import { type } from "arktype";
import { ensure, explained, expoundStr } from "expounder";
import { jsonSchema } from "expounder/ajv";
import * as s from "expounder/spec";
import * as v from "valibot";
import { describe, expect, test } from "vitest";

const Valibot = v.object({ host: v.string(), port: v.number() });
const lines = ({ issues }) =>
  issues.map(({ path = [], message }) => `${path.map((step) => step.key ?? step).join(".")}: ${message}`);

describe.each([
  ["Valibot", Valibot],
  ["ArkType", type({ host: "string", port: "number" })],
  ["a spec", s.keys({ req: { host: s.string, port: s.number } })],
])("%s", (_, schema) => {
  const slips = { hots: "a", port: "80" };

  test("issues name the fixes, at once", () => {
    const { validate, vendor } = explained(schema)["~standard"];
    expect(vendor).toBe(schema["~standard"].vendor);
    expect(validate({ host: "a", port: 1 }).value).toEqual({ host: "a", port: 1 });
    expect(lines(validate(slips))).toEqual([
      "host: is required; hots is not a known key; did you mean host?",
      "port: should be a number; did you mean 80, without the quotes?",
    ]);
  });

  test("the copy has the same class and the same report", () => {
    const copy = explained(schema);
    expect(Object.getPrototypeOf(copy)).toBe(Object.getPrototypeOf(schema));
    expect(expoundStr(copy, slips)).toBe(expoundStr(schema, slips));
  });

  test("repair holds for libraries and for our own calls", () => {
    const told = [];
    const copy = explained(schema, { repair: true, onRepair: (fixes) => told.push(fixes.length) });
    expect(copy["~standard"].validate(slips).value).toEqual({ host: "a", port: 80 });
    expect(ensure(copy, slips)).toEqual({ host: "a", port: 80 });
    expect(told).toEqual([2, 2]);
  });
});

test("Valibot's own functions read the issues, also of a part", () => {
  const [plain, nested] = [Valibot, explained(Valibot)].map((server) => v.object({ server }));
  const value = { server: { hots: "a", port: 1 } };
  const { issues } = v.safeParse(nested, value);
  expect(issues).toMatchObject([{ kind: "schema", type: "string" }]);
  expect(Object.keys(v.flatten(issues).nested)).toEqual(["server.host"]);
  expect(expoundStr(nested, value)).toBe(expoundStr(plain, value));
});

test("an ArkType copy can be called, and keeps its methods and JSON Schema", () => {
  const Port = type({ port: "number" });
  const copy = explained(Port);
  expect(copy({ port: 1 })).toEqual({ port: 1 });
  expect(copy.array().allows([{ port: 1 }])).toBe(true);
  const target = { target: "draft-07" };
  expect(copy["~standard"].jsonSchema.input(target)).toEqual(Port["~standard"].jsonSchema.input(target));
});

test("an asynchronous check runs once", async () => {
  let calls = 0;
  const Name = v.pipeAsync(
    v.string(),
    v.checkAsync(async () => ++calls < 0, "is taken"),
  );
  expect(lines(await explained(v.objectAsync({ name: Name }))["~standard"].validate({ name: "a" }))).toEqual([
    "name: is taken",
  ]);
  expect(calls).toBe(1);
});

test("a vendor that we do not know keeps its words, and its private fields work", () => {
  class Even {
    #divisor = 2;
    get "~standard"() {
      const validate = (value) => (this.test(value) ? { value } : { issues: [{ message: "is odd" }] });
      return { version: 1, vendor: "even", validate };
    }
    test(value) {
      return value % this.#divisor === 0;
    }
  }
  const copy = explained(new Even());
  expect(copy).toBeInstanceOf(Even);
  expect(copy.test(4)).toBe(true);
  expect(lines(copy["~standard"].validate(3))).toEqual([": is odd"]);
});

test("a schema that no library could call is refused, with the way in", () => {
  expect(() => explained(jsonSchema({ type: "string" }))).toThrow("wrap(schema)");
});

test("the code that gives a tag is not quoted", () => {
  const { validate } = explained(s.multi((value) => value.internal, { a: s.any, b: s.any }))["~standard"];
  expect(lines(validate({}))).toEqual([': should be one of: "a", "b"']);
});
