import { groupBy } from "@expounder/values";
import type { Route } from "../contract/route.js";
import type { Json } from "./components.js";
import type { Operation } from "./operation.js";

/** An OpenAPI or Swagger document. It is plain JSON data. */
export interface ApiDocument {
  [field: string]: unknown;
  info: { title: string; version: string; [field: string]: unknown };
  paths: Record<string, Record<string, Record<string, unknown>>>;
}

/** An empty list or object is left out of a document. */
export function filled<T extends object>(container: T): T | undefined {
  return Object.keys(container).length > 0 ? container : undefined;
}

export function pathsOf(operations: readonly Operation[], write: (operation: Operation) => unknown): Json {
  const entries = [...groupBy(operations, ({ path }) => path)].map(([path, members]) => [
    path,
    Object.fromEntries(members.map((operation) => [operation.route.method.toLowerCase(), write(operation)])),
  ]);
  return Object.fromEntries(entries);
}

/** What both formats write alike. */
export function commonFields({ tags, summary, description, operationId, deprecated, security }: Route): Json {
  return { tags, summary, description, operationId, deprecated, security };
}
