import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { z } from "zod";
import { entry, root } from "./built.mjs";
import { faultyUsers, jsonOf, range, User, validUsers } from "./subjects.mjs";

const { expoundStr } = await entry();

/** Every report has keys and values of its own, and every hundredth a schema of its own. */
function heapAfter(count) {
  for (let index = 0; index < count; index++) {
    const schema = index % 100 === 0 ? z.strictObject({ [`key${index}`]: z.string() }) : User;
    expoundStr(schema, { ...faultyUsers[index % faultyUsers.length], [`extra${index}`]: index });
  }
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

function millionReports() {
  const settled = heapAfter(50_000);
  return { ratio: heapAfter(1_000_000) / settled };
}

function jsonLines() {
  const folder = mkdtempSync(join(tmpdir(), "expounder-bench-"));
  const [data, schema, hook] = ["users.jsonl", "user.json", "peak.cjs"].map((name) => join(folder, name));
  const users = range(20_000, (index) => (index % 1000 === 0 ? faultyUsers : validUsers)[index % 64]);
  const chunk = users.map((user) => `${JSON.stringify(user)}\n`).join("");
  for (let size = 0; size < 500e6; size += chunk.length) appendFileSync(data, chunk);
  writeFileSync(schema, JSON.stringify(jsonOf(User)));
  writeFileSync(hook, 'process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS));');
  const args = ["--require", hook, "dist/esm/cli.js", "check", data, "--schema", schema];
  const { stderr, status } = spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
  rmSync(folder, { recursive: true });
  if (status !== 1) throw new Error(`The check should have found problems, but ended with ${status}: ${stderr}`);
  return { ratio: (1024 * Number(stderr.match(/peak (\d+)/)[1])) / 200e6 };
}

export default [
  ["the heap after a million reports", "the heap before", 1.05, millionReports],
  ["peak memory on 500 MB of JSON Lines", "200 MB", 1, jsonLines],
];
