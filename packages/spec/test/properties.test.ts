import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { explainData, render } from "expounder";
import { sample } from "expounder/gen";
import * as s from "expounder/spec";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../src/run/compile.js";
import { mutations, randomSpecs } from "./random-specs.js";

const scale = Number(process.env.PROPERTY_SCALE ?? 1);

/** Runs `check` on random specs, each with valid values and with values that are nearly so. */
function forSpecs(numRuns, options, check) {
  const specs = randomSpecs(options).map((spec) =>
    Object.assign(spec, { [fc.toStringMethod]: () => s.describe(spec) }),
  );
  const property = fc.property(
    specs,
    fc.nat(),
    fc.array(mutations, { minLength: 4, maxLength: 4 }),
    (spec, seed, changes) => {
      const good = sample(spec, { count: 4, seed, size: 10 });
      check(
        spec,
        good,
        good.map((value, index) => changes[index](value)),
      );
    },
  );
  fc.assert(property, { seed: 5, numRuns: numRuns * scale });
}

test("unform undoes conform", () => {
  forSpecs(200, {}, (spec, good) => {
    for (const value of good) {
      const conformed = s.conform(spec, value);
      expect(conformed.ok).toBe(true);
      expect(s.unform(spec, conformed.value)).toEqual(value);
    }
  });
});

test("valid agrees with conform and explainData, and each problem has a reason and a place", () => {
  let refused = 0;
  forSpecs(200, {}, (spec, good, changed) => {
    for (const value of [...good, ...changed]) {
      const explanation = explainData(spec, value);
      expect(explanation === undefined).toBe(s.valid(spec, value));
      expect(s.conform(spec, value).ok).toBe(s.valid(spec, value));
      if (!explanation) continue;
      refused++;
      expect(render(explanation)).not.toMatch(/a custom check|the check threw/);
    }
  });
  expect(refused).toBeGreaterThan(300);
});

test("generated code gives the interpreter's verdict", () => {
  forSpecs(200, {}, (spec, good, changed) => {
    const generated = compile(spec, (node, value) => s.conform(node, value).ok);
    // A spec compiles itself once it has been used often, and its memo then starts again.
    const interpreted = (value) => {
      s.multi("reset").add("memos", s.any);
      return s.valid(spec, value);
    };
    for (const value of [...good, ...changed]) expect(generated(value)).toBe(interpreted(value));
  });
});

test.each([
  ["draft-2020-12", Ajv2020],
  ["draft-07", Ajv],
])("Ajv agrees with a spec's JSON Schema in %s", (target, Class) => {
  const ajv = addFormats(new Class({ strictTuples: false }));
  forSpecs(80, { json: true }, (spec, good, changed) => {
    const validate = ajv.compile(spec["~standard"].jsonSchema.input({ target }));
    for (const value of JSON.parse(JSON.stringify([...good, ...changed])))
      expect(validate(value)).toBe(s.valid(spec, value));
  });
});

test("a spec without functions survives JSON", () => {
  forSpecs(100, { json: true }, (spec, good, changed) => {
    const copy = s.fromData(JSON.parse(JSON.stringify(s.toData(spec))));
    expect(s.describe(copy)).toBe(s.describe(spec));
    for (const value of [...good, ...changed]) expect(s.conform(copy, value)).toEqual(s.conform(spec, value));
  });
});

test("a sequence accepts what the same regular expression does", () => {
  const { grammar } = fc.letrec((tie) => {
    const part = tie("grammar");
    const repeated = (build, mark) => part.map(([spec, source]) => [build(spec), `(?:${source})${mark}`]);
    return {
      grammar: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom("a", "b").map((letter) => [s.set(letter), letter]),
        fc.tuple(part, part).map(([x, y]) => [s.cat({ x: x[0], y: y[0] }), x[1] + y[1]]),
        fc.tuple(part, part).map(([x, y]) => [s.alt({ x: x[0], y: y[0] }), `(?:${x[1]}|${y[1]})`]),
        repeated(s.star, "*"),
        repeated(s.plus, "+"),
        repeated(s.optional, "?"),
        repeated((spec) => s.constrain(spec, () => true), ""),
      ),
    };
  });
  const property = fc.property(
    grammar,
    fc.array(fc.constantFrom("a", "b"), { maxLength: 6 }),
    ([part, source], letters) => {
      const spec = s.cat({ part });
      const conformed = s.conform(spec, letters);
      expect([s.valid(spec, letters), conformed.ok]).toEqual(
        Array(2).fill(new RegExp(`^${source}$`).test(letters.join(""))),
      );
      if (conformed.ok) expect(s.unform(spec, conformed.value)).toEqual(letters);
    },
  );
  fc.assert(property, { seed: 5, numRuns: 1500 * scale });
});
