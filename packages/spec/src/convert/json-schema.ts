import { copyData, isObject, literal, pathText } from "@expounder/values";
import type { FormOf, Node } from "../model/node.js";
import { resolve, traitsOf } from "../model/structure.js";
import type { StandardProps } from "../model/types.js";
import { programOf } from "../sequence/program.js";
import { Definitions } from "./json-definitions.js";
import {
  allOf,
  anyOf,
  countKeywords,
  groupKeywords,
  isJson,
  type Json,
  type Layout,
  layoutsOf,
  ruleKeywords,
} from "./json-keywords.js";

export interface JsonSchemaOptions {
  /** `"draft-2020-12"`, `"draft-07"` or `"openapi-3.0"`. Default: the first. */
  readonly target?: string;
  /** Whether to describe what the spec accepts or what it gives. Default: `"input"`. */
  readonly io?: "input" | "output";
  /** What becomes of a predicate, a date and the like: an error, a schema that allows more, or a function's answer. Default: `"throw"`. */
  readonly unrepresentable?: "throw" | "any" | ((what: string) => Record<string, unknown>);
}

const DIALECTS = new Map([
  ["draft-2020-12", "https://json-schema.org/draft/2020-12/schema"],
  ["draft-07", "http://json-schema.org/draft-07/schema#"],
  ["openapi-3.0", undefined],
]);

const JSON_TYPES = ["string", "number", "integer", "boolean"];

export function jsonSchemaOf(node: Node, options: JsonSchemaOptions): Json {
  const { target = "draft-2020-12", io = "input", unrepresentable = "throw" } = options;
  if (!DIALECTS.has(target)) {
    throw new TypeError(
      `There is no JSON Schema target ${literal(target)}. Use one of: ${[...DIALECTS.keys()].join(", ")}.`,
    );
  }
  const writer = new Writer({ target, io, unrepresentable });
  const root = writer.write(node, []);
  const $schema = DIALECTS.get(target);
  return { ...($schema && { $schema }), ...writer.definitions.attachTo(root) };
}

type Trail = readonly unknown[];

class Writer {
  readonly definitions: Definitions;
  readonly #options: Required<JsonSchemaOptions>;
  readonly #isOpenApi: boolean;
  readonly #isCurrent: boolean;
  readonly #open = new Set<Node>();

