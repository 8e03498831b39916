/** Reading a contract, whichever of its short and long forms was used. */

import type { Shape } from "@expounder/model";
import { adapterFor, findAdapter, type Schema, shapeOf } from "@expounder/runtime";
import { isObject } from "@expounder/values";
import type { Fields, ResponsePayload, Route } from "./route.js";

/** Where in a request something stands, in OpenAPI's words. */
export type Location = "path" | "query" | "header" | "body";

/** The parts of a request that are named strings, each with its location. */
export const FIELD_PARTS = [
  ["params", "path"],
  ["query", "query"],
  ["headers", "header"],
] as const;

export const PATH_PARAM: RegExp = /(?<!\\):([A-Za-z_$][\w$]*)/g;

/** A payload in its long form. */
export interface Body extends Omit<ResponsePayload, "schema" | "content"> {
  readonly content: ReadonlyMap<string, Schema>;
}

const UNDESCRIBED: Shape = {};

export function isRoute(value: unknown): value is Route {
  return isObject(value) && typeof value.method === "string" && typeof value.path === "string";
}

/** Such as `GET /shops/:shop`. */
export function nameOf({ method, path }: Route): string {
  return `${String(method).toUpperCase()} ${path}`;
}

export function paramNames(path: string): string[] {
  return [...path.matchAll(PATH_PARAM)].map(([, name]) => name as string);
}

/** Whether a path has nothing but text and `:name`. Wildcards, options and patterns differ by framework. */
export function isPlainPath(path: string): boolean {
  return !/[*?{}()]|::/.test(path);
}

export function schemasOf(fields: Fields | undefined): readonly Schema[] {
  return fields === undefined ? [] : Array.isArray(fields) ? fields : [fields as Schema];
}

export function shapeFor(schema: unknown): Shape {
  return shapeOf(adapterFor(schema), schema) ?? UNDESCRIBED;
}

export function bodyOf(payload: Schema | ResponsePayload | null): Body {
  const { schema, content, ...rest } = (
    typeof payload === "function" || findAdapter(payload) ? { schema: payload } : (payload ?? {})
  ) as ResponsePayload;
  const entries = Object.entries({ ...(schema && { "application/json": schema }), ...content });
  return { ...rest, content: new Map(entries.map(([type, each]) => [type.toLowerCase(), each])) };
}
