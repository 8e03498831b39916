import { DATA_KEYWORDS, isSchemaObject, pointerSteps, type SchemaObject } from "@expounder/json-schema";
import { isObject, type Path } from "@expounder/values";
import { type Draft, isRecent, namedDraft } from "../drafts.js";
import { publishedAt } from "../meta-schemas.js";
import { MAPS, subschemasOf } from "./subschemas.js";

/** A schema with an address of its own: a document, or a part of one that has an `$id`. */
export interface Resource {
  readonly uri: string;
  readonly draft: Draft;
  readonly root: unknown;
  /** The address under which its document was added. */
  readonly document: string;
  readonly path: Path;
  readonly anchors: Map<string, Located>;
  /** `$recursiveAnchor` is the dynamic anchor with no name. */
  readonly dynamicAnchors: Map<string, Located>;
}

/** A schema, and where it stands. `path` starts at its document. */
export interface Located {
  readonly node: unknown;
  readonly resource: Resource;
  readonly path: Path;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** A reference as an absolute address, and its fragment. */
export function split(reference: string, base: string): { uri: string; fragment: string } {
  const [, address = "", fragment = ""] = reference.match(/^([^#]*)#?(.*)$/s) ?? [];
  const uri = address === "" ? base : URL.canParse(address, base) ? new URL(address, base).href : address;
  return { uri, fragment: decoded(fragment) };
}

function idOf(node: SchemaObject, draft: Draft, isRoot: boolean): string | undefined {
  const id = draft === "4" ? (node.id ?? node.$id) : node.$id;
  // Up to draft 7, an `$id` does not move the base of a `$ref` beside it.
  const isIgnored = !isRoot && !isRecent(draft) && typeof node.$ref === "string" && !node.$ref.startsWith("#");
  return typeof id === "string" && !isIgnored ? id : undefined;
}

/** Knows schemas by their addresses and anchors. Of two with one name, the first keeps it. */
export class Registry {
  /** Two schemas have claimed one name. */
  hasClash = false;
  readonly #byUri = new Map<string, Resource>();
  readonly #byRoot = new Map<unknown, Resource>();

  has(uri: string): boolean {
    return this.#byUri.has(uri);
  }

  /** Adds a document that was read from `uri`, or gives one that is known another address. */
  add(root: unknown, uri: string, assumed: Draft): Located {
    const known = isObject(root) ? this.#byRoot.get(root) : undefined;
    const resource = known ?? this.#index(root, uri, namedDraft(root) ?? assumed);
    this.#byUri.set(uri, resource);
    return { node: root, resource, path: resource.path };
  }

  /** The schema one or more steps below another. */
  below({ resource, path }: Located, node: unknown, steps: Path): Located {
    return { node, resource: this.#byRoot.get(node) ?? resource, path: [...path, ...steps] };
  }

  /** Where a reference leads, if its document is known and has anything there. */
  resolve(reference: string, from: Resource): Located | undefined {
    const { uri, fragment } = split(reference, from.uri);
    const published = this.has(uri) ? undefined : publishedAt(uri);
    if (published) this.add(published, uri, from.draft);
    const resource = uri === from.uri ? from : this.#byUri.get(uri);
    if (!resource) return undefined;
    if (fragment !== "" && !fragment.startsWith("/")) return resource.anchors.get(fragment);
    let at: Located = { node: resource.root, resource, path: resource.path };
    for (const step of fragment === "/" ? [] : pointerSteps(fragment)) {
      const { node } = at;
      if (!isObject(node) || !Object.hasOwn(node, step)) return undefined;
      at = this.below(at, node[step], [Array.isArray(node) ? Number(step) : step]);
    }
    return isSchemaObject(at.node) || typeof at.node === "boolean" ? at : undefined;
  }

  #index(root: unknown, document: string, draft: Draft): Resource {
    const id = isSchemaObject(root) ? idOf(root, draft, true) : undefined;
    const top = this.#resourceAt({ root, uri: split(id ?? "", document).uri, draft, document, path: [] });
    const seen = new Set<unknown>();
    // Unknown keywords may hold schemas, as OpenAPI's `components` does, but their names count last.
    const [sure, unsure]: [Located[], Located[]] = [[{ node: root, resource: top, path: [] }], []];
    for (const queue of [sure, unsure]) {
      for (const found of queue) {
        const { node } = found;
        if (!isSchemaObject(node) || seen.has(node)) continue;
        seen.add(node);
        const { resource, path } = this.#named(found, node);
        for (const [steps, child] of subschemasOf(node))
          queue.push({ node: child, resource, path: [...path, ...steps] });
        for (const [key, child] of Object.entries(node)) {
          if (!isSchemaObject(child) || MAPS.has(key) || DATA_KEYWORDS.has(key)) continue;
          unsure.push({ node: child, resource, path: [...path, key] });
        }
      }
    }
    return top;
  }

  #resourceAt(facts: Omit<Resource, "anchors" | "dynamicAnchors">): Resource {
    const resource = { ...facts, anchors: new Map(), dynamicAnchors: new Map() };
    if (isObject(facts.root)) this.#byRoot.set(facts.root, resource);
    this.#claim(this.#byUri, facts.uri, resource);
    return resource;
  }

  #claim<T>(names: Map<string, T>, name: string, bearer: T): void {
    if (names.has(name)) this.hasClash = true;
    else names.set(name, bearer);
  }

  /** Notes a schema's `$id` and anchors. */
  #named({ resource: outer, path }: Located, node: SchemaObject): Located {
    const isRoot = node === outer.root;
    const { uri, fragment } = split(idOf(node, outer.draft, isRoot) ?? "", outer.uri);
    const draft = namedDraft(node) ?? outer.draft;
    const resource = isRoot || uri === outer.uri ? outer : this.#resourceAt({ ...outer, root: node, uri, draft, path });
    const at = { node, resource, path };
    for (const name of new Set([fragment, node.$anchor, node.$dynamicAnchor])) {
      if (typeof name === "string" && name !== "") this.#claim(resource.anchors, name, at);
    }
    if (typeof node.$dynamicAnchor === "string") resource.dynamicAnchors.set(node.$dynamicAnchor, at);
    if (node.$recursiveAnchor === true && node === resource.root) resource.dynamicAnchors.set("", at);
    return at;
  }
}
