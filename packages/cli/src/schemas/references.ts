import { existsSync } from "node:fs";
import { isObject } from "@expounder/values";
import { isRemote } from "./address.js";
import type { Loaded } from "./documents.js";

export function idOf(node: unknown): string | undefined {
  const id = isObject(node) ? (node.$id ?? node.id) : undefined;
  return typeof id === "string" ? id : undefined;
}

/** The path from one URL to another on the same site. */
function pathBetween(from: string, to: string): string | undefined {
  if (!URL.canParse(from) || !URL.canParse(to) || new URL(from).origin !== new URL(to).origin) return undefined;
  const folders = new URL(from).pathname.split("/").slice(0, -1);
  const steps = new URL(to).pathname.split("/");
  let shared = 0;
  while (shared < folders.length && folders[shared] === steps[shared]) shared++;
  return `./${"../".repeat(folders.length - shared)}${steps.slice(shared).join("/")}`;
}

/**
 * Where to look for the schema `uri`, which `document` refers to as `written`, best first. A schema's `$id`
 * tells where it is published, but the neighbours of a copy on disk or on a mirror are beside that copy.
 */
export function locationsOf(uri: string, written: string, { value, url, base }: Loaded): URL[] {
  const published = URL.canParse(uri) ? new URL(uri) : undefined;
  const isRelative = !URL.canParse(written);
  const path = pathBetween(idOf(value) ?? "", uri) ?? (isRelative ? written : undefined);
  const besideOf = (from: URL): URL | undefined =>
    path !== undefined && URL.canParse(path, from) ? new URL(path, from) : undefined;
  const beside = besideOf(base);
  if (isRemote(url)) {
    if (published?.origin === base.origin && isRelative)
      [published.username, published.password] = [base.username, base.password];
    const ordered = published?.origin === base.origin ? [published, beside] : [beside, published];
    // A redirect may lead to one file alone, such as a download, and leave its neighbours behind.
    return (isRelative ? [...ordered, besideOf(url)] : [published])
      .filter((each) => each !== undefined)
      .filter(isRemote);
  }
  if (beside && (!published || (beside.host === "" && existsSync(beside)))) return [beside];
  const found = published && (isRemote(published) || published.protocol === "file:") ? published : beside;
  return found ? [found] : [];
}
