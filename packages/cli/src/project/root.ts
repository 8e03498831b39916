import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";

export const slashed = (path: string): string => path.split(sep).join("/");

/** A folder and those above it, nearest first. */
export function* upFrom(start: string): Generator<string> {
  for (let folder = resolve(start); ; folder = dirname(folder)) {
    yield folder;
    if (folder === dirname(folder)) return;
  }
}

export const isRepository = (folder: string): boolean => existsSync(join(folder, ".git"));

/** The top of the Git repository that a folder is in. */
export function repositoryOf(start: string): string | undefined {
  return [...upFrom(start)].find(isRepository);
}

/** The path to a file from a folder, with `/`, unless the file is outside it. */
export function pathWithin(folder: string, file: string): string | undefined {
  const path = relative(folder, file);
  return isAbsolute(path) || path.split(sep)[0] === ".." ? undefined : slashed(path);
}
