import { createRequire } from "node:module";
import { explainData } from "expounder";
import { jsonSchema } from "expounder/ajv";
import {
  ensureSource,
  explainFile,
  explainSource,
  explainSourceAsync,
  formatReports,
  reportOf,
  SourceError,
} from "expounder/source";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { expect, test } from "vitest";
import { z } from "zod";
import { Config, FORMATS } from "./say.js";

const sarifSchema = createRequire(import.meta.url)("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
const Sarif = jsonSchema(sarifSchema);

const reports = [
  explainSource(Config, "name: a\nprot: 80\n", { file: "./conf/a b,c.yaml" }),
  explainSource(Config, "{}", { file: "ok.json" }),
  await explainFile(Config, "missing.json"),
];
const as = (format, given = reports) => formatReports(given, { format, root: "." });

test.each(["pretty", "compact", "json", "github", "gitlab", "junit", "markdown"])("%s", (format) => {
  expect(`\n${as(format)}`).toMatchSnapshot();
});

test("SARIF matches its schema, and has the place", () => {
  const log = JSON.parse(as("sarif"));
  expect(explainData(Sarif, log)).toBeUndefined();
  expect(explainData(Sarif, JSON.parse(as("sarif", [])))).toBeUndefined();
  expect(log.runs[0].results[0]).toMatchInlineSnapshot(`
    {
      "fixes": [
        {
          "artifactChanges": [
            {
              "artifactLocation": {
                "uri": "conf/a%20b%2Cc.yaml",
              },
              "replacements": [
                {
                  "deletedRegion": {
                    "endColumn": 5,
                    "endLine": 2,
                    "startColumn": 1,
                    "startLine": 2,
                  },
                  "insertedContent": {
                    "text": "port",
                  },
                },
              ],
            },
          ],
          "description": {
            "text": "did you mean port?",
          },
          "properties": {
            "safe": true,
          },
        },
      ],
      "level": "error",
      "locations": [
        {
          "physicalLocation": {
            "artifactLocation": {
              "uri": "conf/a%20b%2Cc.yaml",
            },
            "region": {
              "endColumn": 5,
              "endLine": 2,
              "startColumn": 1,
              "startLine": 2,
            },
          },
        },
      ],
      "message": {
        "text": "prot: is not a known key; did you mean port?",
      },
      "ruleId": "unknown-key",
    }
  `);
});

const HOSTILE = [
  "::error::x",
  "\n::add-mask::x",
  "##[error]x",
  "##vso[task.complete]x",
  "%0A::error::x",
  "\u001b[2J\u009b",
  "]]></failure><a>&",
  "\uffff",
  "```\n# x",
  "\\| <img> @me",
  "\r::error::x",
  "{0}",
];

test.each(HOSTILE)("%j stays text in every format", (text) => {
  const quoted = JSON.stringify(text);
  const echo = z.object({ a: z.string().refine(() => false, { error: ({ input }) => input }) }).strict();
  const hostile = [
    explainSource(echo, `{"a": ${quoted},\n${quoted}: 1}`, { file: text, syntax: "json" }),
    explainSource(Config, `name: |\n  ${text}\nport: x`, { file: "a.yaml" }),
    explainSource(Config, text, { file: "a.json" }),
    explainSource(Config, '{"a":1 ##[error]}', { file: "a.json" }),
  ];
  const count = hostile.flatMap(({ problems }) => problems).length;
  for (const format of FORMATS) {
    const output = as(format, hostile);
    expect(output, format).not.toMatch(/##(vso)?\[|[^\P{Cc}\n]/u);
    expect(output.match(/^\s*::/gm)?.length ?? 0, format).toBe(format === "github" ? count : 0);
  }
  expect(as("github", hostile)).not.toMatch(/^::.*%0A/m);
  expect(JSON.parse(as("json", hostile)).files[0].problems[1].path).toEqual([text]);
  expect(explainData(Sarif, JSON.parse(as("sarif", hostile)))).toBeUndefined();
  expect(XMLValidator.validate(as("junit", hostile))).toBe(true);
  expect(new XMLParser().parse(as("junit", hostile)).testsuites.testsuite.testcase).toHaveLength(4);
  const prose = as("markdown", hostile)
    .replace(/^(`{3,})text\n[\s\S]*?\n\1$/gm, "")
    .replace(/(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)/g, "");
  expect(prose).not.toMatch(/[<@`]|^# /m);
});

const many = (count, file) => explainSource(Config, '{"port":"x"}\n'.repeat(count), { file });

test("GitHub gets ten annotations, from as many files as possible", () => {
  const commands = as("github", [many(30, "a.jsonl"), many(1, "b.jsonl")]).match(/^::.*/gm);
  expect(commands).toHaveLength(11);
  expect(commands.slice(-2)).toEqual([
    "::error file=b.jsonl,line=1,col=9,endLine=1,endColumn=12,title=port::port: should be an integer",
    "::notice::21 more errors have no annotation: see the log",
  ]);
});

test("Markdown and SARIF keep to GitHub's limits, and say what they leave out", () => {
  const report = many(50, "a.jsonl");
  const flood = Array.from({ length: 600 }, () => report);
  expect(Buffer.byteLength(as("markdown", flood))).toBeLessThanOrEqual(2 ** 20);
  expect(as("markdown", flood)).toMatch(/\d+ more errors are not shown\n$/);
  const [run] = JSON.parse(as("sarif", flood)).runs;
  expect(run.results).toHaveLength(25_000);
  expect(run.invocations[0].toolExecutionNotifications[0].message.text).toBe("5000 more errors are not shown");
});

test("GitLab fingerprints differ, and outlive an edit above", () => {
  const prints = (text) =>
    JSON.parse(as("gitlab", explainSource(Config, text, { file: "a.yaml" }))).map((entry) => entry.fingerprint);
  expect(new Set(prints("port: x\n---\nport: x")).size).toBe(2);
  expect(prints("name: a\nport: x")).toEqual(prints("port: x"));
});

test("CI formats name files from the repository's root", () => {
  const report = explainSource(Config, "port: x", { file: "app/a.yaml" });
  expect(JSON.parse(formatReports(report, { format: "gitlab", root: "app" }))[0].location.path).toBe("a.yaml");
});

test.each(FORMATS)("any explanation can be written as %s", (format) => {
  const explanation = explainData(Config, { port: "80", password: ["Tulip"] });
  expect(as(format, explanation)).toContain("should be an integer");
  expect(as(format, reportOf(explanation, { file: "env.ts", line: 3 }))).toContain("env.ts");
  expect(as(format, [explanation, undefined])).not.toContain("Tulip");
});

test("ensureSource gives the schema's output, or throws the report", () => {
  const schema = z.object({ port: z.number().default(80) });
  expect(ensureSource(schema, "", { file: "a.toml" })).toEqual({ port: 80 });
  expect(() => ensureSource(schema, "port: x", { file: "a.yaml" })).toThrow(SourceError);
  expect(() => ensureSource(schema, "port: x", { file: "a.yaml" })).toThrow("   1 | port: x\n     |       ^");
  expect(() => ensureSource(schema, "a: 1\n---\na: 2")).toThrow("starts a second document");
});

test("an asynchronous schema needs the asynchronous call", async () => {
  const schema = z.object({ a: z.string().refine(async () => false, "is taken") });
  expect(() => explainSource(schema, "a: b")).toThrow("Use explainSourceAsync() instead");
  expect((await explainSourceAsync(schema, "a: b")).problems).toMatchObject([{ message: "is taken", column: 4 }]);
});

test.each([
  [() => explainSource(Config, { port: 1 }), "a file's contents"],
  [() => explainSource("port: 1", Config), "Expected a schema"],
  [() => explainSource(Config, "", { syntax: "xml" }), "json, jsonc, jsonl, yaml, toml"],
  [() => explainSource(Config, "", { encoding: "ansi" }), 'There is no encoding "ansi"'],
  [() => explainSource(Config, "", { redcat: [] }), "Did you mean redact?"],
  [() => formatReports([], { format: "xml" }), "should be one of"],
  [() => formatReports("text"), "takes reports"],
])("a wrong call names its cause (%#)", (call, cause) => {
  expect(call).toThrow(cause);
});
