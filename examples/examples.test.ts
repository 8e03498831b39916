import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const run = (path, env = {}) => execFileSync(process.execPath, [here(path)], { env, encoding: "utf8" });

test("the tour shows a report, a repair and a file", () => {
  const printed = run("tour.mjs");
  expect(printed).toMatch(/did you mean "warning"\?.*belongs under server.*Detected 2 errors/s);
  expect(printed).toContain("{ logLevel: 'warning', server: { host: 'localhost', port: 8080 } }");
  expect(printed).toContain("logLevel: info # for now\nserver:\n  host: localhost\n  port: 8080\n");
});

test("expound uses colour only when it is asked for or writes to a terminal", () => {
  expect(run("first-report.mjs")).not.toContain("\u001b[");
  expect(run("first-report.mjs", { FORCE_COLOR: "1" })).toContain("\u001b[");
});

test("the README's picture is what its example prints", () => {
  expect(readFileSync(here("../docs/report.svg"), "utf8")).toBe(run("../.tools/picture.mjs"));
});
