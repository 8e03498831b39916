import type { Schema } from "@expounder/runtime";

type UpperMethod = "GET" | "HEAD" | "POST" | "PUT" | "PATCH" | "DELETE" | "OPTIONS" | "TRACE";

/** An HTTP method, in either letter case. */
export type Method = UpperMethod | Lowercase<UpperMethod>;

/** A named example. */
export interface Example {
  readonly value: unknown;
  readonly summary?: string;
  readonly description?: string;
}

/** A body with more to say than one JSON schema. */
export interface Payload {
  readonly description?: string;
  /** The schema of `application/json`. */
  readonly schema?: Schema;
  /** A schema for each content type, such as `"multipart/form-data"` or `"image/*"`. */
  readonly content?: Readonly<Record<string, Schema>>;
  readonly examples?: Readonly<Record<string, Example>>;
}

/** A response with more to say than one JSON schema. */
export interface ResponsePayload extends Payload {
  /** An object schema of the response's headers. */
  readonly headers?: Schema;
}

/** An object schema of named strings. Several all apply, as when a group adds its own. */
export type Fields = Schema | readonly Schema[];

/** The schemas of a request's parts. A part with no schema is not checked. */
export interface RequestSchemas {
  readonly params?: Fields;
  readonly query?: Fields;
  readonly headers?: Fields;
  /** A bare schema stands for `application/json`. */
  readonly body?: Schema | Payload;
}

/** A named example of a whole exchange. Swagger UI offers each part under that name. */
export interface RouteExample {
  readonly summary?: string;
  readonly description?: string;
  readonly params?: Readonly<Record<string, unknown>>;
  readonly query?: Readonly<Record<string, unknown>>;
  readonly headers?: Readonly<Record<string, unknown>>;
  readonly body?: unknown;
  readonly responses?: { readonly [status: number | string]: unknown };
}

/** Alternatives, each naming security schemes with their scopes. An empty list makes a route public. */
export type Security = readonly Readonly<Record<string, readonly string[]>>[];

/** What a group can hand down to its routes. */
export interface RouteDefaults {
  readonly request?: RequestSchemas;
  /** By status, range (`"4XX"`) or `"default"`. `null` is a response with no body. */
  readonly responses?: { readonly [status: number | string]: Schema | ResponsePayload | null };
  readonly tags?: readonly string[];
  readonly security?: Security;
  readonly deprecated?: boolean;
  /** Leaves the route out of every document. It is validated all the same. */
  readonly hidden?: boolean;
  /** The ids of the APIs that the route belongs to. */
  readonly apis?: readonly string[];
  /** Raw OpenAPI 3.1, merged into the operation. */
  readonly openapi?: Readonly<Record<string, unknown>>;
  /** Raw Swagger 2.0, merged into the operation. */
  readonly swagger?: Readonly<Record<string, unknown>>;
}

/** The contract of one route. */
export interface Route extends RouteDefaults {
  readonly method: Method;
  /** Such as `/shops/:shop`. */
  readonly path: string;
  readonly summary?: string;
  readonly description?: string;
  readonly operationId?: string;
  readonly examples?: Readonly<Record<string, RouteExample>>;
}

/** A route, or lists and records of routes, to any depth. */
export type Routes = Route | readonly Routes[] | { readonly [name: string]: Routes };
