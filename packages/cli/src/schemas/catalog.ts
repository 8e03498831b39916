import { resolve } from "node:path";
import { jsonSchema } from "@expounder/ajv-compiler";
import { explainData } from "@expounder/runtime";
import { cached } from "@expounder/values";
import picomatch from "picomatch";
import { slashed } from "../files.js";
import { Stop } from "../stop.js";
import { isRemote, nameOf, withoutFragment } from "./address.js";
import { type Loaded, stopAt } from "./documents.js";

interface Entry {
  readonly url: string;
  readonly fileMatch?: readonly string[];
}

interface Rule {
  readonly url: URL;
  readonly matches: (path: string) => boolean;
  /** How much of a path the pattern spells out. */
  readonly precision: number;
}

const ENTRY = {
  type: "object",
  required: ["url"],
  properties: { url: { type: "string" }, fileMatch: { type: "array", items: { type: "string" } } },
};
const CATALOG = { type: "object", required: ["schemas"], properties: { schemas: { type: "array", items: ENTRY } } };

/** Catalogues also list files for editors that are in no syntax of ours. */
const OTHER_SYNTAX = /\.([cm]?[jt]sx?|json5|hjson|xml|ini|cfg|conf|md|txt|html|py|rb|hcl|tf|ron|csv)$/i;

/** As in editors, a pattern may start in any folder. */
const anywhere = (pattern: string): string => `**/${pattern.replace(/^!?(\.?\/|\*\*\/)*/, "")}`;

/** SchemaStore-format catalogues, which pick a schema by a file's name. */
export class Catalog {
  readonly #rules: Rule[][] = [];
  readonly #urls = new Set<string>();
  readonly #found = new Map<string, URL | null>();

  /** A catalogue that was added earlier wins. */
  async add(document: Loaded): Promise<void> {
    const summary = `The catalogue ${nameOf(document.url)} is not valid.`;
    const explanation = explainData(jsonSchema(CATALOG), document.value);
    if (explanation) throw new Stop(summary, await document.report(explanation));
    const rules: Rule[] = [];
    for (const [index, entry] of (document.value as { schemas: Entry[] }).schemas.entries()) {
      const url = URL.canParse(entry.url, document.url) ? new URL(entry.url, document.url) : undefined;
      if (!url || (isRemote(document.url) && !isRemote(url))) {
        return stopAt(document, ["schemas", index, "url"], "should be an http(s) URL or a relative path", summary);
      }
      this.#urls.add(withoutFragment(url).href);
      const patterns = entry.fileMatch ?? [];
      const ignore = patterns.filter((pattern) => pattern.startsWith("!")).map(anywhere);
      for (const pattern of patterns.filter((each) => !each.startsWith("!"))) {
        const matches = picomatch(anywhere(pattern), { dot: true, ignore });
        rules.push({ url, matches, precision: pattern.replace(/\{.*?\}|[*?/]/g, "").length });
      }
    }
    this.#rules.push(rules.sort((a, b) => b.precision - a.precision));
  }

  /** The schema whose pattern matches a file most precisely. */
  schemaFor(file: string): URL | undefined {
    const found = cached(this.#found, file, () => {
      const path = slashed(resolve(file)).replace(/^\/+/, "");
      const forms = [...new Set([path, path.replace(/\.\w+$/, (extension) => extension.toLowerCase())])];
      const rules = OTHER_SYNTAX.test(file) ? [] : this.#rules.flat();
      return rules.find(({ matches }) => forms.some((form) => matches(form)))?.url ?? null;
    });
    return found ?? undefined;
  }

  lists(url: URL): boolean {
    return this.#urls.has(withoutFragment(url).href);
  }
}
