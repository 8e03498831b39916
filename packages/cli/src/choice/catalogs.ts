import type { Check } from "../arguments.js";
import type { Project } from "../project/config.js";
import { addressOf, isRemote } from "../schemas/address.js";
import type { Catalog } from "../schemas/catalog.js";
import { type Documents, FULL_TRUST } from "../schemas/documents.js";
import { Stop } from "../stop.js";

const SCHEMASTORE = "https://www.schemastore.org/api/json/catalog.json";

/** The catalogues of a run: those of `--catalog`, or else the configuration's and the default one. */
export class Catalogs {
  /** Why the default catalogue could not be had. That matters only if a file turns out to need it. */
  failure: Stop | undefined;
  readonly #check: Check;
  readonly #project: Project;
  readonly #documents: Documents;
  #loaded: Promise<Catalog> | undefined;

  constructor(check: Check, project: Project, documents: Documents) {
    this.#check = check;
    this.#project = project;
    this.#documents = documents;
  }

  get defaultAddress(): URL {
    return addressOf(process.env.EXPOUNDER_CATALOG || SCHEMASTORE);
  }

  load(): Promise<Catalog> {
    this.#loaded ??= this.#loadAll();
    return this.#loaded;
  }

  async #loadAll(): Promise<Catalog> {
    const { Catalog, CATALOG_VETTING } = await import("../schemas/catalog.js");
    const catalog = new Catalog(this.#project.root);
    const add = async (url: URL, isForeign: boolean): Promise<void> =>
      catalog.add(await this.#documents.load(url, FULL_TRUST, CATALOG_VETTING), isForeign);
    const named = this.#check.catalogs.map((source) => addressOf(source));
    for (const url of named.length > 0 ? named : this.#project.catalogs) await add(url, isRemote(url));
    try {
      if (named.length === 0 && this.#project.hasDefaultCatalog) await add(this.defaultAddress, true);
    } catch (error) {
      if (!(error instanceof Stop)) throw error;
      const advice = "Run once with a network, set EXPOUNDER_CATALOG to a copy, or pass --schema.";
      this.failure = new Stop(`There is no catalogue to pick schemas from: ${error.message} ${advice}`, error.report);
    }
    return catalog;
  }
}
