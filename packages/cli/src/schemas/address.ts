import { relative, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { slashed } from "../project/root.js";
import { OutOfReach } from "../stop.js";

export function isRemote({ protocol }: URL): boolean {
  return protocol === "http:" || protocol === "https:";
}

export function withoutFragment(url: URL): URL {
  return new URL(url.href.replace(/#.*/s, ""));
}

/** A URL or a path from `folder`, either with an optional `#fragment`. */
export function addressOf(source: string, folder = "."): URL {
  // One letter before the colon is a drive.
  if (/^[a-z][a-z\d+.-]+:/i.test(source)) {
    if (URL.canParse(source)) return new URL(source);
    throw new OutOfReach(`${source} is not a valid URL.`);
  }
  const [, path = source, fragment = ""] = source.match(/^(.*)(#[^/\\]*|#\/.*)$/) ?? [];
  return new URL(pathToFileURL(resolve(folder, path)).href + fragment);
}

/** An address as a person knows it: a path from here, or a URL without what may be secret in it. */
export function nameOf(url: URL): string {
  if (url.protocol !== "file:") return isRemote(url) ? url.origin + url.pathname : url.href;
  if (url.host !== "" || /%2f/i.test(url.pathname)) return url.href;
  const path = fileURLToPath(url);
  const fromHere = slashed(relative(".", path));
  return fromHere.startsWith("../../") || fromHere === "" ? path : fromHere;
}

export function isModule({ pathname }: URL): boolean {
  return /\.[cm]?[jt]sx?$/i.test(pathname);
}

/** One text for all the addresses of a schema. SchemaStore serves its files from several, with and without `.json`. */
export function identityOf(url: URL): string {
  const { href } = withoutFragment(url);
  return href.replace(
    /^https?:\/\/(?:json\.|www\.)?schemastore\.org\/(?:schemas\/json\/)?(.*?)(?:\.json)?$/,
    "schemastore:$1",
  );
}
