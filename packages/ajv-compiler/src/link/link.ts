import { EVALUATES_MATCHES, isSchemaObject, type SchemaObject, WRITTEN } from "@expounder/json-schema";
import { cached, type Path, writeKey } from "@expounder/values";
import { type Draft, isRecent } from "../drafts.js";
import { type Copy, inOneDialect, mendProtoKey, SINCE_2019 } from "./dialect.js";
import { ANNEX, type Linked, type Missing } from "./linked.js";
import { mendMapping, mendNullable } from "./openapi.js";
import { type Located, type Registry, type Resource, split } from "./registry.js";
import { entering, type Scope, scopeOf } from "./scope.js";
import { HOLDERS, MAPS } from "./subschemas.js";

/** A schema is copied for each dynamic scope, and those can multiply. */
const MOST_COPIES = 1_000_000;

const pointerStep = (step: string): string => encodeURIComponent(step.replaceAll("~", "~0").replaceAll("/", "~1"));

/** What reports call a schema: its key among definitions, else its file. */
function nameOf({ path, resource }: Located): string | undefined {
  if (path.length === 0) return resource.uri.match(/([^/:]+?)(\.schema)?(\.json|\.ya?ml)?$/)?.[1];
  return /^(\$defs|definitions|schemas)$/.test(String(path.at(-2))) ? String(path.at(-1)) : undefined;
}

class Linker implements Linked {
  readonly root: Copy = {};
  readonly annex: unknown[] = [];
  readonly targets = new Map<string, Copy | boolean>();
  readonly origins = new Map<Copy, Located>();
  readonly missing: Missing[] = [];
  isRecent = false;
  isMended = false;
  readonly #registry: Registry;
  readonly #top: Resource;
  readonly #definitions: Record<string, Copy> = {};
  readonly #waiting: (() => void)[] = [];

  constructor(start: Located, registry: Registry) {
    [this.#registry, this.#top] = [registry, start.resource];
    const scope = entering(scopeOf(new Map()), start.resource);
    if (start.path.length > 0 || !isSchemaObject(start.node)) this.root.$ref = this.#pointerTo(start, scope);
    else {
      scope.pointers.set(start.node, "#");
      this.targets.set("#", this.root);
      this.#fill(this.root, start, scope);
    }
    // A queue, since a chain of references may be longer than the stack is deep.
    for (const fill of this.#waiting) fill();
    Object.assign(this.root, this.#definitions, { [ANNEX]: this.annex });
    this.isMended ||= registry.hasClash;
  }

  #pointerTo(at: Located, outer: Scope): string {
    const scope = entering(outer, at.resource);
    return cached(scope.pointers, at.node, () => {
      const copy: Copy | boolean = typeof at.node === "boolean" ? at.node : {};
      const pointer = this.#place(copy, at);
      this.targets.set(pointer, copy);
      if (typeof copy === "object") this.#waiting.push(() => this.#fill(copy, at, scope));
      return pointer;
    });
  }

  /** A definition of the root stays where it was, so that Ajv's errors name the same `schemaPath`. */
  #place(copy: Copy | boolean, at: Located): string {
    const [keyword, name] = [String(at.path[0]), nameOf(at)];
    if (name === undefined) return `#/${ANNEX}/${this.annex.push(copy) - 1}`;
    const pointer = `#/${keyword}/${pointerStep(name)}`;
    if (
      at.resource.document !== this.#top.document ||
      at.path.length !== 2 ||
      !MAPS.has(keyword) ||
      this.targets.has(pointer)
    ) {
      return `#/${ANNEX}/${this.annex.push({ $defs: { [name]: copy } }) - 1}/$defs/${pointerStep(name)}`;
    }
    this.#definitions[keyword] ??= {};
    writeKey(this.#definitions[keyword], name, copy);
    return pointer;
  }

  #fill(copy: Copy, at: Located, outer: Scope): Copy {
    if (this.origins.set(copy, at).size > MOST_COPIES) throw new Error(`it has more than ${MOST_COPIES} parts`);
    const [written, { resource }] = [at.node as SchemaObject, at];
    const scope = entering(outer, resource);
    const inner = (node: unknown, ...steps: Path): unknown =>
      isSchemaObject(node) ? this.#fill({}, this.#registry.below(at, node, steps), scope) : node;
    Object.defineProperties(copy, {
      [WRITTEN]: { value: written },
      [EVALUATES_MATCHES]: { value: resource.draft !== "2019-09" },
    });
    inOneDialect(written, resource.draft, copy);
    for (const [keyword, value] of Object.entries(copy)) {
      if (MAPS.has(keyword) && isSchemaObject(value)) {
        copy[keyword] = Object.fromEntries(
          Object.entries(value).map(([key, each]) => [key, inner(each, keyword, key)]),
        );
      } else if (HOLDERS.has(keyword)) {
        copy[keyword] = Array.isArray(value) ? value.map((each, i) => inner(each, keyword, i)) : inner(value, keyword);
      }
      this.isRecent ||= SINCE_2019.test(keyword);
      // Ajv's account of what is evaluated can also crash on a pattern's keys, with nothing that asks for it.
      this.isMended ||=
        keyword.startsWith("unevaluated") || (keyword === "patternProperties" && isRecent(resource.draft));
    }
    const [first, ...others] = this.#references(at, scope);
    if (first !== undefined) copy.$ref = first;
    if (others.length > 0) copy.allOf = [others.map(($ref) => ({ $ref })), copy.allOf ?? []].flat();
    const find = (reference: string): unknown => this.#registry.resolve(reference, resource)?.node;
    const mends = [mendProtoKey(copy), mendMapping(copy, written, find), mendNullable(copy)];
    const startsAtReference = at.path.length > 0 && written === resource.root && first !== undefined;
    this.isMended ||= mends.includes(true) || startsAtReference || resource.draft !== this.#top.draft;
    return copy;
  }

  #references({ node, resource, path }: Located, scope: Scope): string[] {
    return referringKeywords(resource.draft).flatMap((keyword) => {
      const written = (node as SchemaObject)[keyword];
      if (typeof written !== "string") return [];
      const { uri, fragment } = split(written, resource.uri);
      const target = this.#registry.resolve(written, resource);
      if (!target) {
        const needed = this.#registry.has(uri) ? undefined : uri;
        this.missing.push({ written, uri: needed, document: resource.document, path: [...path, keyword] });
        return [];
      }
      // A dynamic reference is an ordinary one, unless it first leads to a dynamic anchor of that name.
      const mayMove = keyword !== "$ref" && (keyword === "$recursiveRef") === (fragment === "");
      const moves = mayMove && target.resource.dynamicAnchors.get(fragment)?.node === target.node;
      this.isMended ||= keyword !== "$ref";
      return this.#pointerTo((moves && scope.anchors.get(fragment)) || target, scope);
    });
  }
}

const referringKeywords = (draft: Draft): string[] =>
  isRecent(draft) ? ["$ref", "$dynamicRef", "$recursiveRef"] : ["$ref"];

/**
 * Resolves every reference that a schema reaches. What a dynamic one leads to depends only on the
 * resources passed on the way, so each schema is copied once for each such scope.
 */
export function link(start: Located, registry: Registry): Linked {
  return new Linker(start, registry);
}
