import { unknownName } from "@expounder/printer";
import { groupBy, literal } from "@expounder/values";
import { checkFinishedRoute } from "../contract/check-route.js";
import { listRoutes } from "../contract/group.js";
import { isPlainPath, nameOf, PATH_PARAM } from "../contract/parts.js";
import type { Route, Routes } from "../contract/route.js";
import type { Warn } from "./components.js";
import type { ApiInfo } from "./info.js";

/** The routes of one document. Throws where they would make it invalid. */
export function chooseRoutes(routes: Routes, info: ApiInfo, warn: Warn): Route[] {
  const all = listRoutes(routes);
  const ids = [...new Set(all.flatMap((route) => route.apis ?? []))];
  const { id } = info;
  if (id !== undefined && !ids.includes(id)) {
    throw ids.length > 0 ? unknownName("API", id, ids) : new TypeError(`No route has apis: [${literal(id)}].`);
  }
  const shown = all.filter((route) => !route.hidden && (id === undefined || route.apis?.includes(id)));
  for (const route of shown) {
    checkFinishedRoute(route);
    if (!isPlainPath(route.path))
      warn(nameOf(route), "a path with a wildcard, an option or a pattern cannot be documented");
  }
  const chosen = shown.filter(({ path }) => isPlainPath(path));
  const template = ({ path }: Route): string => path.replace(PATH_PARAM, ":");
  refuseTwins(chosen, (route) => nameOf({ ...route, path: template(route) }), "are the same route");
  refuseTwins(chosen, (route) => route.operationId ?? route, "have the same operationId");
  for (const [first, ...others] of groupBy(chosen, template).values()) {
    const other = others.find(({ path }) => path !== first?.path);
    if (other) warn(nameOf(other), `a path should have the same parameter names each time, as in ${first?.path}`);
  }
  checkSecurity(chosen, info);
  return chosen;
}

function refuseTwins(routes: readonly Route[], keyOf: (route: Route) => unknown, complaint: string): void {
  for (const [first, second] of groupBy(routes, keyOf).values()) {
    if (first && second) throw new TypeError(`${nameOf(first)} and ${nameOf(second)} ${complaint}.`);
  }
}

function checkSecurity(routes: readonly Route[], { security, securitySchemes = {} }: ApiInfo): void {
  const users = [["The API", security] as const, ...routes.map((route) => [nameOf(route), route.security] as const)];
  for (const [user, requirements = []] of users) {
    const unknown = requirements.flatMap(Object.keys).find((name) => !Object.hasOwn(securitySchemes, name));
    if (unknown !== undefined) {
      throw new TypeError(`${user} uses the security scheme ${literal(unknown)}. Describe it in info.securitySchemes.`);
    }
  }
}
