// .ci/checks/vitest5.sh runs this file again with Vitest 5, from a copy of the tree.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { projectFrom } from "../../register/test/project.js";
import { reportsIn, runNode } from "../../register/test/run-node.js";

const OURS = "--reporter=expounder/vitest/reporter";
const SOURCES =
  "Zod Zod3 SafeParse Ajv Cause List ThrownList Ensure Matcher Rejection BeforeAll BeforeEach Import".split(" ");

const fixtures = projectFrom("packages/vitest/test/fixtures");
const example = projectFrom("examples/vitest");
afterAll(fixtures.remove);
afterAll(example.remove);

function vitest({ folder }, args, env = {}) {
  return runNode(
    ["node_modules/vitest/vitest.mjs", "run", "--no-cache", ...args],
    { KEPT: "hunter22", ...env },
    folder,
  );
}

const annotationsIn = ({ stdout }) => stdout.split("\n").filter((line) => line.startsWith("::error "));

describe("one run in colour on GitHub, with a file of results", () => {
  let [run, text, results] = [];

  beforeAll(async () => {
    const file = join(fixtures.folder, "results.json");
    const env = { FORCE_COLOR: "1", GITHUB_ACTIONS: "true" };
    run = await vitest(fixtures, ["--reporter=json", OURS, `--outputFile=${file}`], env);
    text = stripVTControlCharacters(run.stderr);
    results = readFileSync(file, "utf8");
  });

  test.each(SOURCES)("has one coloured report and one annotation from %s", (source) => {
    const reports = reportsIn(text).filter((report) => report.includes(`at from${source}\n`));
    expect(reports).toEqual([expect.stringContaining("should be a number")]);
    expect(run.stderr).toContain(`\u001b[1mat from${source}\u001b[22m`);
    // Vitest annotates no unhandled error whose frames are all in libraries.
    const annotations = annotationsIn(run).filter((line) => line.includes(`at from${source}%0A`));
    expect(annotations).toHaveLength(source === "Rejection" ? 0 : 1);
  });

  test("points at the test, even when the error has no stack", () => {
    expect(text).toMatch(/at fromZod\n[^❯]*❯ reporter\/errors\.test\.mjs:12:/);
    expect(text).toMatch(/at fromSafeParse\n[^❯]*❯ reporter\/errors\.test\.mjs:16:1\n/);
    expect(annotationsIn(run).find((line) => line.includes("fromSafeParse"))).toMatch(/errors\.test\.mjs,.*line=16,/);
  });

  test("shows neither raw issues nor secrets", () => {
    expect(run.stdout + run.stderr + results).not.toMatch(/hunter22|invalid_type|instancePath|Function</);
  });

  test("fails as it would have, and leaves other reporters plain reports", () => {
    expect(run.code).toBe(1);
    expect(results).toContain("at fromZod\\n");
    expect(results).not.toContain("\\u001b");
  });
});

test("other failures and their annotations look as they do without it", async () => {
  const runs = await Promise.all(
    [[], [OURS], [OURS, "--reporter=github-actions"]].map((args) =>
      vitest(fixtures, ["ordinary", ...args], { GITHUB_ACTIONS: "true" }),
    ),
  );
  const [usual, ...ours] = runs.map(({ stdout, stderr }) =>
    (stdout + stderr).replace(/(Start at|Duration).*| \d+ms/g, ""),
  );
  expect(usual).toContain("::error ");
  expect(ours).toEqual([usual, usual]);
});

test("the example shows whole reports, with the value", async () => {
  const { stderr } = await vitest(example, []);
  expect(reportsIn(stderr)).toMatchInlineSnapshot(`
    [
      "-- Spec failed --------------------

    at role

      { name: ..., role: "amdin" }
                         ^^^^^^^

    should be one of: "admin", "member"
    did you mean "admin"?

    -------------------------
    Detected 1 error",
      "-- Spec failed --------------------

    at nmae

      { nmae: ..., role: ... }
        ^^^^

    is not a known key
    did you mean name?

    -------------------------
    Detected 1 error",
    ]
  `);
});

test("the matcher is typed", async () => {
  const flags = ["--ignoreConfig", "--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext"];
  const run = await runNode(["node_modules/typescript/bin/tsc", ...flags, "types.ts"], {}, fixtures.folder);
  expect(run).toEqual({ code: 0, stdout: "", stderr: "" });
});
