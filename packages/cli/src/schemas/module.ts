import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { findAdapter } from "@expounder/runtime";
import { isObject, isPlain, nearestSpelling } from "@expounder/values";
import { messageOf, Stop } from "../stop.js";
import { nameOf, withoutFragment } from "./address.js";

type Exports = Readonly<Record<string, unknown>>;

const KEYWORD =
  /^(\$(schema|id|ref|defs)|definitions|type|enum|const|required|format|pattern|not|if|contains|\w*([pP]roperties|[iI]tems|Of|imum|Length)|propertyNames|dependen\w+)$/;

export function isJsonSchema(value: unknown): boolean {
  if (!isObject(value) || !isPlain(value) || Object.values(value).some(findAdapter)) return false;
  return Object.keys(value).some((key) => KEYWORD.test(key));
}

const isSchema = (value: unknown): boolean => findAdapter(value) !== undefined || isJsonSchema(value);

/** Runs a JavaScript or TypeScript module. Only the command line and the configuration may name one. */
export async function importModule(address: URL): Promise<Exports> {
  const url = withoutFragment(address);
  if (url.protocol !== "file:") throw new Stop(`${nameOf(url)} is code, which is never fetched.`);
  if (!existsSync(url)) throw new Stop(`${nameOf(url)} cannot be read: there is no such file.`);
  try {
    if (/\.[cm]?js$/i.test(url.pathname)) return await import(url.href);
    const { createJiti } = await import("jiti");
    return await createJiti(url.href, { interopDefault: false }).import<Exports>(fileURLToPath(url));
  } catch (error) {
    throw new Stop(`${nameOf(url)} cannot be loaded: ${messageOf(error).replace(/\s+/g, " ").trim()}`);
  }
}

/** The export that the fragment names, else the default one, else the only one that is a schema. */
export async function exportedSchema(url: URL): Promise<unknown> {
  const loaded = await importModule(url);
  // Node finds only some of a CommonJS module's names, and they are all on its default export.
  const isBag = isObject(loaded.default) && !isSchema(loaded.default);
  const exports: Exports = isBag ? { ...loaded, ...(loaded.default as object) } : loaded;
  const names = Object.keys(exports).filter((name) => isSchema(exports[name]));
  const asked = decodeURIComponent(url.hash.slice(1));
  // A module has many functions, so a predicate is taken only by name.
  if (Object.hasOwn(exports, asked) && typeof exports[asked] === "function") return exports[asked];
  const name = asked || (names.length === 1 ? names[0] : "default");
  if (name !== undefined && names.includes(name)) return exports[name];

  const file = nameOf(url);
  const kinds = "a zod schema, a spec, a Standard Schema, a compiled Ajv function or a JSON Schema";
  if (asked && Object.hasOwn(exports, asked))
    throw new Stop(`${file}#${asked} is not a schema. It should be ${kinds}.`);
  if (names.length === 0) throw new Stop(`${file} exports no schema. It should export ${kinds}.`);
  const meant = nearestSpelling(asked, names)?.meant;
  const choice = meant ? `Did you mean ${file}#${meant}?` : `Name one, as in ${file}#${names[0]}: ${names.join(", ")}.`;
  throw new Stop(`${file} ${asked ? `has no export ${asked}` : "exports several schemas"}. ${choice}`);
}
