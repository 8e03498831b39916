import { dirname } from "node:path";
import { draftOf } from "@expounder/ajv-compiler";
import { findAdapter, type Schema } from "@expounder/runtime";
import { reportOf, type Settings } from "@expounder/source";
import { cached, isObject, visible } from "@expounder/values";
import type { Check } from "../arguments.js";
import { matchesOf } from "../files.js";
import { Stop } from "../stop.js";
import { tell } from "../streams.js";
import { addressOf, isModule, isRemote, nameOf, withoutFragment } from "./address.js";
import type { Catalog } from "./catalog.js";
import { compileSchema, metaSchemaOf } from "./compile.js";
import { Documents, FULL_TRUST, type Loaded, type Trust } from "./documents.js";
import { exportedSchema, isJsonSchema } from "./module.js";
import { idOf } from "./references.js";

const META_SCHEMA = /^https?:\/\/json-schema\.org\/draft(-0[467]|\/2019-09|\/2020-12)\/schema#?$/;

/** Decides which schema each file is checked against, and compiles each schema once. */
export class Schemas {
  readonly #check: Check;
  readonly #documents: Documents;
  readonly #refs: Loaded[] = [];
  readonly #compiled = new Map<string, Promise<Schema>>();
  #given: Schema | undefined;
  #catalog: Catalog | undefined;

  constructor(check: Check, settings: Settings) {
    this.#check = check;
    this.#documents = new Documents(check.network, settings);
  }

  /** Loads what the command line names, so that a fault in it stops the run before any file is read. */
  async prepare(): Promise<void> {
    const { refs, catalogs, schema } = this.#check;
    for (const ref of refs) {
      const sources = isRemote(addressOf(ref)) ? [ref] : await matchesOf(ref);
      if (sources.length === 0) throw new Stop(`No file matches --ref ${ref}.`);
      for (const source of sources) this.#refs.push(await this.#documents.load(addressOf(source), FULL_TRUST));
    }
    for (const source of catalogs) {
      this.#catalog ??= new (await import("./catalog.js")).Catalog();
      await this.#catalog.add(await this.#documents.load(addressOf(source), FULL_TRUST));
    }
    if (schema === undefined) return;
    const url = addressOf(schema);
    this.#given = isModule(url) ? await this.#fromModule(url) : await this.#compile(url, FULL_TRUST);
    // Any object is a valid schema, so a data file in the schema's place would pass everything in silence.
    const { schema: root } = this.#given as { schema?: unknown };
    if (!isModule(url) && isObject(root) && Object.keys(root).length > 0 && !isJsonSchema(root)) {
      await tell(`Warning: ${visible(nameOf(url))} does not look like a JSON Schema. Is it a data file?`);
    }
  }

  isCatalogued(file: string): boolean {
    return this.#catalog?.schemaFor(file) !== undefined;
  }

  isSchemaFile(file: string): boolean {
    return this.#documents.has(addressOf(file));
  }

  /** `--schema`, else the schema that the file names, else the catalogue's. */
  async pick(file: string, named: string | undefined): Promise<Schema | undefined> {
    if (this.#given) return this.#given;
    if (named === "none") return undefined;
    const listed = this.#catalog?.schemaFor(file);
    if (named !== undefined) {
      // On Windows, opening `\\host\share` is a connection to that host.
      if (/^[\\/]{2}/.test(named)) throw new Stop(`${named} is neither a path nor an http(s) URL.`);
      const url = addressOf(named, dirname(file));
      const mayFetch = this.#check.allowRemote || (isRemote(url) && this.#catalog?.lists(url) === true);
      if (mayFetch || !isRemote(url) || !listed) return this.#compile(url, { mayFetch, mayOpenAny: false });
    }
    if (listed) return this.#compile(listed, { mayFetch: true, mayOpenAny: false });
    if (this.#catalog) return undefined;
    throw new Stop("has no schema: pass --schema or --catalog, or name one in the file with $schema");
  }

  #compile(url: URL, trust: Trust): Promise<Schema> {
    return cached(this.#compiled, `${trust.mayFetch} ${url.href}`, async () => {
      if (META_SCHEMA.test(url.href)) return metaSchemaOf(draftOf({ $schema: url.href }));
      const { href } = withoutFragment(url);
      const known = this.#refs.find(({ value }) => idOf(value)?.replace(/#$/, "") === href);
      return this.#compileDocument(known ?? (await this.#documents.load(url, trust)), url.hash, trust);
    });
  }

  #compileDocument(document: Loaded, fragment: string, trust: Trust): Promise<Schema> {
    const { draft } = this.#check;
    return compileSchema(document, fragment, { documents: this.#documents, refs: this.#refs, draft, trust });
  }

  async #fromModule(url: URL): Promise<Schema> {
    const value = await exportedSchema(url);
    if (findAdapter(value)) return value as Schema;
    const file = nameOf(url) + url.hash;
    const report: Loaded["report"] = async (explanation) => reportOf(explanation, { file, printSpecs: false });
    return this.#compileDocument({ url: withoutFragment(url), value, report }, "", FULL_TRUST);
  }
}
