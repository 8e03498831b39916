import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
export const BIN = join(ROOT, "dist/esm/cli.js");
const NO_SCHEMAS = join(ROOT, "packages/cli/test/fixtures/empty-catalog.json");
export const PORT = { type: "object", properties: { port: { type: "integer" } } };

/** A folder with these files, and a way to run the built command line in it. */
export function project(files) {
  const folder = mkdtempSync(join(tmpdir(), "expounder-cli-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), "junction");
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content, undefined, 2));
  }
  // No test may reach the real default catalogue.
  const env = { PATH: process.env.PATH, EXPOUNDER_CACHE_DIR: join(folder, ".cache"), EXPOUNDER_CATALOG: NO_SCHEMAS };
  const run = (line, options = {}) =>
    new Promise((resolve) => {
      const settings = { cwd: join(folder, options.cwd ?? "."), env: { ...env, ...options.env } };
      const child = execFile(process.execPath, [BIN, ...line.split(" ").filter(Boolean)], settings, (error, out, err) =>
        resolve({ code: error?.code ?? error?.signal ?? 0, out, err }),
      );
      child.stdin.on("error", () => undefined).end(options.input);
    });
  return { folder, run };
}
