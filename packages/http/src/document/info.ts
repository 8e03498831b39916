import { isRecord, visible } from "@expounder/values";
import { type Check, checkFields, FUNCTION, RECORD, SECURITY, TEXT } from "../contract/field-checks.js";
import type { Security } from "../contract/route.js";
import type { Warn } from "./components.js";

type Raw = Readonly<Record<string, unknown>>;

/** Something that a route or schema says and the document cannot. */
export interface DocumentWarning {
  /** Such as `POST /orders, body at items[*].qty` or `schema Order`. */
  readonly where: string;
  readonly message: string;
}

/** What a document says about the API as a whole. Fields that OpenAPI 3.1 has are written as it writes them. */
export interface ApiInfo {
  readonly title: string;
  readonly version: string;
  readonly summary?: string;
  readonly description?: string;
  readonly termsOfService?: string;
  readonly contact?: { readonly name?: string; readonly url?: string; readonly email?: string };
  readonly license?: { readonly name: string; readonly identifier?: string; readonly url?: string };
  /** Takes only the routes that list this id in `apis`. Default: all routes. */
  readonly id?: string;
  readonly servers?: readonly { readonly url: string; readonly description?: string; readonly variables?: Raw }[];
  readonly tags?: readonly { readonly name: string; readonly description?: string }[];
  readonly securitySchemes?: Readonly<Record<string, Raw>>;
  /** For the routes that state none. */
  readonly security?: Security;
  /** Raw OpenAPI 3.1, merged into the document. */
  readonly openapi?: Raw;
  /** Raw Swagger 2.0, merged into the document. */
  readonly swagger?: Raw;
  /** Gets each thing that the format cannot express. Default: a line through `console.warn`. */
  readonly onWarning?: (warning: DocumentWarning) => void;
}

function listOf(field: string): Check {
  const test = (value: unknown): boolean =>
    Array.isArray(value) && value.every((each) => isRecord(each) && typeof each[field] === "string");
  return [test, `an array such as [{ ${field}: "..." }]`];
}

const INFO: Readonly<Record<keyof ApiInfo, Check>> = {
  title: TEXT,
  version: TEXT,
  summary: TEXT,
  description: TEXT,
  termsOfService: TEXT,
  contact: RECORD,
  license: RECORD,
  id: TEXT,
  servers: listOf("url"),
  tags: listOf("name"),
  securitySchemes: [
    (value) => isRecord(value) && Object.values(value).every((each) => isRecord(each) && typeof each.type === "string"),
    'an object such as { bearer: { type: "http", scheme: "bearer" } }',
  ],
  security: SECURITY,
  openapi: RECORD,
  swagger: RECORD,
  onWarning: FUNCTION,
};

/** Checks `info`, and gives a function that reports each loss once. */
export function warnerFor(call: string, info: ApiInfo): Warn {
  if (info?.title === undefined || info.version === undefined) {
    throw new TypeError(
      `${call}() needs a title and a version, as in ${call}(routes, { title: "Shop", version: "1.0" }).`,
    );
  }
  checkFields(`The info of ${call}()`, info, INFO);
  const reported = new Set<string>();
  return (where, message) => {
    const text = `${where}: ${message}`;
    if (reported.has(text)) return;
    reported.add(text);
    if (info.onWarning) info.onWarning({ where, message });
    else console.warn(visible(`${call}(): ${text}`));
  };
}
