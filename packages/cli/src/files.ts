import { type Stats, statSync } from "node:fs";
import { isAbsolute, posix, resolve } from "node:path";
import type { Check } from "./arguments.js";
import type { Project } from "./project/config.js";
import { globTest } from "./project/globs.js";
import { slashed } from "./project/root.js";
import { addressOf } from "./schemas/address.js";
import type { Documents } from "./schemas/documents.js";

/** A file to check. */
export interface Target {
  /** As it is named in reports. `-` is standard input. */
  readonly path: string;
  /** It was found in a folder, or by a hook, so the user may not have it in mind. */
  readonly isFound: boolean;
}

const NEVER_SEARCHED = ["node_modules", ".git"];

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

async function search(pattern: string, cwd?: string): Promise<string[]> {
  const { glob } = await import("tinyglobby");
  const ignore = NEVER_SEARCHED.filter((name) => !pattern.split("/").includes(name)).map((name) => `**/${name}/**`);
  const found = await glob(pattern, {
    cwd,
    ignore,
    dot: true,
    expandDirectories: false,
    absolute: isAbsolute(pattern),
  });
  return found.sort();
}

/** The files that a glob matches. A file's own name is never read as a glob. */
export async function matchesOf(input: string): Promise<string[]> {
  return /[*?[\]{}()]/.test(input) && !statOf(input) ? search(slashed(input)) : [input];
}

/** The files that the arguments name, each once, and the arguments that name none. */
export async function targetsOf(
  { inputs, ignore, gitignore, isAuto, isBare }: Check,
  project: Project,
  isWanted: (path: string) => boolean,
): Promise<{ targets: Target[]; unmatched: string[] }> {
  const isLeftOut = await globTest(ignore);
  const git = gitignore ? new (await import("./project/gitignore.js")).GitIgnore(project.root) : undefined;
  const filesIn = async (folder: string): Promise<string[]> =>
    git ? [...git.filesIn(folder, NEVER_SEARCHED)].sort() : search("**", folder);
  const targets = new Map<string, Target>();
  const unmatched: string[] = [];
  for (const input of inputs) {
    const isFolder = input !== "-" && statOf(input)?.isDirectory() === true;
    const isFound = isFolder || isAuto;
    const paths = isFolder
      ? (await filesIn(input)).map((path) => posix.join(slashed(input), path)).filter(isWanted)
      : await matchesOf(input);
    if (paths.length === 0 && !isBare) unmatched.push(input);
    for (const path of isAuto && input !== "-" ? paths.filter(isWanted) : paths) {
      const identity = path === "-" ? path : resolve(path);
      if (isLeftOut(posix.normalize(slashed(path))) || targets.get(identity)?.isFound === false) continue;
      // The configuration does not hide a file that is asked for by its own name.
      const isIgnored = git?.ignores(path) || ((isAuto || path !== input) && project.ignores(path));
      if (path === "-" || !isIgnored) targets.set(identity, { path, isFound });
    }
  }
  return { targets: [...targets.values()], unmatched };
}

/** Whether `--output` is a file that the call names, or that the run has read for itself. */
export async function overwritesInput(check: Check, documents: Documents): Promise<boolean> {
  const { output, inputs, ignore, refs, catalogs, schema, config, messages } = check;
  if (output === undefined) return false;
  const isLeftOut = await globTest(ignore);
  const filesOf = async (sources: readonly string[]): Promise<string[]> =>
    (await Promise.all(sources.map(matchesOf))).flat();
  const named = [
    ...(await filesOf(inputs)).filter((path) => !isLeftOut(posix.normalize(slashed(path)))),
    ...(await filesOf(refs)),
    ...[...catalogs, schema, config, messages].flatMap((source) => (source ? source.replace(/#.*/, "") : [])),
  ];
  return documents.has(addressOf(resolve(output))) || named.some((path) => resolve(path) === resolve(output));
}
