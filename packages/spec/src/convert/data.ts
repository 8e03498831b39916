import { isObject, literal } from "@expounder/values";
import { checkArgument, checkSettings, oneOf, RECORD, TEXT } from "../build/arguments.js";
import { collOf, mapOf, tuple } from "../build/collections.js";
import { keys } from "../build/keys.js";
import { and, nilable, or } from "../build/logic.js";
import { make, toNode } from "../build/make.js";
import { multi } from "../build/multi.js";
import { set } from "../build/predicates.js";
import { note } from "../build/registry.js";
import { bigintIn, dateIn, intIn, matches, numberIn, publicSpecs, stringOf } from "../build/scalars.js";
import { alt, cat, constrain, nested, optional, plus, star } from "../build/sequences.js";
import { argumentList } from "../functions/contract.js";
import type { FormOf, Names, Node } from "../model/node.js";
import { childrenOf, didYouMean, resolve } from "../model/structure.js";
import type { ConformingSpec, Meta, SpecLike } from "../model/types.js";
import { describe } from "./describe.js";
import { type JsonSchemaOptions, jsonSchemaOf } from "./json-schema.js";
import { pack, unpack } from "./pack.js";
import { type Recipe, recipeOf } from "./recipe.js";

/** A spec as JSON: `{ $: "collOf", args: [{ $: "int" }] }`, with the specs that its `ref`s lead to. */
export interface SpecData {
  readonly $: string;
  readonly args?: readonly unknown[];
  readonly definitions?: Readonly<Record<string, SpecData>>;
}

/**
 * A spec as plain data that survives JSON. It throws for a spec that holds a function.
 *
 * @example
 * s.fromData(JSON.parse(JSON.stringify(s.toData(User))));
 */
export function toData(spec: SpecLike): SpecData {
  const targets = new Map<string, Node>();
  const open = new Set<Node>();

  const keyFor = (form: FormOf<"ref">): string => {
    const target = resolve(form);
    let key = form.name;
    for (let count = 2; (targets.get(key) ?? target) !== target; count++) key = `${form.name}-${count}`;
    targets.set(key, target);
    return key;
  };

  const recipe = (node: Node): Recipe | undefined => {
    const { form } = node;
    if (form.op === "ref") return { call: "ref", args: [keyFor(form)] };
    if (form.op === "multi")
      return typeof form.dispatch === "string"
        ? { call: "multi", args: [form.dispatch, [...form.branches]] }
        : undefined;
    if (form.op === "cat" && form.positional) return { call: "arguments", args: childrenOf(form) };
    if (form.op !== "note") return recipeOf(node);
    return form.name === undefined
      ? { call: "meta", args: [form.node, form.meta] }
      : { call: "def", args: [form.name, form.node, form.meta] };
  };

  const write = (node: Node): SpecData => {
    if (open.has(node)) throw new TypeError("s.toData(): a spec holds itself. Refer to it with s.ref(name).");
    const made = recipe(node);
    if (!made) throw new TypeError(`s.toData(): ${describe(node as never)} is code, and cannot be written as data.`);
    open.add(node);
    const data = { $: made.call, ...(made.args && { args: pack(made.args, write) as unknown[] }) };
    open.delete(node);
    return data;
  };

  const root = write(toNode(spec, "s.toData"));
  const definitions: [string, SpecData][] = [];
  // A Map's iterator also visits the entries that writing one adds.
  for (const [key, target] of targets) definitions.push([key, write(target)]);
  return definitions.length > 0 ? { ...root, definitions: Object.fromEntries(definitions) } : root;
}

type Builder = (...args: never[]) => unknown;

/** The spec that {@link toData} wrote. Its names are its own: no registry is read or changed. */
export function fromData(data: SpecData): ConformingSpec {
  checkArgument("s.fromData", "the data", data, [
    () => isObject(data) && typeof data.$ === "string",
    "what s.toData() gave",
  ]);
  const { definitions = {} } = data;
  checkArgument("s.fromData", "definitions", definitions, RECORD);
  const nodes = new Map<string, Node>();
  const names: Names = { find: (name) => nodes.get(name), list: () => [...nodes.keys()] };
  const builders = new Map<string, Builder>(
    Object.entries({
      ...{ and, or, nilable, set, keys, collOf, mapOf, tuple, cat, alt, star, plus, optional, constrain, nested },
      ...{ intIn, numberIn, bigintIn, dateIn, stringOf, matches },
      ...Object.fromEntries(Object.entries(publicSpecs).map(([name, spec]) => [name, () => spec])),
      arguments: (...schemas: unknown[]) => argumentList(schemas, "s.fromData"),
      ref: (name: string) => make({ op: "ref", name, names }),
      meta: (spec: Node, facts: Meta) => note("s.meta", spec, facts),
      def: (name: string, spec: Node, facts: Meta) => note("s.def", spec, facts, String(name)),
      multi(key: string, branches: [unknown, SpecLike][]) {
        const spec = multi(key);
        for (const [tag, branch] of branches) spec.add(tag, branch);
        return spec;
      },
    }),
  );

  const read = ({ $: call, args = [] }: Record<string, unknown>): unknown => {
    const builder = builders.get(call as string);
    if (!builder)
      throw new TypeError(
        `s.fromData(): there is no kind of spec ${literal(call)}.${didYouMean(call, builders.keys())}`,
      );
    checkArgument("s.fromData", `the args of ${call}`, args, [Array.isArray, "an array"]);
    return builder(...(unpack(args, read) as never[]));
  };
  for (const [name, definition] of Object.entries(definitions))
    nodes.set(name, toNode(unpack(definition, read), "s.fromData", name));
  return read({ ...data }) as ConformingSpec;
}

/**
 * A spec as a JSON Schema, with its named specs as `$ref`s.
 *
 * @example
 * s.toJsonSchema(User, { target: "draft-07" });
 */
export function toJsonSchema(spec: SpecLike, options: JsonSchemaOptions = {}): Record<string, unknown> {
  checkSettings("s.toJsonSchema", options, {
    target: TEXT,
    io: oneOf("input", "output"),
    unrepresentable: [
      (value) => value === "throw" || value === "any" || typeof value === "function",
      '"throw", "any" or a function',
    ],
  });
  return jsonSchemaOf(toNode(spec, "s.toJsonSchema"), options);
}
