// A YAML file of 1 MB with one mistake in its middle, against the same file without it.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "./built.mjs";
import { summary } from "./race.mjs";

const ROUNDS = 5;
const closed = (properties) => ({ type: "object", additionalProperties: false, properties });
const service = closed({
  image: { type: "string" },
  port: { type: "integer" },
  tags: { type: "array", items: { type: "string" } },
});
const SCHEMA = closed({ services: { type: "object", additionalProperties: service } });
const SERVICES = Array.from(
  { length: 13_500 },
  (_, n) => `  app${n}:\n    image: "app:${n}"\n    port: ${n}\n    tags:\n      - a\n      - b\n`,
);

// Processor time, which other programs disturb less than they do the clock.
const CLOCK = 'data:text/javascript,process.on("exit",()=>{const t=process.cpuUsage();console.error(t.user+t.system)})';

function race(from, to, between = "") {
  const cwd = mkdtempSync(join(tmpdir(), "expounder-bench-"));
  const middle = SERVICES.length >> 1;
  writeFileSync(join(cwd, "schema.json"), JSON.stringify(SCHEMA));
  writeFileSync(join(cwd, "valid.yaml"), `services:\n${SERVICES.join(between)}`);
  writeFileSync(
    join(cwd, "broken.yaml"),
    `services:\n${SERVICES.with(middle, SERVICES[middle].replace(from, to)).join(between)}`,
  );
  const time = (file, exit) => {
    const args = ["--import", CLOCK, join(root, "dist/esm/cli.js"), "check", file, "--schema", "schema.json"];
    const { status, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
    if (status !== exit) throw new Error(`${file} ended with ${status}.`);
    return Number(stderr);
  };
  try {
    return summary(Array.from({ length: ROUNDS }, () => time("broken.yaml", 1) / time("valid.yaml", 0)));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

export default [
  ["a line that is one space off", "    port", "     port"],
  ["a tab", "    port", "\tport"],
  ["a key that is a level too high", "    tags", "  tags"],
  ["a misspelled key", "image", "imgae"],
  ["a quote that is not closed", '"\n', "\n"],
  ["a slip in one of many documents", "    port", "     port", "---\nservices:\n"],
].map(([name, ...slip]) => [`1 MB of YAML with ${name}`, "the valid file", 5, () => race(...slip)]);
