import { isRecord } from "@expounder/values";
import type { Security } from "../contract/route.js";
import type { Json, Warn } from "./components.js";
import type { ApiInfo } from "./info.js";
import { filled } from "./paths.js";

const FLOWS: Readonly<Record<string, string>> = { clientCredentials: "application", authorizationCode: "accessCode" };

/** The fields of a Swagger document that speak of the whole API. */
export function swaggerInfo(info: ApiInfo, warn: Warn): Json {
  const { title, version, summary, description, termsOfService, contact, license, tags } = info;
  if (summary !== undefined) warn("info", "Swagger 2.0 has no summary");
  if (license?.identifier !== undefined) warn("info", "Swagger 2.0 has no license identifier");
  if (info.openapi && !info.swagger) warn("info", "raw OpenAPI is left out: give the field swagger too");
  const schemes = Object.entries(info.securitySchemes ?? {}).map(([name, scheme]) => [
    name,
    schemeOf(scheme, (message) => warn(`security scheme ${name}`, message)),
  ]);
  return {
    info: {
      title,
      version,
      description,
      termsOfService,
      contact,
      license: license && { name: license.name, url: license.url },
    },
    ...serverOf(info, warn),
    tags,
    securityDefinitions: filled(Object.fromEntries(schemes)),
    security: swaggerSecurity(info.security, info),
  };
}

/** Requirements without the schemes that have no counterpart, and with scopes for OAuth only. */
export function swaggerSecurity(security: Security | undefined, { securitySchemes = {} }: ApiInfo): Json[] | undefined {
  return security?.map((requirement) => {
    const kept = Object.entries(requirement).filter(([name]) => securitySchemes[name]?.type !== "mutualTLS");
    return Object.fromEntries(
      kept.map(([name, scopes]) => [name, securitySchemes[name]?.type === "oauth2" ? scopes : []]),
    );
  });
}

function serverOf({ servers = [] }: ApiInfo, warn: Warn): Json {
  const [server, other] = servers;
  if (!server) return {};
  if (other || server.variables)
    warn("servers", "Swagger 2.0 has one server, with no variables, so the first is used as it stands by default");
  const url = server.url.replace(/\{(\w+)\}/g, (whole, name) =>
    String((server.variables?.[name] as Json | undefined)?.default ?? whole),
  );
  const [, scheme, host, path = ""] = url.match(/^(?:(?:(\w+):)?\/\/(?:[^/@]*@)?([^/]+))?(.*)$/s) ?? [];
  return {
    schemes: scheme ? [scheme] : undefined,
    host,
    basePath: path === "" ? undefined : path.replace(/^\.?\/?/, "/"),
  };
}

function schemeOf(scheme: Json, lose: (message: string) => void): Json | undefined {
  const { type, description } = scheme;
  if (type === "apiKey" && scheme.in !== "cookie") return scheme;
  if (type === "http" && String(scheme.scheme).toLowerCase() === "basic") return { type: "basic", description };
  if (type === "oauth2") {
    const [[flow, fields] = [], other] = Object.entries(isRecord(scheme.flows) ? scheme.flows : {});
    const { authorizationUrl, tokenUrl, refreshUrl, scopes } = (fields ?? {}) as Json;
    if (other || refreshUrl) lose("Swagger 2.0 has one flow a scheme and no refreshUrl, so the first flow is used");
    return { type, description, flow: FLOWS[flow ?? ""] ?? flow, authorizationUrl, tokenUrl, scopes };
  }
  if (type === "mutualTLS") return void lose("Swagger 2.0 has no mutual TLS");
  const name = type === "apiKey" ? "Cookie" : "Authorization";
  lose(`Swagger 2.0 has no ${scheme.scheme ?? scheme.in ?? type} scheme, so this is a key in the header ${name}`);
  return { type: "apiKey", in: "header", name, description };
}
