import type { InputOf, OutputOf, Schema } from "@expounder/runtime";
import type { Route } from "./route.js";

/** Has TypeScript write a type out, so that users' declarations need not name one of ours that is private. */
export type Flat<T> = { [Key in keyof T]: T[Key] } & {};

/** `T[Key]`, or `undefined` where there is no such key. */
export type Field<T, Key> = Key extends keyof T ? T[Key] : undefined;

type Side = "input" | "output";
type ValueOf<S, Of extends Side> = Of extends "input" ? InputOf<S> : OutputOf<S>;

type FieldsOf<F, Of extends Side> = F extends readonly [infer First, ...infer Rest]
  ? ValueOf<First, Of> & FieldsOf<Rest, Of>
  : F extends Schema
    ? ValueOf<F, Of>
    : unknown;

type PayloadOf<P, Of extends Side> = P extends Schema
  ? ValueOf<P, Of>
  : P extends { readonly schema: unknown } | { readonly content: unknown }
    ?
        | (P extends { readonly schema: infer S } ? ValueOf<S, Of> : never)
        | (P extends { readonly content: infer C } ? ValueOf<C[keyof C], Of> : never)
    : undefined;

type Before<Text, Stop extends string> = Text extends `${infer Start}${Stop}${string}` ? Start : Text;
type ParamName<Text> = Before<Before<Before<Before<Before<Before<Text, "/">, ".">, "-">, "{">, "}">, "(">;
type ParamNames<Path> = Path extends `${string}:${infer Rest}` ? ParamName<Rest> | ParamNames<Rest> : never;

/** A path's parameters, as the strings that they are without a schema. */
export type PathParams<Path, Except = never> = {
  [Name in Exclude<ParamNames<Path>, Except | `${string}?`> & string]: string;
};

export type PartOf<R, Part> = Field<Field<R, "request">, Part>;

type Params<Path, Decoded> = Flat<PathParams<Path, keyof Decoded> & Decoded>;

/**
 * The decoded values of a request to a route. A query, headers or body with no schema is `unknown`.
 *
 * @example
 * function createOrder({ params, body }: RequestOf<typeof postOrder>) {}
 */
export interface RequestOf<R extends Route> {
  readonly params: Params<R["path"], FieldsOf<PartOf<R, "params">, "output">>;
  readonly query: FieldsOf<PartOf<R, "query">, "output">;
  readonly headers: FieldsOf<PartOf<R, "headers">, "output">;
  readonly body: BodyOf<R, "output">;
}

export type BodyOf<R, Of extends Side> =
  PartOf<R, "body"> extends undefined ? unknown : PayloadOf<PartOf<R, "body">, Of>;

type Responses<R> = Field<R, "responses">;

/**
 * The body of one of a route's responses, or by default of any.
 *
 * @example
 * const order: ResponseOf<typeof postOrder, 201> = { id: 1 };
 */
export type ResponseOf<R extends Route, Status extends keyof Responses<R> = keyof Responses<R>> = [Status] extends [
  never,
]
  ? unknown
  : PayloadOf<Responses<R>[Status], "output">;
