import { jsonSchema } from "expounder/ajv";
import { es } from "expounder/es";
import { explainSource, formatReports } from "expounder/source";
import { expect, test } from "vitest";
import { z } from "zod";
import { FORMATS, say } from "./say.js";

const STRING = { type: "string" };
const App = jsonSchema({
  properties: {
    name: STRING,
    retries: { type: "integer" },
    tries: { type: "integer", deprecationMessage: "Use retries instead." },
    legacy: { deprecated: true, properties: { inner: { deprecated: true } } },
    mode: { anyOf: [STRING, { const: "fast" }, { const: "turbo", deprecated: true }] },
    devDependencies: { type: "object", additionalProperties: STRING },
    scripts: { properties: { start: STRING }, additionalProperties: STRING },
    server: { properties: { port: { type: "integer" }, hostName: STRING } },
    mirrors: { items: { properties: { readOnly: { type: "boolean" } } } },
    steps: {
      items: {
        oneOf: [
          { required: ["run"], properties: { run: STRING, shell: { deprecated: true } } },
          { required: ["uses"], properties: { uses: STRING, shell: STRING, version: STRING } },
        ],
      },
    },
  },
});
const warn = (text, schema = App) => say("a.yaml", text, schema, { warnings: true }).replace(/^a.yaml:\d+:\d+: /gm, "");
const NEAR = "warning: is not a known key, though other keys are allowed; did you mean";

test.each([
  ["devDependancies: {}", `devDependancies: ${NEAR} devDependencies?`],
  ["server: { hostname: a }", `server.hostname: ${NEAR} hostName?`],
  ["steps: [{ uses: a, verison: b }]", `steps[0].verison: ${NEAR} version?`],
  ["port: 80\nserver: {}", "port: warning: is not a known key, though other keys are allowed; may belong under server"],
  [
    "server: { retries: 3 }",
    "server.retries: warning: is not a known key, though other keys are allowed; may belong at the top level",
  ],
  ["tries: 3", "tries: warning: is deprecated: Use retries instead; did you mean retries?"],
  ["legacy: { inner: 1 }", "legacy: warning: is deprecated"],
  ["mode: turbo", "mode: warning: is a deprecated value"],
  ["steps: [{ run: a, shell: sh }, { uses: a, shell: sh }]", "steps[0].shell: warning: is deprecated"],
  ["name: 1\nretires: 3", `name: should be a string\nretires: ${NEAR} retries?`],
  ["tries: x", "tries: should be an integer"],
])("%j is warned of", (text, words) => {
  expect(warn(text)).toBe(words);
});

test.each([
  ["the key that it is near is there too", "retries: 1\nretires: 3"],
  ["its value would not suit that key", "retires: [1]"],
  ["the keys there are the user's own names", "scripts: { strat: a }\ndevDependencies: { name: a }"],
  ["it is an extension", "x-name: a\n_name: a\n$name: a"],
  ["only another branch knows it", "steps: [{ run: a, verison: b }]"],
  ["its other place is taken", "name: a\nserver: { name: b }"],
  ["the file keeps to that letter case", "mirrors: [{ readonly: true }, { readonly: true }, { readonly: false }]"],
  ["another value is the deprecated one", "mode: fast"],
])("a key gets no warning where %s", (_, text) => {
  expect(warn(text)).toBe("");
});

test("zod's objects, JSON Lines and Spanish have warnings too", () => {
  const Job = z.object({ timeout: z.number().optional(), old: z.string().meta({ deprecated: true }).optional() });
  expect(warn("timeuot: 1\nold: a", Job)).toBe(`timeuot: ${NEAR} timeout?\nold: warning: is deprecated`);
  expect(say("a.jsonl", '{}\n{"old":"a"}', Job, { warnings: true })).toBe("a.jsonl:2:2: old: warning: is deprecated");
  const report = explainSource(App, "tries: 1\nnmae: a\nserver: { retries: 1 }", { warnings: true, messages: es });
  expect(formatReports(report, { messages: es })).not.toMatch(/warning|\bis\b|belongs|mean/i);
});

const warned = explainSource(App, "password: Tulip\nretires: 3", { file: "a.yaml", warnings: true });

test("a warning stands beside the problems, with its fix as a guess, and only when asked for", () => {
  const edits = [{ op: "move", from: ["retires"], path: ["retries"] }];
  expect(warned).toMatchObject({
    valid: true,
    problems: [],
    warnings: [{ kind: "near-miss", line: 2, suggestion: "retries", fixes: [{ safe: false, edits }] }],
  });
  expect(explainSource(App, "retires: 3", { file: "a.yaml" })).toEqual({ file: "a.yaml", valid: true, problems: [] });
  expect(formatReports(warned)).toMatchInlineSnapshot(`
    "-- Warning ------------------------

    a.yaml:2:1  at retires

       1 | password: <redacted>
       2 | retires: 3
         | ^^^^^^^

    is not a known key, though other keys are allowed
    did you mean retries?

    -------------------------
    Success!
    1 warning
    "
  `);
});

const MARKS = {
  json: '"warnings"',
  github: "::warning file=a.yaml,line=2",
  gitlab: '"minor"',
  sarif: '"level": "warning"',
  junit: "<system-out>",
};

test.each(FORMATS)("%s shows a warning as one", (format) => {
  const text = formatReports(warned, { format });
  expect(text).toContain("did you mean retries?");
  expect(text).toContain(MARKS[format] ?? "warning");
  expect(text).not.toMatch(/Tulip|::error|<failure/);
});

test("under strict, no format claims success", () => {
  expect(formatReports(warned, { strict: true })).not.toContain("Success");
  expect(formatReports(warned, { format: "junit", strict: true })).toMatch(
    /failures="1"[\s\S]*<failure type="near-miss"/,
  );
});

test("warnings crowd out no problem", () => {
  const text = `steps:\n${"  - { run: a, shell: sh }\n".repeat(30)}name: 1`;
  const report = explainSource(App, text, { file: "a.yaml", warnings: true, maxProblems: 1 });
  expect(formatReports(report, { format: "github" })).toMatch(
    /should be a string[\s\S]*::error .*name[\s\S]*20 more warnings have no/,
  );
});
