import type { Definition, Node, Side } from "./node.js";

/** Makes each named or recursive schema of one source a definition, and leaves the rest in place. */
export class Definitions<Source> {
  readonly #known = new Map<Source, { definition: Definition; isReferred: boolean }>();
  readonly #side: Side;
  readonly #unnamed: string;

  /** `unnamed` is what to call a schema that needs a name and has none. */
  constructor(side: Side, unnamed: string) {
    this.#side = side;
    this.#unnamed = unnamed;
  }

  nodeFor(source: Source, name: string | undefined, convert: () => Node): Node {
    const known = this.#known.get(source);
    if (known) {
      known.isReferred = true;
      return { $ref: known.definition };
    }
    const definition: Definition = { name: name ?? this.#unnamed, side: this.#side, schema: {} };
    const entry = { definition, isReferred: name !== undefined };
    this.#known.set(source, entry);
    definition.schema = convert();
    if (entry.isReferred) return { $ref: definition };
    this.#known.delete(source);
    return definition.schema;
  }
}
