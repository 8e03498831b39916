// The fixture is what the first release wrote, described and conformed. It is never written again.
import { sample } from "expounder/gen";
import * as s from "expounder/spec";
import { expect, test } from "vitest";
import stored from "./fixtures/stored-specs.json";

const asJson = (value) => JSON.parse(JSON.stringify(value));

test.each(Object.entries(stored))("a stored spec opens whole and unchanged: %s", (_, { data, described, verdicts }) => {
  const spec = s.fromData(data);
  expect(asJson(s.toData(spec))).toEqual(data);
  expect(s.describe(spec)).toBe(described);
  expect(verdicts.map(([value]) => [value, asJson(s.conform(spec, value))])).toEqual(verdicts);
  expect(sample(spec, { seed: 1 }).filter((value) => !s.valid(spec, value))).toEqual([]);
});

test("the fixture holds every kind that the release could write", () => {
  const kinds = new Set(Array.from(JSON.stringify(stored).matchAll(/"\$":"(\w+)"/g), ([, kind]) => kind));
  const builders = `and or nilable set keys collOf mapOf tuple cat alt star plus optional constrain nested intIn numberIn
    bigintIn dateIn stringOf matches ref meta def multi undefined Number BigInt Date Set Map Object RegExp`;
  expect([...builders.split(/\s+/), ...Object.keys(s.publicSpecs)].filter((kind) => !kinds.has(kind))).toEqual([]);
});
