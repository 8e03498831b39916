import { existsSync } from "node:fs";
import { DATA_KEYWORDS } from "@expounder/json-schema";
import { isObject, type Path } from "@expounder/values";
import { isRemote } from "./address.js";
import type { Loaded } from "./documents.js";

/** Resolves a reference against a base, as Ajv does. */
export type Resolve = (base: string, reference: string) => string;

/** One object in a schema. */
export interface Subschema {
  readonly node: Readonly<Record<PropertyKey, unknown>>;
  readonly path: Path;
  /** What its references are resolved against. */
  readonly base: string;
}

const SCHEMA_MAPS = new Set(["properties", "patternProperties", "definitions", "$defs"]);

export function idOf(node: unknown): string | undefined {
  const id = isObject(node) ? (node.$id ?? node.id) : undefined;
  return typeof id === "string" ? id : undefined;
}

export function* subschemasOf({ value, url }: Loaded, resolve: Resolve): Generator<Subschema> {
  const queue: Subschema[] = isObject(value) ? [{ node: value, path: [], base: idOf(value) || url.href }] : [];
  for (const subschema of queue) {
    yield subschema;
    const { node, path, base } = subschema;
    const isMap = SCHEMA_MAPS.has(path.at(-1) as string);
    for (const [key, child] of Object.entries(node)) {
      if (!isObject(child) || (!isMap && DATA_KEYWORDS.has(key))) continue;
      const step = Array.isArray(node) ? Number(key) : key;
      const id = typeof child.$id === "string" ? child.$id : "";
      queue.push({ node: child, path: [...path, step], base: id ? resolve(base, id) : base });
    }
  }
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
 * Where to look for the schema `uri`, which `document` refers to as `written`. A schema's `$id` tells
 * where it is published, but its neighbours are wherever it was read from.
 */
export function locationOf(uri: string, written: string, document: Loaded): URL | undefined {
  const published = URL.canParse(uri) ? new URL(uri) : undefined;
  const isRelative = !URL.canParse(written);
  const path = pathBetween(idOf(document.value) ?? "", uri) ?? (isRelative ? written : undefined);
  const beside = path !== undefined && URL.canParse(path, document.url) ? new URL(path, document.url) : undefined;
  if (isRemote(document.url)) {
    const found = isRelative ? beside : published;
    return found && isRemote(found) ? found : undefined;
  }
  if (beside && (!published || (beside.host === "" && existsSync(beside)))) return beside;
  return published && (isRemote(published) || published.protocol === "file:") ? published : beside;
}
