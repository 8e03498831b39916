// Work is counted, not timed: how often a value is read, and how many places are made in it.
import { WARY_LIMITS } from "@expounder/model";
import { adapterFor, explanationOf } from "@expounder/runtime";
import { Place } from "@expounder/values";
import { explainData, render } from "expounder";
import { jsonSchema } from "expounder/ajv";
import { explainSource, formatReports } from "expounder/source";
import * as s from "expounder/spec";
import fc from "fast-check";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { ajv, integer, record, say } from "./say.js";

const range = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const byZod = (z) => ({
  row: () => z.strictObject({ id: z.number(), kind: z.enum(["red", "green"]) }),
  list: (inner) => z.array(inner),
  table: (inner) => z.record(z.string(), inner),
  union: (inner) => z.union([z.string(), inner, z.strictObject({ other: z.null() })]),
});
const inJson = {
  row: () => record({ id: integer, kind: { enum: ["red", "green"] } }, { additionalProperties: false }),
  list: (items) => ({ type: "array", items }),
  table: (inner) => ({ type: "object", additionalProperties: inner }),
  union: (inner) => ({ anyOf: [{ type: "string" }, inner, record({ other: { type: "null" } })] }),
};
const VALIDATORS = {
  zod: byZod(z),
  "zod 3": byZod(z3),
  Ajv: { ...inJson, finish: (schema) => ajv(schema, { allErrors: false }) },
  "Ajv with allErrors": { ...inJson, finish: ajv },
  Valibot: {
    row: () => v.strictObject({ id: v.number(), kind: v.picklist(["red", "green"]) }),
    list: v.array,
    table: (inner) => v.record(v.string(), inner),
    union: (inner) => v.union([v.string(), inner, v.strictObject({ other: v.null() })]),
  },
  spec: {
    row: () => s.keys({ req: { id: s.int, kind: s.set("red", "green") }, closed: true }),
    list: (inner) => s.collOf(inner),
    table: (inner) => s.mapOf(s.string, inner),
    union: (inner) => s.or({ text: s.string, inner, other: s.keys({ req: { other: s.set(null) } }) }),
  },
};

const GOOD = { id: 1, kind: "red" };
const floods = fc.record({
  layers: fc.array(fc.constantFrom("list", "table", "union"), { maxLength: 4 }),
  bad: fc.constantFrom({}, "1", { id: "1", kind: "gren" }, { ...GOOD, extra: 1 }, { di: 1, kind: "red" }),
  every: fc.constantFrom(1, 7, 12_000),
});

/** 12,000 rows under some layers, each of which counts how often it is read. */
function flood({ layers, bad, every }, counter) {
  const counted = (value) =>
    typeof value !== "object"
      ? value
      : new Proxy(value, { get: (target, key) => (counter.reads++ >= 0 ? target[key] : undefined) });
  const rows = counted(range(12_000, (index) => counted(structuredClone((index + 1) % every === 0 ? bad : GOOD))));
  return layers.reduce(
    (inner, layer) => (layer === "union" ? inner : counted(layer === "list" ? [inner] : { inner })),
    rows,
  );
}

test.each(Object.keys(VALIDATORS))("on a route, the work on a flood does not grow with it: %s", (name) => {
  const { row, finish = (schema) => schema, ...builders } = VALIDATORS[name];
  const property = fc.property(floods, (plan) => {
    const schema = finish(plan.layers.reduce((inner, layer) => builders[layer](inner), builders.list(row())));
    const counter = { reads: 0 };
    const value = flood(plan, counter);
    const adapter = adapterFor(schema);
    const verdict = adapter.check(schema, value, { async: false, preserve: false });
    const [ownReads, firstPlace] = [counter.reads, new Place(0).id];
    const explanation = explanationOf(adapter, schema, value, verdict, WARY_LIMITS);
    render(explanation);
    expect(new Place(0).id - firstPlace).toBeLessThan(8000);
    expect(counter.reads - ownReads).toBeLessThan(5 * ownReads + 100_000);
    expect(explanation.problems.length).toBeLessThan(1000);
    if (plan.every === 1) expect(explanation.incomplete).toBe(true);
  });
  fc.assert(property, { seed: 12, numRuns: 12 });
});

