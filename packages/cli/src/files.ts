import { type Stats, statSync } from "node:fs";
import { isAbsolute, posix, resolve, sep } from "node:path";

/** A file to check. */
export interface Target {
  /** As it is named in reports. `-` is standard input. */
  readonly path: string;
  /** It was found in a folder, so the user may not have it in mind. */
  readonly isFound: boolean;
}

const NEVER_SEARCHED = ["node_modules", ".git"];

export const slashed = (path: string): string => path.split(sep).join("/");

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

async function ignoreTest(globs: readonly string[]): Promise<(path: string) => boolean> {
  if (globs.length === 0) return () => false;
  const { default: picomatch } = await import("picomatch");
  const forms = globs
    .map((glob) => glob.replace(/^\.\/|\/$/g, ""))
    .flatMap((glob) => (glob.includes("/") ? glob : `**/${glob}`))
    .flatMap((glob) => [glob, `${glob}/**`]);
  const isMatch = picomatch(forms, { dot: true });
  return (path) => isMatch(posix.normalize(slashed(path)));
}

/** The files that the arguments name, each once, and the arguments that name none. */
export async function targetsOf(
  inputs: readonly string[],
  ignore: readonly string[],
  isWanted: (path: string) => boolean,
): Promise<{ targets: Target[]; unmatched: string[] }> {
  const isIgnored = await ignoreTest(ignore);
  const targets = new Map<string, Target>();
  const unmatched: string[] = [];
  for (const input of inputs) {
    const isFound = input !== "-" && statOf(input)?.isDirectory() === true;
    const paths = isFound
      ? (await search("**", input)).map((path) => posix.join(slashed(input), path)).filter(isWanted)
      : await matchesOf(input);
    if (paths.length === 0) unmatched.push(input);
    for (const path of paths) {
      const identity = path === "-" ? path : resolve(path);
      if (!isIgnored(path) && targets.get(identity)?.isFound !== false) targets.set(identity, { path, isFound });
    }
  }
  return { targets: [...targets.values()], unmatched };
}
