import assert from "node:assert/strict";
import { createRequire } from "node:module";
import * as imported from "expounder";
import { jsonSchema } from "expounder/ajv";
import { z } from "zod";

const require = createRequire(import.meta.url);
const required = require("expounder");

assert.match(imported.expoundStr(z.object({ a: z.string() }), {}), /\| a {3}\| string \|/);
assert.match(required.expoundStr(require("expounder/ajv").jsonSchema({ type: "string" }), 1), /should be a string/);

// The two builds share their global state, and know each other's errors.
required.setPrinter(() => "mine");
assert.equal(imported.expoundStr(jsonSchema(false), 1), "mine");
assert.throws(() => required.ensure(z.string(), 1), imported.ExpoundError);

// Every entry that needs no optional peer loads both ways, with the same names.
for (const entry of ["spec", "gen", "source", "browser", "matchers", "es", "zod", "http"]) {
  const names = (module) => Object.keys(module).sort();
  assert.deepEqual(names(require(`expounder/${entry}`)), names(await import(`expounder/${entry}`)));
}
