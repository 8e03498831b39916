import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { LARGEST_FILE } from "@expounder/source";
import { isObject, visible } from "@expounder/values";
import type { Network } from "../arguments.js";
import { messageOf, Stop } from "../stop.js";
import { tell } from "../streams.js";
import { nameOf } from "./address.js";

const FRESH_FOR = 24 * 60 * 60 * 1000;
const LONGEST_TIMER = 2 ** 31 - 1;

function cachePath(url: URL, { cacheDir }: Network): string | undefined {
  if (cacheDir === false) return undefined;
  const { EXPOUNDER_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const folder =
    cacheDir || EXPOUNDER_CACHE_DIR || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "expounder");
  return join(folder, createHash("sha256").update(url.href).digest("hex"));
}

function readCache(path: string): { bytes: Uint8Array; isFresh: boolean } | undefined {
  try {
    return { bytes: readFileSync(path), isFresh: Date.now() - statSync(path).mtimeMs < FRESH_FOR };
  } catch {
    return undefined;
  }
}

function writeCache(path: string, bytes: Uint8Array): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    // Another run must never read half a file.
    writeFileSync(`${path}.${process.pid}`, bytes, { mode: 0o600 });
    renameSync(`${path}.${process.pid}`, path);
  } catch {
    // A read-only home costs only a fetch next time.
  }
}

async function download(url: URL, { timeoutSeconds }: Network): Promise<Uint8Array> {
  const address = new URL(url);
  const headers: Record<string, string> = { accept: "application/schema+json, application/json, */*" };
  if (url.username) {
    const credentials = `${decodeURIComponent(url.username)}:${decodeURIComponent(url.password)}`;
    headers.authorization = `Basic ${Buffer.from(credentials).toString("base64")}`;
    [address.username, address.password] = ["", ""];
  }
  const signal = AbortSignal.timeout(Math.min(Math.ceil(timeoutSeconds * 1000), LONGEST_TIMER));
  const response = await fetch(address, { headers, signal });
  if (!response.ok) throw new Error(`the server answers ${response.status}`);
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > LARGEST_FILE.json) throw new Error(`it is larger than ${LARGEST_FILE.json / 2 ** 20} MiB`);
    chunks.push(chunk);
  }
  const bytes = Buffer.concat(chunks);
  if (/^\s*</.test(bytes.subarray(0, 200).toString())) throw new Error("it is a web page: use the raw file's URL");
  return bytes;
}

function causeOf(error: unknown, { timeoutSeconds }: Network): string {
  if (isObject(error) && error.name === "TimeoutError") return `it timed out after ${timeoutSeconds} s (see --timeout)`;
  const cause = isObject(error) && isObject(error.cause) ? error.cause : undefined;
  return cause ? `the connection fails (${cause.code ?? cause.message})` : messageOf(error);
}

/** Reads what is at a URL, from the cache if that is under a day old. Only what `read` takes is cached. */
export async function fetchAndRead<T>(url: URL, network: Network, read: (bytes: Uint8Array) => Promise<T>): Promise<T> {
  const path = cachePath(url, network);
  const kept = path === undefined ? undefined : readCache(path);
  if (kept && (kept.isFresh || network.isOffline)) return read(kept.bytes);
  if (network.isOffline) throw new Stop(`${nameOf(url)} is not in the cache, and --offline forbids fetching it.`);
  let bytes: Uint8Array;
  try {
    bytes = await download(url, network);
  } catch (error) {
    const problem = `${nameOf(url)} cannot be fetched: ${causeOf(error, network)}.`;
    if (!kept) throw new Stop(problem);
    await tell(visible(`${problem} An older copy from the cache is used.`));
    return read(kept.bytes);
  }
  const result = await read(bytes);
  if (path !== undefined) writeCache(path, bytes);
  return result;
}
