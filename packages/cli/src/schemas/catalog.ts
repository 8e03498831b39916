import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { explainData } from "@expounder/runtime";
import { cached, groupBy, uniqueBy } from "@expounder/values";
import { pathWithin, repositoryOf, slashed } from "../project/root.js";
import { identityOf, isRemote, nameOf } from "./address.js";
import { type Loaded, stopAt, type Vetting } from "./documents.js";
import { type FileMatch, fileMatchOf, isExclusion } from "./file-match.js";
import { explainOwn, ownSchema } from "./own-schema.js";

interface Entry {
  readonly url: string;
  readonly fileMatch?: readonly string[];
  readonly versions?: unknown;
}

/** An entry's claim on a file. */
export interface Claim {
  readonly url: URL;
  /** It is a stranger's guess by a loose pattern, so the file may be of another kind. */
  readonly isGuess: boolean;
}

interface Rules {
  /** By the last letters of the paths that they match, and under `""` if those are not fixed. */
  readonly byEnding: ReadonlyMap<string, readonly (FileMatch & Claim)[]>;
  readonly root: string;
}

const ENTRY = {
  type: "object",
  required: ["url"],
  properties: { url: { type: "string" }, fileMatch: { type: "array", items: { type: "string" } } },
};
const CATALOG = { type: "object", required: ["schemas"], properties: { schemas: { type: "array", items: ENTRY } } };
const ENDING = 4;

/** Catalogues also list files for editors that are in no syntax of ours. */
const OTHER_SYNTAX = /\.([cm]?[jt]sx?|hjson|xml|ini|cfg|conf|txt|html|py|rb|hcl|tf|ron|csv)$/i;

export const CATALOG_VETTING: Vetting = {
  refusal: (value) => (explainData(ownSchema(CATALOG), value) ? "the reply is not a catalogue" : undefined),
  doubt: (value) => ((value as { schemas: Entry[] }).schemas.length === 0 ? "the reply lists no schema" : undefined),
};

/** SchemaStore-format catalogues, which pick a schema by a file's name. */
export class Catalog {
  readonly #root: string;
  readonly #rules: Rules[] = [];
  readonly #urls = new Map<string, URL>();
  readonly #found = new Map<string, readonly Claim[]>();

  constructor(root: string) {
    this.#root = root;
  }

  /** A catalogue that was added earlier wins. */
  async add(document: Loaded, isForeign: boolean): Promise<void> {
    await explainOwn(CATALOG, document, "catalogue");
    const addressOf = (text: unknown): URL | undefined => {
      const url =
        typeof text === "string" && URL.canParse(text, document.base) ? new URL(text, document.base) : undefined;
      return url && (isRemote(url) || !isRemote(document.url)) ? url : undefined;
    };
    const rules: (FileMatch & Claim)[] = [];
    for (const [index, entry] of (document.value as { schemas: Entry[] }).schemas.entries()) {
      const url = addressOf(entry.url);
      if (!url) {
        const summary = `The catalogue ${nameOf(document.url)} is not valid.`;
        return stopAt(document, ["schemas", index, "url"], "should be an http(s) URL or a relative path", summary);
      }
      for (const each of [url, ...Object.values(entry.versions ?? {}).map(addressOf)]) {
        if (each) cached(this.#urls, identityOf(each), () => each);
      }
      const patterns = entry.fileMatch ?? [];
      for (const pattern of patterns.filter((each) => !isExclusion(each))) {
        const match = fileMatchOf(pattern, patterns.filter(isExclusion));
        rules.push({ ...match, url, isGuess: isForeign && match.isLoose });
      }
    }
    // Where no repository tells the project's root, a catalogue in a folder above does.
    const home = isRemote(document.url) ? this.#root : dirname(fileURLToPath(document.url));
    const root = !repositoryOf(this.#root) && pathWithin(home, this.#root) !== undefined ? home : this.#root;
    this.#rules.push({
      root,
      byEnding: groupBy(rules, ({ ending }) => (ending.length < ENDING ? "" : ending.slice(-ENDING))),
    });
  }

  /** The schemas whose patterns match a file most precisely. */
  claimsOn(file: string): readonly Claim[] {
    return cached(this.#found, file, () => {
      const whole = slashed(resolve(file));
      for (const { root, byEnding } of OTHER_SYNTAX.test(file) ? [] : this.#rules) {
        const path = pathWithin(root, file) ?? pathWithin(repositoryOf(dirname(file)) ?? "/", file) ?? whole;
        const forms = new Set([path, path.replace(/\.\w+$/, (extension) => extension.toLowerCase())]);
        const found = [...forms].flatMap((form) =>
          [...(byEnding.get(form.slice(-ENDING)) ?? []), ...(byEnding.get("") ?? [])].filter((rule) =>
            rule.matches(form, whole),
          ),
        );
        const best = Math.max(...found.map(({ precision }) => precision));
        if (found.length > 0)
          return uniqueBy(
            found.filter(({ precision }) => precision === best),
            ({ url }) => identityOf(url) + url.hash,
          );
      }
      return [];
    });
  }

  /** The address under which a schema is listed, as an entry or as one of its versions. */
  listed(url: URL): URL | undefined {
    const found = this.#urls.get(identityOf(url));
    return found && new URL(url.hash || "#", found);
  }
}
