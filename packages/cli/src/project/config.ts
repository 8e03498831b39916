import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Check } from "../arguments.js";
import { addressOf, nameOf, withoutFragment } from "../schemas/address.js";
import { type Documents, FULL_TRUST, type Loaded, stopAt } from "../schemas/documents.js";
import { explainOwn } from "../schemas/own-schema.js";
import { messageOf, Stop } from "../stop.js";
import { globTest } from "./globs.js";
import { pathWithin, repositoryOf, upFrom } from "./root.js";

/** A project, as its configuration file describes it. */
export interface Project {
  /** The top of the repository, else the folder of the configuration, else the current one. */
  readonly root: string;
  readonly catalogs: readonly URL[];
  readonly hasDefaultCatalog: boolean;
  readonly allowRemote: boolean;
  readonly checkedTags: readonly string[];
  schemaFor(file: string): URL | undefined;
  ignores(file: string): boolean;
}

interface Config {
  readonly schemas?: Readonly<Record<string, string>>;
  readonly ignore?: readonly string[];
  readonly catalogs?: readonly string[];
  readonly defaultCatalog?: boolean;
  readonly allowRemote?: boolean;
  readonly checkedTags?: readonly string[];
}

const NAMES = ["expounder.config.json", "expounder.config.yaml", "expounder.config.yml"];
const TEXT = { type: "string", minLength: 1 };
const GLOB = {
  ...TEXT,
  pattern: "^[^!]",
  patternErrorMessage: "should not start with !: files to leave out go under ignore",
};
const CONFIG = {
  type: "object",
  additionalProperties: false,
  properties: {
    $schema: TEXT,
    schemas: { type: "object", propertyNames: GLOB, additionalProperties: TEXT },
    ignore: { type: "array", items: GLOB },
    catalogs: { type: "array", items: TEXT },
    defaultCatalog: { type: "boolean" },
    allowRemote: { type: "boolean" },
    checkedTags: { type: "array", items: { type: "string", pattern: "^(!|tag:)", examples: ["!override"] } },
  },
};

/** A configuration may name code, so none is taken from above the repository, or from above a folder that is in none. */
function findConfig(repository: string | undefined): string | undefined {
  for (const folder of upFrom(".")) {
    const found = NAMES.filter((name) => existsSync(join(folder, name)));
    if (found.length > 1) throw new Stop(`There is both ${found.join(" and ")}. Keep one, or name it with --config.`);
    if (found[0]) return join(folder, found[0]);
    if (folder === (repository ?? folder)) break;
  }
  return undefined;
}

async function addressIn(
  document: Loaded,
  folder: string,
  source: string,
  path: readonly (string | number)[],
): Promise<URL> {
  const blame = (message: string): Promise<never> =>
    stopAt(document, path, message, `The configuration ${nameOf(document.url)} is not valid.`);
  let url: URL;
  try {
    url = addressOf(source, folder);
  } catch (error) {
    return blame(messageOf(error));
  }
  const isMissing = url.protocol === "file:" && url.host === "" && !existsSync(withoutFragment(url));
  return isMissing ? blame(`names no file: there is no ${nameOf(url)}`) : url;
}

/** Reads the configuration, if there is one. Its mistakes are explained in its own text. */
export async function loadProject(check: Check, documents: Documents): Promise<Project> {
  const repository = repositoryOf(".");
  const path = check.config === false ? undefined : (check.config ?? findConfig(repository));
  const folder = path === undefined ? resolve(".") : dirname(resolve(path));
  const document = path === undefined ? undefined : await documents.load(addressOf(resolve(path)), FULL_TRUST);
  // A YAML file with only comments is `null`.
  if (document && document.value !== null) await explainOwn(CONFIG, document, "configuration");
  const config = (document?.value ?? {}) as Config;

  const isIn = async (globs: readonly string[]): Promise<(file: string) => boolean> => {
    const isMatch = await globTest(globs, true);
    return (file) => globs.length > 0 && isMatch(pathWithin(folder, file) ?? "");
  };
  const rules: { url: URL; isMatch: (file: string) => boolean }[] = [];
  const catalogs: URL[] = [];
  if (document && check.schema === undefined) {
    for (const [glob, source] of Object.entries(config.schemas ?? {})) {
      rules.push({ url: await addressIn(document, folder, source, ["schemas", glob]), isMatch: await isIn([glob]) });
    }
    for (const [index, source] of (config.catalogs ?? []).entries()) {
      catalogs.push(await addressIn(document, folder, source, ["catalogs", index]));
    }
  }
  return {
    root: repository ?? (pathWithin(folder, ".") === undefined ? resolve(".") : folder),
    catalogs,
    hasDefaultCatalog: config.defaultCatalog ?? true,
    allowRemote: check.allowRemote || config.allowRemote === true,
    checkedTags: config.checkedTags ?? [],
    schemaFor: (file) => rules.find(({ isMatch }) => isMatch(file))?.url,
    ignores: await isIn(config.ignore ?? []),
  };
}
