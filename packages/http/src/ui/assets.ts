import { cached } from "@expounder/values";

const SCRIPT = "text/javascript; charset=utf-8";

/** The only files that are served, so no path from a request ever reaches the disk. */
export const ASSET_TYPES: ReadonlyMap<string, string> = new Map([
  ["swagger-ui.css", "text/css; charset=utf-8"],
  ["index.css", "text/css; charset=utf-8"],
  ["swagger-ui-bundle.js", SCRIPT],
  ["swagger-ui-standalone-preset.js", SCRIPT],
  ["favicon-32x32.png", "image/png"],
  ["oauth2-redirect.html", "text/html; charset=utf-8"],
  ["oauth2-redirect.js", SCRIPT],
]);

/** Reads the files of swagger-ui-dist. Node's modules are asked for at run time, so that no bundler sees them. */
export function assetReader(): (file: string) => Uint8Array | undefined {
  const fs = globalThis.process?.getBuiltinModule?.("node:fs");
  const modules = globalThis.process?.getBuiltinModule?.("node:module");
  const otherwise = "or serve its files yourself and pass their address as the option assets";
  if (!fs || !modules)
    throw new Error(`swaggerUi() cannot read swagger-ui-dist on this runtime: use Node, ${otherwise}.`);
  for (const base of [import.meta.url, `${process.cwd()}/`]) {
    let folder: string;
    try {
      folder = modules
        .createRequire(base)
        .resolve("swagger-ui-dist/package.json")
        .replace(/package\.json$/, "");
    } catch {
      continue;
    }
    const files = new Map<string, Uint8Array>();
    return (file) =>
      files.has(file) || fs.existsSync(folder + file)
        ? cached(files, file, () => fs.readFileSync(folder + file))
        : undefined;
  }
  throw new Error(`swaggerUi() needs the package swagger-ui-dist: run "npm install swagger-ui-dist", ${otherwise}.`);
}
