import { afterAll, expect, test } from "vitest";
import { projectFrom } from "../../register/test/project.js";
import { reportsIn, runNode } from "../../register/test/run-node.js";

const { folder, remove } = projectFrom("packages/vitest/test/fixtures/runners");
afterAll(remove);

test("the matcher works in Jest", async () => {
  const { stderr } = await runNode(["node_modules/jest/bin/jest.js", "--no-cache"], {}, folder);
  expect(stderr).toContain("1 failed, 1 passed");
  expect(reportsIn(stderr)).toEqual([
    expect.stringContaining('  { port: "80" }\n          ^^^^\n\nshould be a number'),
  ]);
});

test("an ExpoundError reads well under node --test", async () => {
  const { stdout } = await runNode(["--test", "--test-reporter=spec", "node.mjs"], { KEPT: "hunter22" }, folder);
  expect(stdout).toMatch(/\{ port: "80", password: \.\.\. \}\n +\^{4}\n\s+should be a number/);
  expect(stdout).toMatch(/Detected 1 error\s+at .*node\.mjs:6:/);
  expect(stdout).not.toMatch(/hunter22|problems/);
});
