import { groupBy, type Path, pathText } from "@expounder/values";
import { type Definition, LOST, mapChildren, type Node } from "./node.js";

export type Json = Record<string, unknown>;

export type Warn = (where: string, message: string) => void;

/** Rewrites one schema, whose children are done, for a format. */
export type Dialect = (schema: Json, lose: (message: string) => void) => Json;

/** Stands in a `$ref` until all definitions are known and can be named. */
class Link {
  target = "";
  schema: Json = {};
  readonly definition: Definition;

  constructor(definition: Definition) {
    this.definition = definition;
  }

  toJSON(): string {
    return this.target;
  }
}

function jsonText(value: unknown): string {
  return JSON.stringify(value, (_, each) => {
    if (typeof each === "bigint") return Number.isSafeInteger(Number(each)) ? Number(each) : String(each);
    return each instanceof Set ? [...each] : each;
  });
}

/** The named schemas of one document. */
export class Components {
  readonly #links = new Map<Definition, Link>();
  readonly #prefix: string;
  readonly #dialect: Dialect;
  readonly #warn: Warn;

  constructor(prefix: string, dialect: Dialect, warn: Warn) {
    this.#prefix = prefix;
    this.#dialect = dialect;
    this.#warn = warn;
  }

  /** A schema as it stands in the document. What it refers to joins the components. */
  write(node: Node, where: string, path: Path = []): Json {
    const lose = (message: string): void =>
      this.#warn(path.length > 0 ? `${where} at ${pathText(path)}` : where, message);
    const { [LOST]: losses = [], ...schema } = mapChildren(node, (child, steps) =>
      this.write(child, where, [...path, ...steps]),
    );
    for (const loss of losses as string[]) lose(loss);
    if (node.$ref) {
      schema.$ref = this.#links.get(node.$ref) ?? new Link(node.$ref);
      this.#links.set(node.$ref, schema.$ref as Link);
    }
    return this.#dialect(schema, lose);
  }

  /** Names the components, and gives what `build` makes with them as plain JSON. */
  finish<T>(build: (schemas: Record<string, Json>) => T): T {
    // Writing one may add others, which this loop then reaches too.
    for (const [{ name, schema }, link] of this.#links) link.schema = this.write(schema, `schema ${name}`);
    const classes = this.#equalClasses();
    const wanted = (links: readonly Link[]): string => (links[0] as Link).definition.name.replace(/[^\w.-]+/g, "_");
    const isInput = (links: readonly Link[]): boolean => links.every((link) => link.definition.side === "input");
    const outputs = new Set(classes.filter((links) => !isInput(links)).map(wanted));
    const schemas = new Map<string, Json>();
    for (const links of classes) {
      const stem = isInput(links) && outputs.has(wanted(links)) ? `${wanted(links)}Input` : wanted(links);
      let name = stem;
      for (let count = 2; schemas.has(name); count++) name = `${stem}${count}`;
      schemas.set(name, (links[0] as Link).schema);
      for (const link of links) link.target = this.#prefix + name;
    }
    return JSON.parse(jsonText(build(Object.fromEntries(schemas))));
  }

  /** Definitions of one name are equal if they read the same and refer to equal ones. Classes split until that holds. */
  #equalClasses(): Link[][] {
    const links = [...this.#links.values()];
    for (let count = 0; ; ) {
      const classes = [...groupBy(links, (link) => jsonText([link.definition.name, link.schema])).values()];
      if (classes.length === count) return classes;
      count = classes.length;
      for (const [index, members] of classes.entries()) for (const link of members) link.target = String(index);
    }
  }
}
