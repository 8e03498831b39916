import { dirname } from "node:path";
import type { Schema } from "@expounder/runtime";
import type { Project } from "../project/config.js";
import { addressOf, isRemote, nameOf } from "../schemas/address.js";
import type { Claim } from "../schemas/catalog.js";
import type { Schemas } from "../schemas/schemas.js";
import { OutOfReach } from "../stop.js";
import { bestFit, isOtherKind } from "./best-fit.js";
import type { Catalogs } from "./catalogs.js";

/** The schema for a document, if it has one, and what its reader should know of the choice. */
export interface Choice {
  readonly schema?: Schema;
  /** The schema that was chosen among several, and the others. */
  readonly rivals?: readonly [string, ...string[]];
  /** The schema whose loose pattern claimed a file that is not for it. */
  readonly misfit?: string;
}

/** What is known of a document when its schema is chosen. */
export interface Subject {
  readonly file: string;
  readonly named: string | undefined;
  /** `undefined` for a text that has not been parsed, or cannot be. */
  readonly value?: unknown;
  /** The command chose the file, so nobody has said that it must be checked. */
  readonly isPicked: boolean;
}

/** Decides which schema each file is checked against, where `--schema` does not. */
export class Chooser {
  readonly #project: Project;
  readonly #schemas: Schemas;
  readonly #catalogs: Catalogs;

  constructor(project: Project, schemas: Schemas, catalogs: Catalogs) {
    this.#project = project;
    this.#schemas = schemas;
    this.#catalogs = catalogs;
  }

  /** The configuration's schema, else the one that the file names, else the catalogue's. */
  async choose(subject: Subject): Promise<Choice> {
    const { file, named, isPicked } = subject;
    if (named === "none") return {};
    const configured = this.#project.schemaFor(file);
    if (configured) return { schema: await this.#schemas.given(configured) };
    if (named === undefined) return this.#byCatalog(subject);
    // On Windows, opening `\\host\share` is a connection to that host.
    if (/^[\\/]{2}/.test(named)) throw new OutOfReach(`${named} is neither a path nor an http(s) URL.`);
    const written = addressOf(named, dirname(file));
    const needsLeave = isRemote(written) && !this.#project.allowRemote && !this.#schemas.knows(written);
    const listed = needsLeave ? (await this.#catalogs.load()).listed(written) : undefined;
    const isBarred = needsLeave && !listed;
    if (isBarred && (await this.#claimsOn(file)).length > 0) return this.#byCatalog(subject);
    try {
      const mayFetch = this.#project.allowRemote || listed !== undefined;
      return { schema: await this.#schemas.compile(listed ?? written, { mayFetch, mayOpenAny: false }) };
    } catch (error) {
      if (!(error instanceof OutOfReach) || !isPicked || (await this.#claimsOn(file)).length === 0) throw error;
      return this.#byCatalog(subject);
    }
  }

  async #claimsOn(file: string): Promise<readonly Claim[]> {
    return (await this.#catalogs.load()).claimsOn(file);
  }

  async #byCatalog({ file, value, isPicked }: Subject): Promise<Choice> {
    const claims = await this.#claimsOn(file);
    const results = await Promise.allSettled(
      claims.map(async (claim) => ({
        ...claim,
        schema: await this.#schemas.compile(claim.url, { mayFetch: true, mayOpenAny: false }),
      })),
    );
    const candidates = results.flatMap((result) => (result.status === "fulfilled" ? [result.value] : []));
    const failure = results.find((result) => result.status === "rejected");
    const fit =
      claims.length > 1 && candidates.length > 0 && value !== undefined ? bestFit(candidates, value) : undefined;
    // The schema that could not be had may be the very one that the file was written for.
    if (failure && !fit?.isClear && fit?.problems !== 0) throw failure.reason;
    const chosen = fit?.candidate ?? candidates[0];
    if (!chosen) return {};
    if (isPicked && chosen.isGuess && isOtherKind(chosen.schema, value)) return { misfit: nameOf(chosen.url) };
    if (!fit?.problems) return { schema: chosen.schema };
    const others = claims.filter(({ url }) => url !== chosen.url).map(({ url }) => nameOf(url));
    return { schema: chosen.schema, rivals: [nameOf(chosen.url), ...others] };
  }
}
