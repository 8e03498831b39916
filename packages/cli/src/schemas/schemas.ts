import { draftOf, metaSchemaOf } from "@expounder/ajv-compiler";
import { findAdapter, type Schema } from "@expounder/runtime";
import { reportOf } from "@expounder/source";
import { cached, isObject, visible } from "@expounder/values";
import type { Check } from "../arguments.js";
import { matchesOf } from "../files.js";
import { Stop } from "../stop.js";
import { tell } from "../streams.js";
import { addressOf, isModule, isRemote, nameOf, withoutFragment } from "./address.js";
import { compileSchema } from "./compile.js";
import { type Documents, FULL_TRUST, type Loaded, type Trust } from "./documents.js";
import { SCHEMA_VETTING } from "./holds-schema.js";
import { exportedSchema, isJsonSchema } from "./module.js";
import { idOf } from "./references.js";

const META_SCHEMA = /^https?:\/\/json-schema\.org\/draft(-0[467]|\/2019-09|\/2020-12)\/schema#?$/;

/** Compiles each schema once. */
export class Schemas {
  /** The documents that the compiled schemas are made of. */
  readonly used = new Set<Loaded>();
  readonly #check: Check;
  readonly #documents: Documents;
  readonly #refs: Loaded[] = [];
  readonly #compiled = new Map<string, Promise<Schema>>();

  constructor(check: Check, documents: Documents) {
    this.#check = check;
    this.#documents = documents;
  }

  async loadRefs(): Promise<void> {
    for (const ref of this.#check.refs) {
      const sources = isRemote(addressOf(ref)) ? [ref] : await matchesOf(ref);
      if (sources.length === 0) throw new Stop(`No file matches --ref ${ref}.`);
      for (const source of sources)
        this.#refs.push(await this.#documents.load(addressOf(source), FULL_TRUST, SCHEMA_VETTING));
    }
  }

  /** Whether a schema is at hand under this address, with no fetch. */
  knows(url: URL): boolean {
    return META_SCHEMA.test(url.href) || this.#refAt(url) !== undefined;
  }

  /** A schema that the user named, on the command line or in the configuration. It may be a module. */
  given(url: URL): Promise<Schema> {
    return cached(this.#compiled, `given ${url.href}`, async () => {
      if (isModule(url)) return this.#fromModule(url);
      const schema = await this.compile(url, FULL_TRUST);
      // Any object is a valid schema, so a data file in the schema's place would pass everything in silence.
      const root = this.knows(url) || url.hash ? undefined : (await this.#documents.load(url, FULL_TRUST)).value;
      if (isObject(root) && Object.keys(root).length > 0 && !isJsonSchema(root)) {
        await tell(`Warning: ${visible(nameOf(url))} does not look like a JSON Schema. Is it a data file?`);
      }
      return schema;
    });
  }

  compile(url: URL, trust: Trust): Promise<Schema> {
    return cached(this.#compiled, `${trust.mayFetch} ${url.href.replace(/#$/, "")}`, async () => {
      if (META_SCHEMA.test(url.href)) return metaSchemaOf(draftOf({ $schema: url.href }));
      const document = this.#refAt(url) ?? (await this.#documents.load(url, trust, SCHEMA_VETTING));
      return this.#compileDocument(document, url.hash, trust);
    });
  }

  #refAt(url: URL): Loaded | undefined {
    const { href } = withoutFragment(url);
    return this.#refs.find(({ value }) => idOf(value)?.replace(/#$/, "") === href);
  }

  #compileDocument(document: Loaded, fragment: string, trust: Trust): Promise<Schema> {
    const { draft } = this.#check;
    return compileSchema(document, fragment, {
      documents: this.#documents,
      refs: this.#refs,
      draft,
      trust,
      used: this.used,
    });
  }

  async #fromModule(url: URL): Promise<Schema> {
    const value = await exportedSchema(url);
    if (typeof value === "function" || findAdapter(value)) return value as Schema;
    const file = nameOf(url) + url.hash;
    const report: Loaded["report"] = async (explanation) => reportOf(explanation, { file, printSpecs: false });
    return this.#compileDocument(
      { url: withoutFragment(url), base: withoutFragment(url), value, report },
      "",
      FULL_TRUST,
    );
  }
}
