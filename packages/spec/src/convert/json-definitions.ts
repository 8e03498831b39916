import type { Node } from "../model/node.js";
import type { Json } from "./json-keywords.js";

/** The named parts of one JSON Schema document. */
export class Definitions {
  readonly #schemas = new Map<string, Json>();
  readonly #pointers = new Map<Node, string>();
  readonly #isCurrentDraft: boolean;
  readonly #home: string;

  constructor(isCurrentDraft: boolean) {
    this.#isCurrentDraft = isCurrentDraft;
    this.#home = isCurrentDraft ? "$defs" : "definitions";
  }

  /** A `$ref` to a spec's definition, which `body` writes the first time. */
  refer(node: Node, name: string, body: (pointer: string) => Json): Json {
    let pointer = this.#pointers.get(node);
    if (pointer === undefined) {
      // Two registries, or two definitions in turn, may use one name.
      let key = name;
      for (let count = 2; this.#schemas.has(key); count++) key = `${name}-${count}`;
      pointer = `#/${this.#home}/${encodeURIComponent(key.replaceAll("~", "~0").replaceAll("/", "~1"))}`;
      this.#pointers.set(node, pointer);
      this.#schemas.set(key, {});
      this.#schemas.set(key, body(pointer));
    }
    return { $ref: pointer };
  }

  /** Another document as a part of this one. Its references start from its own root, which becomes a definition. */
  embed(node: Node, name: string, { $schema: _, $id: __, ...body }: Json): Json {
    const text = JSON.stringify(body);
    if (!text.includes('"$ref":"#')) return JSON.parse(text);
    const root = this.refer(node, name, (pointer) =>
      JSON.parse(text.replaceAll('"$ref":"#', () => `"$ref":"${pointer}`)),
    );
    // A named schema's root is only a reference to its own definition.
    const { $ref, $defs: _defs, definitions: _definitions, ...own } = body;
    const isAlias = typeof $ref === "string" && $ref.startsWith("#/") && Object.keys(own).length === 0;
    return isAlias ? { $ref: root.$ref + $ref.slice(1) } : root;
  }

  /** A schema with more keywords. Older drafts ignore whatever stands beside a `$ref`. */
  extend(schema: Json, more: Json): Json {
    const isHidden = "$ref" in schema && !this.#isCurrentDraft && Object.keys(more).length > 0;
    return isHidden ? { allOf: [schema], ...more } : { ...schema, ...more };
  }

  attachTo(root: Json): Json {
    return this.#schemas.size > 0 ? this.extend(root, { [this.#home]: Object.fromEntries(this.#schemas) }) : root;
  }
}
