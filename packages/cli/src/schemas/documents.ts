import { readFileSync, statSync } from "node:fs";
import type { Problem } from "@expounder/model";
import { fileErrorCause, LARGEST_FILE, type ReadDocument, readDocument, type Settings } from "@expounder/source";
import { cached, type Path } from "@expounder/values";
import type { Network } from "../arguments.js";
import { Stop } from "../stop.js";
import { isModule, isRemote, nameOf, withoutFragment } from "./address.js";

/** A schema or a catalogue, and where it came from. */
export interface Loaded extends ReadDocument {
  readonly url: URL;
}

/** What an address may lead to. The command line may name anything, and a checked file may not. */
export interface Trust {
  readonly mayFetch: boolean;
  /** Any file that can be read, such as a pipe. Otherwise only plain files with the extension of a schema. */
  readonly mayOpenAny: boolean;
}

export const FULL_TRUST: Trust = { mayFetch: true, mayOpenAny: true };

function readLocal(url: URL, { mayOpenAny }: Trust): Uint8Array {
  const name = nameOf(url);
  // On Windows, a file URL with a host is a connection to that host.
  if (url.protocol !== "file:" || name === url.href) throw new Stop(`${name} is neither a path nor an http(s) URL.`);
  if (isModule(url)) throw new Stop(`${name} is code, which is run only when --schema names it.`);
  // A syntax error would show a line of whatever file was named, such as a private key.
  if (!mayOpenAny && !/\.(jsonc?|ya?ml|schema)$/i.test(url.pathname)) {
    throw new Stop(`${name} is not a .json or .yaml file, so only --schema or --ref may name it.`);
  }
  try {
    const stats = statSync(url);
    if (!mayOpenAny && !stats.isFile()) throw new Stop(`${name} is not a plain file.`);
    if (stats.size > LARGEST_FILE.json) throw new Stop(`${name} is larger than ${LARGEST_FILE.json / 2 ** 20} MiB.`);
    return readFileSync(url);
  } catch (error) {
    const cause = fileErrorCause(error);
    throw cause ? new Stop(`${name} cannot be read: ${cause}.`) : error;
  }
}

/** Reads each schema and catalogue once. */
export class Documents {
  readonly #network: Network;
  readonly #settings: Settings;
  readonly #loaded = new Map<string, Promise<Loaded>>();

  constructor(network: Network, settings: Settings) {
    this.#network = network;
    this.#settings = { ...settings, printer: { ...settings.printer, label: undefined, printSpecs: false } };
  }

  has(url: URL): boolean {
    return this.#loaded.has(withoutFragment(url).href);
  }

  async load(address: URL, trust: Trust): Promise<Loaded> {
    const url = withoutFragment(address);
    if (isRemote(url) && !trust.mayFetch && !this.has(url)) {
      throw new Stop(`${nameOf(url)} is remote, and a checked file leads to it. Pass --allow-remote to fetch it.`);
    }
    return cached(this.#loaded, url.href, async () => {
      const read = (bytes: Uint8Array): Promise<Loaded> => this.#read(url, bytes);
      if (!isRemote(url)) return read(readLocal(url, trust));
      return (await import("./remote.js")).fetchAndRead(url, this.#network, read);
    });
  }

  async #read(url: URL, bytes: Uint8Array): Promise<Loaded> {
    const document = await readDocument(bytes, { ...this.#settings, file: nameOf(url) });
    if ("problems" in document) throw new Stop(`${nameOf(url)} cannot be parsed.`, document);
    return { ...document, url };
  }
}

/** Stops with carets under one value of a schema or a catalogue. */
export async function stopAt(document: Loaded, path: Path, message: string, summary: string): Promise<never> {
  const problem: Problem = {
    kind: "predicate",
    path,
    target: "value",
    value: undefined,
    via: [],
    message,
    custom: message,
  };
  throw new Stop(summary, await document.report({ value: document.value, problems: [problem] }));
}