test.each(["zod", "zod 3", "Ajv with allErrors", "Valibot", "spec"])(
  "elsewhere, all that %s reports is explained",
  (name) => {
    const { row, list, finish = (schema) => schema } = VALIDATORS[name];
    const explanation = explainData(
      finish(list(row())),
      range(30_000, () => ({ id: null, kind: "red" })),
    );
    expect([explanation.problems.length, explanation.incomplete]).toEqual([30_000, undefined]);
  },
);

test("what Ajv did not report is searched for within a budget, and the report says when that ran out", () => {
  const rows = ajv({ items: integer }, { allErrors: false });
  expect(explainData(rows, Array(50).fill("x"))).not.toHaveProperty("incomplete");
  expect(say(rows, Array(100_000).fill("x"))).toMatch(/\nthere may be more errors: the search stopped at its limit$/);
  expect(say(rows, [...Array(500_000).fill(1), "x"])).toMatch(/^\[500000\]: should be an integer/);
});

// Run natively on this text, the pattern would outlast the test's time limit by years.
const WORDS = /^(\w+\s?)*$/;
const STALLING = `${"a".repeat(60)}!`;

test.each([
  ["Ajv", ajv({ maxLength: 20, pattern: WORDS.source }, { allErrors: false })],
  ["jsonSchema", jsonSchema({ maxLength: 20, pattern: WORDS.source })],
  ["a spec", s.stringOf({ maxLength: 20, pattern: WORDS })],
])("no pattern is run on a text past its maxLength: %s", (_, schema) => {
  expect(say(schema, STALLING)).toBe("should have at most 20 characters");
});

test.each([true, false])("another engine keeps its patterns, with allErrors %s", (allErrors) => {
  const regExp = Object.assign((source) => ({ test: (text) => !/[^\w\s]/.test(text), toString: () => source }), {
    code: "engine",
  });
  const words = { pattern: WORDS.source };
  const schema = {
    properties: {
      a: words,
      b: words,
      c: { patternProperties: { [WORDS.source]: integer }, additionalProperties: false },
    },
  };
  const validate = ajv(schema, { allErrors, code: { regExp } });
  expect(say(validate, { a: STALLING, b: STALLING })).toMatch(/^a: should match/);
  expect(say(validate, { c: { [STALLING]: 1 } })).toMatch(/is not a known key/);
  expect(say(validate, { c: { [STALLING.slice(0, -1)]: "x" } })).toMatch(/should be an integer$/);
});

test.each([
  ["Ajv", ajv({ maxItems: 100, items: inJson.row() }, { allErrors: false })],
  ["jsonSchema", jsonSchema({ maxItems: 100, items: inJson.row() })],
  ["a spec", s.collOf(VALIDATORS.spec.row(), { maxCount: 100 })],
])("a list far past its maxItems is not entered, and one just past it is: %s", (_, schema) => {
  const kinds = (count) =>
    explainData(
      schema,
      range(count, () => ({})),
    ).problems.map(({ kind }) => kind);
  expect(kinds(100_000)).toEqual(["size"]);
  expect(kinds(101)).toHaveLength(102);
});

test("the aliases of a YAML file do not multiply the work", () => {
  const line = (level) => `a${level}: &a${level} [${Array(9).fill(level === 0 ? "x" : `*a${level - 1}`)}]`;
  const tree = jsonSchema({ additionalProperties: { $ref: "#" }, items: { $ref: "#" }, not: { type: "string" } });
  const firstPlace = new Place(0).id;
  const report = explainSource(tree, range(5, line).join("\n"), { syntax: "yaml" });
  expect(new Place(0).id - firstPlace).toBeLessThan(10_000);
  expect(report.problems).toHaveLength(9);
  expect(formatReports(report)).toContain("there may be more errors");
});
