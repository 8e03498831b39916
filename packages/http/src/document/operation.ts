import type { Location } from "../contract/parts.js";
import type { Example, Route } from "../contract/route.js";
import type { Node } from "./node.js";
import type { Property } from "./properties.js";

export type Examples = Readonly<Record<string, Example>>;

export interface Parameter extends Property {
  readonly in: Exclude<Location, "body">;
  readonly examples: Examples;
}

export interface Content {
  readonly description?: string;
  readonly content: ReadonlyMap<string, Node>;
  readonly examples: Examples;
}

export interface Answer extends Content {
  readonly status: string;
  readonly headers: readonly Property[];
}

export interface Operation {
  readonly route: Route;
  /** Such as `GET /shops/:shop`. */
  readonly name: string;
  /** Such as `/shops/{shop}`. */
  readonly path: string;
  readonly parameters: readonly Parameter[];
  readonly body?: Content & { readonly required: boolean };
  readonly responses: readonly Answer[];
}
