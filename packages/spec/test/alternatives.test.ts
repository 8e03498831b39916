import { defmsg, explainData } from "expounder";
import { sample } from "expounder/gen";
import * as s from "expounder/spec";
import { describe, expect, test } from "vitest";
import { lines } from "./lines.js";

const isPath = (value) => typeof value === "string" && value.startsWith("/");
const saying = (spec, message) => defmsg(s.meta(spec, {}), message);

test.each([
  [s.or({ port: s.int, socket: isPath }), true, "should be an integer, or should satisfy isPath"],
  [s.or({ port: s.int, socket: s.and(s.string, isPath) }), "a", "should be an integer, or should satisfy isPath"],
  [
    s.cat({ at: s.alt({ n: s.int, path: isPath }) }),
    [true],
    "[0] (at): should be an integer, or should satisfy isPath",
  ],
  [s.nilable(isPath), true, "should satisfy isPath, or should be null"],
  [s.nilable(saying(s.string, "should be a name")), [], "should be a name, or should be null"],
  [
    s.or({ name: saying(s.string, "should be a name"), mail: saying(s.email, "should be an address") }),
    [],
    "should be a name, or should be an address",
  ],
  [
    s.or({ code: s.keys({ req: { isbn: s.string } }), name: s.keys({ req: { title: s.string, author: s.string } }) }),
    {},
    "should contain key: isbn, or should contain keys: title, author",
  ],
])("no branch hides another: %#", (spec, value, message) => {
  expect(lines(spec, value)).toEqual([message]);
});

describe("zip, or state and city", () => {
  const opt = { zip: s.string, state: s.string, city: s.string };
  const Address = s.keys({ opt, anyOf: ["zip", ["state", "city"]] });

  test("takes either, and no half", () => {
    const values = [{ zip: "1" }, { state: "a", city: "b" }, { zip: "1", city: "b" }, { city: "b" }, {}];
    expect(values.map((value) => s.valid(Address, value))).toEqual([true, true, true, false, false]);
  });

  test("says what is left to give", () => {
    expect(lines(Address, {})).toEqual(["should contain key: zip, or should contain keys: state, city"]);
    expect(lines(Address, { state: "a" })).toEqual(["should contain one of these keys: zip, city"]);
    expect(explainData(Address, { stat: "a", ctiy: "b" })?.problems.map(({ suggestion }) => suggestion)).toEqual([
      "state",
      "city",
    ]);
  });

  test("is generated both ways, and survives as data and as JSON Schema", () => {
    const keys = sample(Address, { count: 60, seed: 1 }).map((value) => Object.keys(value).join());
    expect(keys).toEqual(expect.arrayContaining(["zip", "state,city"]));
    expect(s.toJsonSchema(Address).allOf).toEqual([
      { anyOf: [{ required: ["zip"] }, { required: ["state", "city"] }] },
    ]);
    // biome-ignore format: one group of two pairs
    const Pairs = s.keys({ opt, anyOf: [[["zip", "city"], ["state", "city"]]] });
    for (const spec of [Address, Pairs]) expect(s.describe(s.fromData(s.toData(spec)))).toBe(s.describe(spec));
    expect(s.valid(s.fromData(s.toData(Pairs)), { city: "b" })).toBe(false);
  });

  test("a list of nothing but lists is still several groups", () => {
    const Both = s.keys({ opt, anyOf: [["zip"], ["state", "city"]] });
    expect([s.valid(Both, { zip: "1" }), s.valid(Both, { zip: "1", city: "b" })]).toEqual([false, true]);
  });
});
