// Installs the workspace with the pinned pnpm, on a machine that has only Node and npm.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = new URL("../", import.meta.url);
const read = (path) => (existsSync(new URL(path, root)) ? readFileSync(new URL(path, root), "utf8") : undefined);

// `npm install <git URL>` has npm install the root manifest itself, which is all that a build needs.
const isInstalledByNpm = read("node_modules/.package-lock.json") && !read("node_modules/.modules.yaml");
const isCurrent = read("node_modules/.pnpm/lock.yaml") === read("pnpm-lock.yaml");

if (!isInstalledByNpm && !isCurrent) {
  const { packageManager } = JSON.parse(read("package.json"));
  // The outer npm's settings, such as --dry-run and --json, are not meant for this install.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_config_(dry_run|json|pack_destination)$/i.test(name)),
  );
  const command = `npx --yes ${packageManager} install --frozen-lockfile --ignore-scripts --config.confirmModulesPurge=false`;
  // Progress goes to stderr, because `npm pack` prints its result on stdout.
  const { status } = spawnSync(command, { cwd: fileURLToPath(root), env, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}
