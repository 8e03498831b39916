// Every test of the JSON Schema Test Suite that Ajv can run keeps Ajv's verdict, and each failure is
// explained in our own words, at paths that exist.
import { readdirSync, readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import { explainData, render } from "expounder";

const SUITE = "../shared/corpus/json-schema-test-suite/tests";

function exists(value, path) {
  let node = value;
  for (const step of path) {
    if (typeof node !== "object" || node === null || !Object.hasOwn(node, step)) return false;
    node = node[step];
  }
  return true;
}

function faultsOf(validate, data, isValid) {
  const stock = validate.errors?.map(({ message }) => message) ?? [];
  const explanation = explainData(validate, data);
  if ((explanation === undefined) !== isValid) return ["changes the verdict"];
  if (!explanation) return [];
  const text = render(explanation);
  return [
    ...(explanation.problems.length === 0 ? ["has no problem"] : []),
    ...explanation.problems.filter(({ path }) => !exists(data, path)).map(({ path }) => `points at ${path}`),
    ...(stock.some((message) => text.includes(message)) || /\bmust\b|custom check/.test(text)
      ? [`reads:\n${text}`]
      : []),
  ];
}

function attempt(fn) {
  try {
    return fn();
  } catch {
    return undefined;
  }
}

const counts = { passed: 0, failed: 0, skipped: 0 };
for (const [draft, Class] of Object.entries({ draft7: Ajv, "draft2020-12": Ajv2020 })) {
  for (const file of readdirSync(`${SUITE}/${draft}`).filter((name) => name.endsWith(".json"))) {
    for (const { schema, tests, description } of JSON.parse(readFileSync(`${SUITE}/${draft}/${file}`, "utf8"))) {
      for (const allErrors of [true, false]) {
        const validate = attempt(() => new Class({ allErrors, strict: false, logger: false }).compile(schema));
        for (const test of tests) {
          const isValid = attempt(() => validate(test.data));
          const faults = isValid === undefined ? undefined : faultsOf(validate, test.data, isValid);
          counts[!faults ? "skipped" : faults.length > 0 ? "failed" : "passed"]++;
          if (faults?.length)
            console.log(`${draft}/${file}: ${description}: ${test.description}: ${faults.join("; ")}`);
        }
      }
    }
  }
}
console.log(`suite: ${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped`);
process.exitCode = counts.failed > 0 || counts.passed === 0 ? 1 : 0;
