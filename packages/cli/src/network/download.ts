import { setTimeout as sleep } from "node:timers/promises";
import { LARGEST_FILE } from "@expounder/source";
import { isObject } from "@expounder/values";
import type { Network } from "../arguments.js";
import { messageOf } from "../stop.js";
import type { Reply } from "./cache.js";

const LONGEST_TIMER = 2 ** 31 - 1;
const MOST_TRIES = 3;
/** The pause after an answer that asks for patience, and does not say how much. */
const USUAL_PAUSE = 0.5;

let client: Promise<typeof fetch> | undefined;

/** Node's own `fetch` reads no proxy from the environment. The library behind it does, and is loaded only then. */
async function fetchForEnvironment(): Promise<typeof fetch> {
  const { http_proxy, HTTP_PROXY, https_proxy, HTTPS_PROXY } = process.env;
  if (!(http_proxy || HTTP_PROXY || https_proxy || HTTPS_PROXY)) return fetch;
  const undici = await import("undici");
  const withScheme = (proxy?: string): string | undefined =>
    proxy && !proxy.includes("://") ? `http://${proxy}` : proxy;
  const [httpProxy, httpsProxy] = [withScheme(http_proxy || HTTP_PROXY), withScheme(https_proxy || HTTPS_PROXY)];
  // Many proxies allow a tunnel only to port 443.
  const dispatcher = new undici.EnvHttpProxyAgent({ httpProxy, httpsProxy, proxyTunnel: false });
  return ((url: URL, init: object) => undici.fetch(url, { ...init, dispatcher })) as unknown as typeof fetch;
}

async function request(url: URL, kept: Reply | undefined, { timeoutSeconds }: Network): Promise<Response> {
  const address = new URL(url);
  const headers: Record<string, string> = { accept: "application/schema+json, application/json, */*" };
  if (url.username) {
    const credentials = `${decodeURIComponent(url.username)}:${decodeURIComponent(url.password)}`;
    headers.authorization = `Basic ${Buffer.from(credentials).toString("base64")}`;
    [address.username, address.password] = ["", ""];
  }
  if (kept?.etag) headers["if-none-match"] = kept.etag;
  if (kept?.lastModified) headers["if-modified-since"] = kept.lastModified;
  client ??= fetchForEnvironment();
  const get = await client;
  return get(address, {
    headers,
    signal: AbortSignal.timeout(Math.min(Math.ceil(timeoutSeconds * 1000), LONGEST_TIMER)),
  });
}

/** The seconds to wait before asking again, if that may help. */
function pauseAfter({ status, headers }: Response): number | undefined {
  if (status !== 429 && (status < 502 || status > 504)) return undefined;
  const asked = headers.get("retry-after")?.trim() ?? "";
  const seconds = /^\d+$/.test(asked) ? Number(asked) : (Date.parse(asked) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? USUAL_PAUSE : Math.max(0, seconds);
}

async function bytesOf({ body }: Response): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > LARGEST_FILE.json) throw new Error(`it is larger than ${LARGEST_FILE.json / 2 ** 20} MiB`);
    chunks.push(chunk);
  }
  const bytes = Buffer.concat(chunks);
  if (/^\s*</.test(bytes.subarray(0, 200).toString())) throw new Error("it is a web page: use the raw file's URL");
  return bytes;
}

/** What is at a URL now, which is `kept` if the server says that it has not changed. */
export async function download(url: URL, kept: Reply | undefined, network: Network): Promise<Reply> {
  for (let tries = 1; ; tries++) {
    const response = await request(url, kept, network);
    const location = response.redirected ? response.url : undefined;
    if (response.status === 304 && kept) return { ...kept, location };
    if (response.ok) {
      const [etag, lastModified] = ["etag", "last-modified"].map((name) => response.headers.get(name) ?? undefined);
      return { bytes: await bytesOf(response), location, etag, lastModified };
    }
    await response.body?.cancel();
    const [pause, answer] = [pauseAfter(response), `the server answers ${response.status}`];
    if (pause === undefined || tries === MOST_TRIES) throw new Error(answer);
    if (pause > network.timeoutSeconds)
      throw new Error(`${answer}, and asks for a wait of ${Math.ceil(pause)} s (see --timeout)`);
    await sleep(Math.min(pause * 1000, LONGEST_TIMER));
  }
}

export function causeOf(error: unknown, { timeoutSeconds }: Network): string {
  if (isObject(error) && error.name === "TimeoutError") return `it timed out after ${timeoutSeconds} s (see --timeout)`;
  const cause = isObject(error) && isObject(error.cause) ? error.cause : undefined;
  return cause ? `the connection fails (${cause.code || cause.message})` : messageOf(error);
}
