import { stripVTControlCharacters } from "node:util";
import * as s from "expounder/spec";
import { testFns } from "expounder/vitest/checks";
import { describe, expect, onTestFinished, test } from "vitest";
import { projectFrom } from "../../register/test/project.js";
import { runNode } from "../../register/test/run-node.js";

test("the example checks each function, and instruments them", async () => {
  const { folder, remove } = projectFrom("examples/vitest-specs");
  onTestFinished(remove);
  const { stdout, stderr } = await runNode(["node_modules/vitest/vitest.mjs", "run"], { FORCE_COLOR: "1" }, folder);
  const text = stripVTControlCharacters(stdout + stderr);
  expect(text).toContain("2 failed | 1 passed | 1 skipped");
  expect(text).toMatch(/discounted conforms to its spec\nError: \n=+ Checked discounted.*discounted\(0, 1\)/s);
  expect(text).toMatch(/seed.*\n\n ❯ prices\.test\.mjs:5:1\n/);
  expect(text).toMatch(/\["12", \.\.\.\]\n +\^{4}\n.* ❯ prices\.test\.mjs:8:/s);
  expect(stderr).toContain("\u001b[36m-- Function spec failed");
});

describe("only", () => {
  const errorOf = (options) => {
    try {
      testFns(options);
    } catch (error) {
      return error.message;
    }
  };
  const withNone = errorOf();
  const double = s.fdef((n) => n * 2, { name: "double", args: [s.int], ret: s.number });
  s.fdef(() => "wrong", { name: "left out", args: [], ret: s.number });
  testFns({ only: [double], runs: 5, seed: 1 });

  test("chooses functions, and choosing none is an error", ({ task }) => {
    expect(task.suite.tasks.map(({ name }) => name)).toEqual(["double conforms to its spec", task.name]);
    expect(withNone).toContain("found no function with a spec");
    expect(errorOf({ only: ["duoble"] })).toMatch(/Did you mean "?double/);
    expect(errorOf(double)).toContain("testFns({ only: [fn] })");
  });
});

describe("unnamed functions", () => {
  const first = s.fdef((n) => n, { args: [s.int], ret: s.int });
  const second = s.fdef((n) => n, { args: [s.int], ret: s.int });
  testFns({ only: [first, second], runs: 2 });

  test("are told apart by where they were defined", ({ task }) => {
    const names = task.suite.tasks.slice(0, 2).map(({ name }) => name);
    for (const name of names) expect(name).toMatch(/^anonymous \(.*checks\.test\.ts:\d+\) conforms/);
    expect(names[0]).not.toBe(names[1]);
  });
});
