import { cached, isObject } from "@expounder/values";
import { asWritten, compilePattern, isSchemaObject, pointerSteps, type SchemaObject } from "./keywords.js";

// Relative identifiers need some base to be resolved against. Nothing is ever fetched from it.
const NO_BASE = "https://schema.invalid/";
const SCHEMA_MAPS = ["properties", "patternProperties", "definitions", "$defs", "dependencies", "dependentSchemas"];
/** Keywords whose values are data, in which a `$ref` or an `$id` means nothing. */
export const DATA_KEYWORDS: ReadonlySet<string> = new Set(["enum", "const", "default", "examples"]);

function absolute(reference: string, base: string): string {
  const uri = reference.startsWith("#") ? base.replace(/#.*/, "") + reference : tryUrl(reference, base);
  return decode(uri).replace(/#\/?$/, "");
}

function tryUrl(reference: string, base: string): string {
  return URL.canParse(reference, base) ? new URL(reference, base).href : reference;
}

function decode(uri: string): string {
  try {
    return decodeURIComponent(uri);
  } catch {
    return uri;
  }
}

/** A JSON Schema together with those it refers to: it resolves references and knows schemas' names. */
export class SchemaDocument {
  readonly root: unknown;
  readonly #byUri = new Map<string, unknown>();
  readonly #links = new Map<string, unknown>();
  readonly #bases = new Map<object, string>();
  readonly #names = new Map<unknown, string>();
  readonly #dynamicAnchors = new Map<string, SchemaObject>();
  readonly #targets = new Map<SchemaObject, unknown[]>();
  readonly #patterns = new Map<string, RegExp | null>();

  constructor(root: unknown, id = "") {
    this.root = root;
    this.add(root, id);
  }

  /** Adds a schema that references may lead to. */
  add(schema: unknown, id: string): void {
    const base = absolute(id, NO_BASE);
    if (!this.#byUri.has(base)) this.#byUri.set(base, schema);
    const queue: [unknown, string][] = [[schema, base]];
    for (const [node, outerBase] of queue) {
      if (!isObject(node) || this.#bases.has(node)) continue;
      const ownBase = this.#index(node, outerBase, node === schema && id !== "");
      for (const [keyword, value] of Object.entries(node)) {
        if (!isObject(value) || DATA_KEYWORDS.has(keyword)) continue;
        if (!SCHEMA_MAPS.includes(keyword)) queue.push([value, ownBase]);
        else {
          for (const [name, member] of Object.entries(value)) {
            if (isObject(member) && keyword.includes("def")) this.#names.set(member, name);
            queue.push([member, ownBase]);
          }
        }
      }
    }
  }

  /** States where a reference leads, for targets whose own document is not at hand. */
  link(uri: string, target: unknown): void {
    this.#links.set(absolute(uri, NO_BASE), target);
    const name = uri.match(/([^/#]+?)(\.schema)?(\.json|\.ya?ml)?#?$/)?.[1];
    if (name && isObject(target) && !this.#bases.has(target)) this.#names.set(target, decode(name));
  }

  /** The schemas that a schema's references lead to. One that cannot be resolved gives `undefined`. */
  targets(schema: SchemaObject): readonly unknown[] {
    const { $ref, $dynamicRef, $recursiveRef } = schema;
    if ($ref === undefined && $dynamicRef === undefined && $recursiveRef === undefined) return [];
    return cached(this.#targets, schema, () => {
      const found: unknown[] = [];
      if (typeof $ref === "string") found.push(this.#resolve($ref, schema));
      for (const reference of [$dynamicRef, $recursiveRef]) {
        if (typeof reference !== "string") continue;
        // The outermost dynamic anchor wins, and the root document is the first to be indexed.
        found.push(this.#dynamicAnchors.get(reference.replace(/^.*#/, "")) ?? this.#resolve(reference, schema));
      }
      return found;
    });
  }

  /** A definition's key, the last part of an identifier, or a short title. */
  nameOf(schema: SchemaObject): string | undefined {
    const { $id, title } = asWritten(schema);
    const fromId = typeof $id === "string" ? $id.match(/([^/#:]+?)(\.schema)?(\.json|\.ya?ml)?#?$/)?.[1] : undefined;
    const fromTitle = schema === this.root && typeof title === "string" && title.length <= 40 ? title : undefined;
    const isPointer = typeof $id === "string" && $id.includes("#/");
    const name = this.#names.get(schema) ?? fromTitle ?? (isPointer ? undefined : fromId);
    // zod and TypeBox make up such names.
    return /^(schema$|__schema|T\d+$)/.test(name ?? "") ? undefined : name;
  }

  /** A compiled pattern, or `null` if only some other engine can read it. */
  pattern(source: string): RegExp | null {
    return cached(this.#patterns, source, () => {
      try {
        return compilePattern(source);
      } catch {
        return null;
      }
    });
  }

  #index(node: SchemaObject, outerBase: string, isIdKnown: boolean): string {
    const id = node.$id ?? node.id;
    const uri = typeof id === "string" && !isIdKnown ? absolute(id, outerBase) : outerBase;
    const base = uri.replace(/#.*/, "");
    this.#bases.set(node, base);
    if (typeof id === "string" && !this.#byUri.has(uri) && !uri.includes("#/")) this.#byUri.set(uri, node);
    for (const anchor of [node.$anchor, node.$dynamicAnchor]) {
      if (typeof anchor === "string") this.#byUri.set(`${base}#${anchor}`, node);
    }
    const dynamic = node.$recursiveAnchor === true ? "" : node.$dynamicAnchor;
    if (typeof dynamic === "string" && !this.#dynamicAnchors.has(dynamic)) this.#dynamicAnchors.set(dynamic, node);
    return base;
  }

  #resolve(reference: string, from: SchemaObject): unknown {
    const uri = absolute(reference, this.#bases.get(from) ?? NO_BASE);
    const known = this.#byUri.get(uri);
    if (known !== undefined) return known;
    const hash = uri.indexOf("#/");
    if (hash < 0) return this.#links.get(uri);
    let node = this.#byUri.get(uri.slice(0, hash));
    for (const step of pointerSteps(uri.slice(hash + 1))) node = isObject(node) ? node[step] : undefined;
    return isSchemaObject(node) || typeof node === "boolean" ? node : this.#links.get(uri);
  }
}
