import { isRecord } from "@expounder/values";
import { checkFields, RECORD, TEXT } from "../contract/field-checks.js";
import type { Reply } from "../reply/refusal.js";
import { ASSET_TYPES, assetReader } from "./assets.js";
import { page, startScript } from "./page.js";

/** The options of `swaggerUi`, for every framework. */
export interface SwaggerUiOptions {
  /** The page's title. Default: the first document's. */
  readonly title?: string;
  /** Swagger UI's own settings, as far as JSON can hold them: `{ persistAuthorization: true }`. */
  readonly config?: Readonly<Record<string, unknown>>;
  /** The address at which you serve swagger-ui-dist's files, on a runtime with no file system. */
  readonly assets?: string;
}

/** Gives a file below the mount point, where `""` is the page. `url` is the whole of what was asked for. */
export type Site = (file: string, url: string) => Reply<string | Uint8Array> | undefined;

type Document = { readonly info: { readonly title?: unknown } };

function isDocument(value: unknown): value is Document {
  return isRecord(value) && typeof (value.openapi ?? value.swagger) === "string" && isRecord(value.info);
}

function found(type: string, body: string | Uint8Array, cache = "no-cache"): Reply<string | Uint8Array> {
  return {
    status: 200,
    headers: { "content-type": type, "cache-control": cache, "x-content-type-options": "nosniff" },
    body,
  };
}

export function docsSite(given: object, options: SwaggerUiOptions = {}): Site {
  checkFields("The options of swaggerUi()", options, { title: TEXT, config: RECORD, assets: TEXT });
  const documents = Object.entries(isDocument(given) ? { openapi: given } : isRecord(given) ? given : {});
  const first = documents[0]?.[1];
  if (!isDocument(first) || !documents.every(([, document]) => isDocument(document))) {
    throw new TypeError(
      "swaggerUi() takes a document from openApi(routes, info) or swagger(routes, info), or a record of them.",
    );
  }
  const files = new Map<string, Reply<string | Uint8Array>>();
  const menu = documents.map(([name, document], index) => {
    const url = /^[\w-]+$/.test(name) ? `${name}.json` : `api.${index + 1}.json`;
    files.set(url, found("application/json; charset=utf-8", JSON.stringify(document)));
    return { name, url };
  });
  files.set("start.js", found("text/javascript; charset=utf-8", startScript(menu, options.config)));
  const readAsset = options.assets === undefined ? assetReader() : undefined;

  return (file, url) => {
    if (file === "") {
      // Relative addresses survive a proxy's prefix, and these work with or without a final slash.
      const folder = url.replace(/\?.*/s, "").split("/").at(-1);
      const own = folder ? `./${folder}/` : "./";
      const title = options.title ?? String(first.info.title);
      return found("text/html; charset=utf-8", page(title, own, options.assets?.replace(/\/?$/, "/") ?? own));
    }
    const type = ASSET_TYPES.get(file);
    const bytes = type && readAsset?.(file);
    return type && bytes ? found(type, bytes, "max-age=3600") : files.get(file);
  };
}
