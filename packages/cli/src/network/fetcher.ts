import { visible } from "@expounder/values";
import type { Network } from "../arguments.js";
import type { Progress } from "../progress.js";
import { nameOf } from "../schemas/address.js";
import { OutOfReach } from "../stop.js";
import { tell } from "../streams.js";
import { type Reply, readCache, writeCache } from "./cache.js";
import { causeOf, download } from "./download.js";

/** How a reply is turned into what was asked for. */
export interface Reader<T> {
  /** Throws an error with the cause, for a reply that is something else. */
  read(reply: Reply): Promise<T>;
  /** What speaks against a reply that could be read. It then replaces no copy that is free of doubt. */
  doubt(result: T): string | undefined;
}

const MOST_AT_ONCE = 8;

/** Fetches a few URLs at a time, through the cache. */
export class Fetcher {
  readonly #network: Network;
  readonly #progress: Progress;
  readonly #waiting: (() => void)[] = [];
  readonly #told = new Set<string>();
  #running = 0;

  constructor(network: Network, progress: Progress) {
    this.#network = network;
    this.#progress = progress;
  }

  /** Reads what is at a URL, from the cache if that is under a day old. A bad reply never replaces a good copy. */
  async fetch<T>(url: URL, { read, doubt }: Reader<T>): Promise<T> {
    const network = this.#network;
    const entry = readCache(url, network);
    const kept = entry && (await read(entry.reply).catch(() => undefined));
    if (kept && (entry?.isFresh || network.isOffline)) return kept;
    if (network.isOffline)
      throw new OutOfReach(`${nameOf(url)} is not in the cache, and --offline forbids fetching it.`);
    try {
      const old = kept ? entry?.reply : undefined;
      const reply = await this.#progress.fetching(
        nameOf(url),
        this.#inTurn(() => download(url, old, network)),
      );
      const result = await read(reply);
      const objection = kept && reply.bytes !== old?.bytes ? doubt(result) : undefined;
      if (objection && doubt(kept as T) === undefined) throw new Error(objection);
      writeCache(url, network, reply);
      return result;
    } catch (error) {
      const cause = causeOf(error, network);
      const problem = `${nameOf(url)} cannot be fetched: ${cause}.`;
      if (!kept) throw new OutOfReach(problem);
      // A site that is down is told of once, not for each of its schemas.
      if (this.#told.size < this.#told.add(url.origin + cause).size) {
        this.#progress.clear();
        await tell(visible(`${problem} An older copy from the cache is used.`));
      }
      return kept;
    }
  }

  async #inTurn<T>(task: () => Promise<T>): Promise<T> {
    if (this.#running < MOST_AT_ONCE) this.#running++;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      return await task();
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#running--;
    }
  }
}
