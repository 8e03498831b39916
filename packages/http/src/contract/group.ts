import { isObject, literal } from "@expounder/values";
import { checkRoute, checkSchemas, DEFAULTS } from "./check-route.js";
import { type Check, checkFields } from "./field-checks.js";
import { merge } from "./merge.js";
import { FIELD_PARTS, isRoute, schemasOf } from "./parts.js";
import type { Route, RouteDefaults, Routes } from "./route.js";
import type { Field, Flat } from "./typed.js";

/** What the routes of a group share. */
export interface Group extends RouteDefaults {
  /** Goes before each route's path. It may have parameters. */
  readonly prefix?: string;
}

type List<F> = F extends readonly unknown[] ? F : F extends undefined ? [] : [F];
type Over<Base, Own> = Flat<
  Omit<Base extends undefined ? unknown : Base, keyof Own> & (Own extends undefined ? unknown : Own)
>;
type Both<Base, Own> = Base extends undefined
  ? Own
  : Own extends undefined
    ? Base
    : readonly [...List<Base>, ...List<Own>];

type JoinedRequest<Base, Own> = {
  readonly [Part in "params" | "query" | "headers"]: Both<Field<Base, Part>, Field<Own, Part>>;
} & { readonly body: Field<Own, "body"> extends undefined ? Field<Base, "body"> : Field<Own, "body"> };

type JoinedPath<Prefix, Path extends string> = Prefix extends `${infer Start}/`
  ? JoinedPath<Start, Path>
  : Prefix extends "" | undefined
    ? Path
    : `${Prefix & string}${Path extends "/" ? "" : Path}`;

/** Routes as a group gives them back. */
export type Grouped<G, R> = R extends Route
  ? Flat<
      Omit<Over<Omit<G, "prefix">, R>, "path" | "request" | "responses"> & {
        readonly path: JoinedPath<Field<G, "prefix">, R["path"]>;
        readonly request: JoinedRequest<Field<G, "request">, Field<R, "request">>;
        readonly responses: Over<Field<G, "responses">, Field<R, "responses">>;
      }
    >
  : { readonly [Name in keyof R]: Grouped<G, R[Name]> };

const PREFIX: Check = [(value) => typeof value === "string" && /^(\/\S*)?$/.test(value), 'written like "/shops/:shop"'];

/**
 * Gives routes a prefix and defaults, and gives them back in the same list or record. Groups nest.
 * Tags, responses, raw OpenAPI and the schemas of params, query and headers add up. Otherwise the route wins.
 *
 * @example
 * const admin = group({ prefix: "/admin", security: [{ bearer: [] }] }, { listUsers, removeUser });
 * admin.listUsers.path; // "/admin/users"
 */
export function group<const G extends Group, const R extends Routes>(defaults: G, routes: R): Grouped<G, R> {
  checkFields("A group", defaults, { prefix: PREFIX, ...DEFAULTS });
  checkSchemas("A group", defaults);
  return mapRoutes(routes, (route) => join(defaults, route)) as Grouped<G, R>;
}

/** The routes in nested lists and records, each once. */
export function listRoutes(routes: Routes): Route[] {
  const found = new Set<Route>();
  mapRoutes(routes, (route) => found.add(route));
  return [...found];
}

function mapRoutes(routes: unknown, change: (route: Route) => unknown): unknown {
  if (isRoute(routes)) {
    checkRoute(routes);
    return change(routes);
  }
  if (Array.isArray(routes)) return routes.map((each) => mapRoutes(each, change));
  if (!isObject(routes) || "~standard" in routes) {
    throw new TypeError(`Expected a route, or a list or record of routes, but found ${literal(routes)}.`);
  }
  return Object.fromEntries(Object.entries(routes).map(([name, each]) => [name, mapRoutes(each, change)]));
}

function join({ prefix = "", ...defaults }: Group, route: Route): Route {
  const start = prefix.replace(/\/+$/, "");
  const request = { ...defaults.request, ...defined(route.request ?? {}) };
  for (const [part] of FIELD_PARTS) {
    const [shared, own] = [defaults.request?.[part], route.request?.[part]];
    if (shared && own) request[part] = [...schemasOf(shared), ...schemasOf(own)];
  }
  const added = (["tags", "openapi", "swagger"] as const).map((name) => [name, merge(defaults[name], route[name])]);
  return {
    ...defaults,
    ...defined(route),
    ...defined(Object.fromEntries(added)),
    path: start && route.path === "/" ? start : start + route.path,
    request,
    responses: { ...defaults.responses, ...route.responses },
  };
}

function defined<T extends object>(fields: T): T {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;
}
