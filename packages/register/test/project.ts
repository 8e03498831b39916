import { cpSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "./run-node.js";

export interface Project {
  readonly folder: string;
  remove(): void;
}

/**
 * A copy of a folder as a user's project, with the build installed in it. Tools treat a package in
 * `node_modules` differently from one that is linked, so ours is copied and the rest are linked.
 */
export function projectFrom(source: string): Project {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "expounder-project-")));
  const modules = join(folder, "node_modules");
  cpSync(join(root, source), folder, { recursive: true, filter: (path) => !path.endsWith("node_modules") });
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  for (const part of ["package.json", "dist"]) {
    cpSync(join(root, part), join(modules, "expounder", part), { recursive: true });
  }
  for (const name of readdirSync(join(root, "node_modules"))) {
    if (!name.startsWith(".")) symlinkSync(join(root, "node_modules", name), join(modules, name), "junction");
  }
  return { folder, remove: () => rmSync(folder, { recursive: true }) };
}
