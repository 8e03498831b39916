import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import type { Network } from "../arguments.js";

/** What a server sent. */
export interface Reply {
  readonly bytes: Uint8Array;
  /** Where redirects led, if there were any. */
  readonly location?: string;
  readonly etag?: string;
  readonly lastModified?: string;
}

const FRESH_FOR = 24 * 60 * 60 * 1000;

const hashOf = (data: string | Uint8Array): string => createHash("sha256").update(data).digest("hex");

/** A reply's bytes stand under the hash of its URL, and the rest of it in a file beside them, which may be absent. */
function pathOf(url: URL, { cacheDir }: Network): string | undefined {
  if (cacheDir === false) return undefined;
  const { EXPOUNDER_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const folder =
    cacheDir || EXPOUNDER_CACHE_DIR || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "expounder");
  return join(folder, hashOf(url.href));
}

function factsOf(path: string, bytes: Uint8Array): Omit<Reply, "bytes"> {
  try {
    const { hash, ...facts } = JSON.parse(readFileSync(`${path}.meta`, "utf8"));
    // Another run, or another release, may have replaced the bytes alone.
    return hash === hashOf(bytes) ? facts : {};
  } catch {
    return {};
  }
}

export function readCache(url: URL, network: Network): { reply: Reply; isFresh: boolean } | undefined {
  const path = pathOf(url, network);
  if (path === undefined) return undefined;
  try {
    const bytes = readFileSync(path);
    return { reply: { ...factsOf(path, bytes), bytes }, isFresh: Date.now() - statSync(path).mtimeMs < FRESH_FOR };
  } catch {
    return undefined;
  }
}

export function writeCache(url: URL, network: Network, { bytes, ...facts }: Reply): void {
  const path = pathOf(url, network);
  if (path === undefined) return;
  try {
    mkdirSync(dirname(path), { recursive: true });
    for (const [file, data] of [
      [`${path}.meta`, JSON.stringify({ ...facts, hash: hashOf(bytes) })],
      [path, bytes],
    ] as const) {
      // Another run must never read half a file.
      writeFileSync(`${file}.${process.pid}`, data, { mode: 0o600 });
      renameSync(`${file}.${process.pid}`, file);
    }
  } catch {
    // A read-only home costs only a fetch next time.
  }
}
