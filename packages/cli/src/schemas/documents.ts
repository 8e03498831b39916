import { readFileSync, statSync } from "node:fs";
import type { Explanation, Problem } from "@expounder/model";
import { fileErrorCause, LARGEST_FILE, type ReadDocument, readDocument, type Settings } from "@expounder/source";
import { cached, type Path } from "@expounder/values";
import type { Network } from "../arguments.js";
import type { Reply } from "../network/cache.js";
import type { Fetcher } from "../network/fetcher.js";
import type { Progress } from "../progress.js";
import { OutOfReach, Stop } from "../stop.js";
import { isModule, isRemote, nameOf, withoutFragment } from "./address.js";

/** A schema or a catalogue, and where it came from. */
export interface Loaded extends ReadDocument {
  readonly url: URL;
  /** What its relative addresses start from: `url`, or where that redirects to. */
  readonly base: URL;
}

/** How to tell that a server's reply is not what was asked for. Each gives the cause, if it finds one. */
export interface Vetting {
  refusal(value: unknown): string | undefined;
  /** Such a reply is used only where there is no better copy. */
  doubt(value: unknown): string | undefined;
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
  if (url.protocol !== "file:" || name === url.href)
    throw new OutOfReach(`${name} is neither a path nor an http(s) URL.`);
  if (isModule(url))
    throw new OutOfReach(`${name} is code, which is run only when --schema names it, or the configuration does.`);
  // A syntax error would show a line of whatever file was named, such as a private key.
  if (!mayOpenAny && !/\.(jsonc?|ya?ml|schema)$/i.test(url.pathname)) {
    throw new OutOfReach(`${name} is not a .json or .yaml file, so only --schema or --ref may name it.`);
  }
  try {
    const stats = statSync(url);
    if (!mayOpenAny && !stats.isFile()) throw new OutOfReach(`${name} is not a plain file.`);
    if (stats.size > LARGEST_FILE.json)
      throw new OutOfReach(`${name} is larger than ${LARGEST_FILE.json / 2 ** 20} MiB.`);
    return readFileSync(url);
  } catch (error) {
    const cause = fileErrorCause(error);
    throw cause ? new OutOfReach(`${name} cannot be read: ${cause}.`) : error;
  }
}

/** Credentials go with a redirect for as long as it stays on their site. */
function baseOf(url: URL, { location }: Reply): URL {
  const base = location !== undefined && URL.canParse(location) ? new URL(location) : url;
  if (base.origin === url.origin) [base.username, base.password] = [url.username, url.password];
  return isRemote(base) ? base : url;
}

/** Reads each schema and catalogue once. */
export class Documents {
  readonly #network: Network;
  readonly #progress: Progress;
  readonly #settings: Settings;
  readonly #loaded = new Map<string, Promise<Loaded>>();
  #fetcher: Promise<Fetcher> | undefined;

  constructor(network: Network, settings: Settings, progress: Progress) {
    this.#network = network;
    this.#progress = progress;
    this.#settings = { ...settings, printer: { ...settings.printer, label: undefined, printSpecs: false } };
  }

  has(url: URL): boolean {
    return this.#loaded.has(withoutFragment(url).href);
  }

  async load(address: URL, trust: Trust, vetting?: Vetting): Promise<Loaded> {
    const url = withoutFragment(address);
    if (isRemote(url) && !trust.mayFetch && !this.has(url)) {
      throw new OutOfReach(
        `${nameOf(url)} is remote, and a checked file leads to it. Pass --allow-remote to fetch it.`,
      );
    }
    return cached(this.#loaded, url.href, () => (isRemote(url) ? this.#fetch(url, vetting) : this.#open(url, trust)));
  }

  async #open(url: URL, trust: Trust): Promise<Loaded> {
    const document = await readDocument(readLocal(url, trust), { ...this.#settings, file: nameOf(url) });
    if ("problems" in document) throw new Stop(`${nameOf(url)} cannot be parsed.`, document);
    return { ...document, url, base: url };
  }

  async #fetch(url: URL, vetting: Vetting | undefined): Promise<Loaded> {
    this.#fetcher ??= import("../network/fetcher.js").then(({ Fetcher }) => new Fetcher(this.#network, this.#progress));
    const read = async (reply: Reply): Promise<Loaded> => {
      const document = await readDocument(reply.bytes, { ...this.#settings, file: nameOf(url) });
      if ("problems" in document) {
        const [first] = document.problems;
        throw new Error(`the reply cannot be parsed (${first?.line}:${first?.column}: ${first?.message})`);
      }
      const refusal = vetting?.refusal(document.value);
      if (refusal) throw new Error(refusal);
      return { ...document, url, base: baseOf(url, reply) };
    };
    return (await this.#fetcher).fetch(url, { read, doubt: ({ value }) => vetting?.doubt(value) });
  }
}

/** Stops with an explanation in the text of a schema or a catalogue. A fault in a fetched one is not the project's. */
export async function stopWith(
  document: Loaded,
  explanation: Explanation,
  summary: string,
  Kind = isRemote(document.url) ? OutOfReach : Stop,
): Promise<never> {
  throw new Kind(summary, await document.report(explanation));
}

/** Stops with carets under one value of a schema or a catalogue. */
export async function stopAt(
  document: Loaded,
  path: Path,
  message: string,
  summary: string,
  Kind?: typeof Stop,
): Promise<never> {
  const problem: Problem = {
    kind: "predicate",
    path,
    target: "value",
    value: undefined,
    via: [],
    message,
    custom: message,
  };
  return stopWith(document, { value: document.value, problems: [problem] }, summary, Kind);
}
