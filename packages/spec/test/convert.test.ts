import { jsonSchema } from "expounder/ajv";
import * as s from "expounder/spec";
import { expect, test } from "vitest";
import { z } from "zod";

const { def, ref } = s.createRegistry();
const Tree = def(
  "tree",
  s.keys({ req: { label: s.meta(s.string, { description: "Shown" }) }, opt: { children: s.collOf(ref("tree")) } }),
);

test("a spec is a Standard Schema", () => {
  const { validate } = s.keys({ req: { name: s.string, role: s.set("admin"), n: s.or({ n: s.int }) } })["~standard"];
  expect(validate({ name: "A", role: "admin", n: 1 })).toEqual({ value: { name: "A", role: "admin", n: 1 } });
  expect(validate({ role: "amdin", n: 1 }).issues).toEqual([
    { path: ["name"], message: "is required" },
    { path: ["role"], message: 'should be "admin"; did you mean "admin"?' },
  ]);
  expect({ label: "a" }).toEqual(expect.schemaMatching(Tree));
});

test("named specs become references", () => {
  expect(JSON.stringify(s.toJsonSchema(Tree))).toMatchInlineSnapshot(
    `"{"$schema":"https://json-schema.org/draft/2020-12/schema","$ref":"#/$defs/tree","$defs":{"tree":{"type":"object","properties":{"label":{"type":"string","description":"Shown"},"children":{"type":"array","items":{"$ref":"#/$defs/tree"}}},"required":["label"]}}}"`,
  );
});

test("OpenAPI 3.0 has its own null and exclusive bounds", () => {
  expect(s.toJsonSchema(s.nilable(s.posInt), { target: "openapi-3.0" })).toEqual({
    anyOf: [
      { type: "integer", minimum: 0, exclusiveMinimum: true },
      { type: "string", nullable: true, enum: [null] },
    ],
  });
  expect(() => s.toJsonSchema(s.int, { target: "draft-04" })).toThrow(
    "Use one of: draft-2020-12, draft-07, openapi-3.0",
  );
});

test("what JSON Schema cannot say is refused, allowed or stated", () => {
  const even = s.and(s.int, function isEven(n) {
    return n % 2 === 0;
  });
  expect(() => s.toJsonSchema(s.keys({ req: { n: even } }))).toThrow('cannot express the function "isEven" at n');
  expect(s.toJsonSchema(even, { unrepresentable: "any" })).toMatchObject({ type: "integer" });
  expect(s.toJsonSchema(s.meta(even, { jsonSchema: { multipleOf: 2 } }))).toMatchObject({ multipleOf: 2 });
  expect(() => s.toJsonSchema(s.star(s.cat({ a: s.int, b: s.int })))).toThrow("cannot express a sequence");
});

test("a function can stand in for what JSON Schema cannot say", () => {
  const libraryOptions = { unrepresentable: (what) => ({ description: what }) };
  const schema = s.tuple(s.date)["~standard"].jsonSchema.input({ target: "draft-07", libraryOptions });
  expect(schema.items).toEqual([{ description: "s.date" }]);
});

test("a conformer has an input and an output", () => {
  const { input, output } = s.and(s.string, s.conformer(Number), s.int)["~standard"].jsonSchema;
  const options = { target: "draft-07", libraryOptions: { unrepresentable: "any" } };
  expect([input(options).type, output(options).type]).toEqual(["string", "integer"]);
  // Which strings convert is up to the function, so "any string" would be too much.
  expect(() => input({ target: "draft-07" })).toThrow('cannot express the function "Number"');
});

test("an embedded schema's references still lead to it", () => {
  const Chain = z.object({
    n: z.int(),
    get next() {
      return Chain.optional();
    },
  });
  const validate = jsonSchema(s.toJsonSchema(s.collOf(Chain)));
  expect([validate([{ n: 1, next: { n: 2 } }]), validate([{ n: 1, next: { n: "2" } }])]).toEqual([true, false]);
});

test("data carries names, metadata and the constants that JSON lacks", () => {
  const odd = s.tuple(
    s.set(undefined, Number.NaN, { $: "int" }),
    s.bigintIn({ min: 1n }),
    s.dateIn({ max: new Date(0) }),
    s.matches(/a/i),
    Tree,
  );
  const copy = s.fromData(JSON.parse(JSON.stringify(s.toData(odd))));
  expect(s.toData(copy)).toEqual(s.toData(odd));
  expect(s.valid(copy, [{ $: "int" }, 1n, new Date(0), "A", { label: "", children: [{ label: "" }] }])).toBe(true);
  expect(s.valid(copy, [Number.NaN, 1n, new Date(0), "A", { label: "", children: [{}] }])).toBe(false);
});

test("functions are not data, and bad data is named", () => {
  expect(() => s.toData(s.collOf(Array.isArray))).toThrow("pred(isArray) is code");
  expect(() => s.fromData({ $: "colOf" })).toThrow('Did you mean "collOf"?');
  expect(() => s.fromData({ $: "intIn", args: [{ min: "1" }] })).toThrow("min should be a finite number");
});

test("metadata takes a title and keys of the user's own, but no misspelled one", () => {
  const facts = { title: "Address", widget: { kind: "map" } };
  const Address = s.meta(s.keys({ opt: { zip: s.string } }), facts);
  expect(s.metaOf(s.fromData(s.toData(Address)))).toEqual(facts);
  expect(s.toJsonSchema(Address)).toMatchObject({ title: "Address" });
  expect(s.toJsonSchema(Address)).not.toHaveProperty("widget");
  expect(s.toJsonSchema(s.select(s.keys({ opt: { to: Address } }), ["to.zip"])).properties.to.title).toBe("Address");
  expect(() => s.meta(s.string, { sensitve: true })).toThrow('Did you mean "sensitive"?');
  expect(() => s.meta(s.string, { title: 1 })).toThrow("title should be a string");
});