  constructor(options: Required<JsonSchemaOptions>) {
    this.#options = options;
    this.#isOpenApi = options.target === "openapi-3.0";
    this.#isCurrent = options.target === "draft-2020-12";
    this.definitions = new Definitions(this.#isCurrent);
  }

  write(node: Node, trail: Trail): Json {
    const { form } = node;
    switch (form.op) {
      case "scalar": {
        if (!JSON_TYPES.includes(form.type)) return form.type === "any" ? {} : this.#cannot(`s.${form.type}`, trail);
        const rules = form.rules.map(
          (rule) => ruleKeywords(rule, this.#isOpenApi) ?? this.#cannot("a pattern with flags", trail),
        );
        return Object.assign({ type: form.type }, ...rules);
      }
      case "set":
        return this.#constants(form.values, trail);
      case "pred":
      case "conformer":
        return this.#cannot(`the ${form.check.instanceOf ? "class" : "function"} ${literal(form.check.name)}`, trail);
      case "fspec":
        return this.#cannot("a function", trail);
      case "foreign":
        return this.#foreign(node, form, trail);
      case "note":
        return form.name === undefined
          ? this.#note(form, trail)
          : this.definitions.refer(node, form.name, () => this.#note(form, trail));
      case "ref":
        return this.write(resolve(form), trail);
      case "nested":
        return this.write(form.node, trail);
      case "nilable":
        return anyOf([
          this.write(form.node, trail),
          this.#isOpenApi ? { type: "string", nullable: true, enum: [null] } : { type: "null" },
        ]);
      case "and":
        return allOf(this.#onThisSide(form.nodes).map((part) => this.write(part, trail)));
      case "or":
        return anyOf(form.parts.map(([, branch]) => this.write(branch, trail)));
      case "multi":
        return this.#multi(node, form, trail);
      case "keys":
        return this.#object(form, trail);
      case "collOf": {
        if (form.kind === "set") return this.#cannot("a Set", trail);
        const items = this.write(form.node, [...trail, 0]);
        return {
          type: "array",
          items,
          ...countKeywords(form.count, "Items"),
          ...(form.distinct && { uniqueItems: true }),
        };
      }
      case "mapOf":
        return form.kind === "map" ? this.#cannot("a Map", trail) : this.#record(form, trail);
      case "tuple":
        return this.#array({ prefix: form.nodes, rest: [] }, trail);
      default: {
        // This refuses a grammar that holds itself, on which `layoutsOf` would not end.
        programOf(node);
        const layouts = layoutsOf(node);
        if (!layouts)
          return {
            ...this.#cannot("a sequence with a constraint, or that repeats more than its last element", trail),
            type: "array",
          };
        return anyOf(layouts.map((layout) => this.#array(layout, trail)));
      }
    }
  }

  #cannot(what: string, trail: Trail): Json {
    const { unrepresentable } = this.#options;
    if (unrepresentable !== "throw") return unrepresentable === "any" ? {} : unrepresentable(what);
    const where = trail.length > 0 ? ` at ${pathText(trail)}` : "";
    throw new TypeError(
      `JSON Schema cannot express ${what}${where}. State it with s.meta(spec, { jsonSchema }), or pass { unrepresentable: "any" }.`,
    );
  }

  #constants(values: readonly unknown[], trail: Trail): Json {
    if (!values.every(isJson)) return this.#cannot("a constant that is not JSON", trail);
    if (values.length === 0) return anyOf([]);
    return values.length === 1 && !this.#isOpenApi ? { const: copyData(values[0]) } : { enum: copyData(values) };
  }

  /** What is accepted is said before the first conformer, and what is given after the last. */
  #onThisSide(nodes: readonly Node[]): readonly Node[] {
    const converts = (part: Node): boolean => part.form.op !== "foreign" && traitsOf(part).converts;
    if (!nodes.some(converts)) return nodes;
    if (this.#options.io === "input") return nodes.slice(0, nodes.findIndex(converts) + 1);
    const side = nodes.slice(nodes.findLastIndex(converts));
    return side.length > 1 ? side.filter(({ form }) => form.op !== "conformer") : side;
  }

  #note({ node, meta }: FormOf<"note">, trail: Trail): Json {
    const examples = meta.examples?.filter(isJson) ?? [];
    const annotations = {
      ...(meta.title !== undefined && { title: meta.title }),
      ...(meta.description !== undefined && { description: meta.description }),
      ...(examples.length > 0 && (this.#isOpenApi ? { example: examples[0] } : { examples })),
      ...(isJson(meta.default) && { default: meta.default }),
      ...(meta.sensitive && { writeOnly: true }),
    };
    return this.definitions.extend(
      meta.jsonSchema ? (copyData(meta.jsonSchema) as Json) : this.write(node, trail),
      copyData(annotations) as Json,
    );
  }

  #multi(node: Node, { dispatch, branches }: FormOf<"multi">, trail: Trail): Json {
    if (typeof dispatch !== "string") return this.#cannot("an s.multi that dispatches on a function", trail);
    const body = (): Json =>
      anyOf(
        [...branches].map(([tag, branch]) => {
          const tagged = {
            type: "object",
            properties: { [dispatch]: this.#constants([tag], trail) },
            required: [dispatch],
          };
          return allOf([tagged, this.write(branch, trail)]);
        }),
      );
    // A branch that was added later may hold the whole, with no name between them.
    if (this.#open.has(node)) return this.definitions.refer(node, dispatch, body);
    this.#open.add(node);
    const schema = body();
    this.#open.delete(node);
    return schema;
  }

  #object(form: FormOf<"keys">, trail: Trail): Json {
    const fields = [...form.fields];
    const required = fields.flatMap(([key, field]) => (field.required ? [key] : []));
    return {
      ...(form.spellcheck && !form.closed && this.#cannot("spellcheck", trail)),
      type: "object",
      properties: Object.fromEntries(fields.map(([key, field]) => [key, this.write(field.node, [...trail, key])])),
      ...(required.length > 0 && { required }),
      ...(form.closed && { additionalProperties: false }),
      ...(form.groups.length > 0 && { allOf: form.groups.map(groupKeywords) }),
    };
  }

  #record({ key, node, count }: FormOf<"mapOf">, trail: Trail): Json {
    const names = this.write(key, trail);
    const isFree = ["{}", '{"type":"string"}'].includes(JSON.stringify(names));
    return {
      type: "object",
      ...(!isFree &&
        (this.#isOpenApi ? this.#cannot("a spec for keys, in OpenAPI 3.0", trail) : { propertyNames: names })),
      additionalProperties: this.write(node, [...trail, "*"]),
      ...countKeywords(count, "Properties"),
    };
  }

  #array({ prefix, rest }: Layout, trail: Trail): Json {
    const slots = prefix.map((item, index) => this.write(item, [...trail, index]));
    const others = rest.map((item) => this.write(item, [...trail, prefix.length]));
    const count = countKeywords(
      { min: slots.length, max: rest.length > 0 ? Number.POSITIVE_INFINITY : slots.length },
      "Items",
    );
    const tail = rest.length > 0 ? anyOf(others) : false;
    if (slots.length === 0) return { type: "array", items: tail || {}, ...count };
    if (this.#isCurrent) return { type: "array", prefixItems: slots, items: tail, ...count };
    if (!this.#isOpenApi) return { type: "array", items: slots, additionalItems: tail, ...count };
    const lost =
      new Set([...prefix, ...rest]).size > 1 && this.#cannot("items that differ by position, in OpenAPI 3.0", trail);
    return { ...lost, type: "array", items: anyOf([...slots, ...others]), ...count };
  }

  #foreign(node: Node, { schema, adapter }: FormOf<"foreign">, trail: Trail): Json {
    const { target, io } = this.#options;
    const other = schema as { "~standard"?: Partial<StandardProps<unknown, unknown>>; schema?: unknown };
    const convert = (unrepresentable: string): unknown =>
      other["~standard"]?.jsonSchema?.[io]({ target, libraryOptions: { unrepresentable } }) ??
      (adapter.name === "ajv" && other.schema);
    let own: unknown;
    let lost: Json[] = [];
    try {
      own = convert("throw");
    } catch (error) {
      if (this.#options.unrepresentable === "throw") throw error;
      own = convert("any");
      lost = [this.#cannot(`a part of a ${adapter.name} schema`, trail)].filter((note) => Object.keys(note).length > 0);
    }
    if (!isObject(own)) return this.#cannot(`a ${adapter.name} schema that gives no JSON Schema of its own`, trail);
    return allOf([this.definitions.embed(node, adapter.name, own), ...lost]);
  }
}
