import { readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, posix, resolve } from "node:path";
import { cached } from "@expounder/values";
import ignore, { type Ignore } from "ignore";
import { isRepository, pathWithin, repositoryOf } from "./root.js";

function textOf(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

/** The rules of one folder's `.gitignore`, and then of those above it. */
type Rules = readonly { readonly folder: string; readonly matcher: Ignore }[];

/** What Git would ignore: the `.gitignore` of each folder from the top down, and `.git/info/exclude`. */
export class GitIgnore {
  readonly #root: string;
  readonly #rules = new Map<string, Rules>();
  readonly #ignoredFolders = new Map<string, boolean>();

  /** `root` is the top folder outside any repository. */
  constructor(root: string) {
    this.#root = root;
  }

  ignores(file: string): boolean {
    const path = resolve(file);
    return this.#isInIgnored(path) || this.#matches(path, "");
  }

  /** The files below a folder. It enters no folder that is ignored, is a link, or is another repository's. */
  *filesIn(start: string, never: readonly string[], prefix = ""): Generator<string> {
    const folder = resolve(start);
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const [path, name] = [join(folder, entry.name), posix.join(prefix, entry.name)];
      if (!entry.isDirectory()) {
        if (entry.isFile() || isLinkToFile(path)) yield name;
      } else if (
        !never.includes(entry.name) &&
        !this.#matches(path, "/") &&
        !(isRepository(path) && repositoryOf(folder))
      ) {
        try {
          yield* this.filesIn(path, never, name);
        } catch {
          // Git too passes over a folder that it may not read.
        }
      }
    }
  }

  #isTop(folder: string): boolean {
    return isRepository(folder) || folder === this.#root || folder === dirname(folder);
  }

  #isInIgnored(path: string): boolean {
    const folder = dirname(path);
    return cached(
      this.#ignoredFolders,
      folder,
      () => !this.#isTop(folder) && (this.#isInIgnored(folder) || this.#matches(folder, "/")),
    );
  }

  #matches(path: string, ending: "" | "/"): boolean {
    for (const { folder, matcher } of this.#rulesIn(dirname(path))) {
      const { ignored, unignored } = matcher.test(pathWithin(folder, path) + ending);
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  #rulesIn(folder: string): Rules {
    return cached(this.#rules, folder, () => {
      const isTop = this.#isTop(folder);
      const text = `${isTop ? textOf(join(folder, ".git/info/exclude")) : ""}\n${textOf(join(folder, ".gitignore")).replace(/^\ufeff/, "")}`;
      const own =
        text.trim() === ""
          ? []
          : [{ folder, matcher: ignore({ ignorecase: false, allowRelativePaths: true }).add(text) }];
      return isTop ? own : [...own, ...this.#rulesIn(dirname(folder))];
    });
  }
}

function isLinkToFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
