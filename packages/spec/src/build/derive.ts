import { literal } from "@expounder/values";
import type { Field, FormOf, Node } from "../model/node.js";
import { bare, didYouMean, metaAt, traitsOf } from "../model/structure.js";
import type { Conformed, ConformingSpec, FitOf, Flat, Infer, Input, Side, SpecFor, TypeOf } from "../model/types.js";
import { checkArgument } from "./arguments.js";
import type { KeyPath, Omitted, Selection, StepsOf } from "./derive-types.js";
import { make, toNode } from "./make.js";

type Merged<T, Of extends Side> = T extends readonly [infer S, ...infer Rest]
  ? TypeOf<S, Of> & Merged<Rest, Of>
  : unknown;

/** The `keys` specs in a spec, and the checks that `and` put after them. */
function takeApart(node: Node): { objects: FormOf<"keys">[]; checks: Node[] } {
  const { form } = bare(node);
  if (form.op === "keys") return { objects: [form], checks: [] };
  if (form.op !== "and") return { objects: [], checks: [node] };
  const parts = form.nodes.map(takeApart);
  return { objects: parts.flatMap(({ objects }) => objects), checks: parts.flatMap(({ checks }) => checks) };
}

function mergeObjects(objects: readonly FormOf<"keys">[]): FormOf<"keys"> {
  const fields = new Map<string, Field>();
  for (const [key, field] of objects.flatMap((object) => [...object.fields])) {
    const earlier = fields.get(key) ?? field;
    const node = earlier.node === field.node ? field.node : mergeFields([earlier.node, field.node]);
    fields.set(key, { node, required: earlier.required || field.required });
  }
  return {
    op: "keys",
    fields,
    groups: objects.flatMap(({ groups }) => groups),
    closed: objects.some(({ closed }) => closed),
    spellcheck: objects.some(({ spellcheck }) => spellcheck),
  };
}

/** Two specs for one key. Objects merge in turn, unless a name may make them recursive. */
function mergeFields(nodes: readonly Node[]): Node {
  const isObjectSpec = (node: Node): boolean =>
    node.form.op === "keys" || (node.form.op === "note" && node.form.gen === undefined && isObjectSpec(node.form.node));
  if (nodes.every(isObjectSpec))
    return keepSecret(make(mergeObjects(nodes.flatMap((node) => takeApart(node).objects))), nodes);
  // Both judge the input, so a conformer comes last.
  const converts = (node: Node): number => (node.form.op !== "ref" && traitsOf(node).converts ? 1 : 0);
  return make({ op: "and", nodes: nodes.toSorted((a, b) => converts(a) - converts(b)) });
}

function withChecks(object: FormOf<"keys">, checks: readonly Node[]): Node {
  return checks.length === 0 ? make(object) : make({ op: "and", nodes: [make(object), ...checks] });
}

/** A derived spec is another spec, so it has no name. A secret stays one. */
function keepSecret(derived: Node, sources: readonly Node[]): Node {
  const isSecret = sources.some((source) => metaAt(source).sensitive);
  return isSecret ? make({ op: "note", node: derived, meta: { sensitive: true } }) : derived;
}

/**
 * One object with the keys and rules of several. It is closed if any of them is.
 *
 * @example
 * const Admin = s.merge(User, s.keys({ req: { level: s.posInt } }));
 */
export function merge<T extends readonly ConformingSpec[]>(
  ...specs: T
): SpecFor<Flat<Merged<T, "out">>, Flat<Merged<T, "tagged">>, Flat<Merged<T, "in">>, FitOf<T[number]>> {
  const nodes = specs.map((spec) => toNode(spec, "s.merge"));
  const parts = nodes.map(takeApart);
  const stray = parts.findIndex(({ objects }) => objects.length === 0);
  if (stray >= 0)
    throw new TypeError(`s.merge(): argument ${stray + 1} is not an s.keys spec. Combine others with s.and.`);
  const merged = withChecks(
    mergeObjects(parts.flatMap(({ objects }) => objects)),
    parts.flatMap(({ checks }) => checks),
  );
  return keepSecret(merged, nodes) as never;
}

type Paths = readonly (readonly string[])[];
type Call = "s.select" | "s.omit";

function below(paths: Paths, key: string): Paths {
  return paths.filter(([head]) => head === key || head === "*").map((path) => path.slice(1));
}

function descend(call: Call, node: Node, paths: Paths, trail: readonly string[]): Node {
  const deeper = paths.filter((path) => path.length > 0);
  if (deeper.length === 0) return node;
  // What speaks of the object's keys may no longer be true.
  const {
    default: _default,
    examples: _examples,
    jsonSchema: _jsonSchema,
    sensitive: _sensitive,
    ...meta
  } = metaAt(node);
  const derived = derive(call, node, deeper, trail);
  return Object.keys(meta).length === 0 ? derived : make({ op: "note", node: derived, meta });
}

function derive(call: Call, node: Node, paths: Paths, trail: readonly string[]): Node {
  const { form } = bare(node);
  const where = trail.length > 0 ? literal(trail.join(".")) : "the spec";
  if (form.op === "nilable") return keepSecret(make({ ...form, node: derive(call, form.node, paths, trail) }), [node]);
  if (form.op === "collOf" || form.op === "mapOf") {
    if (paths.some(([head, next]) => head !== "*" || next === undefined)) {
      throw new TypeError(
        `${call}(): ${where} is a collection. Reach the keys of its items with *, as in "${[...trail, "*"].join(".")}.id".`,
      );
    }
    return keepSecret(make({ ...form, node: descend(call, form.node, below(paths, "*"), [...trail, "*"]) }), [node]);
  }
  const { objects, checks } = takeApart(node);
  if (objects.length === 0)
    throw new TypeError(`${call}(): ${where} is not an s.keys spec, so it has no keys to name.`);
  const object = mergeObjects(objects);
  const [unknown] = paths.find(([head]) => head !== "*" && !object.fields.has(head as string)) ?? [];
  if (unknown !== undefined) {
    throw new TypeError(
      `${call}(): ${where} has no key ${literal(unknown)}.${didYouMean(unknown, object.fields.keys())}`,
    );
  }
  const fields = new Map<string, Field>();
  for (const [key, field] of object.fields) {
    const own = below(paths, key);
    if (call === "s.omit" && own.some((path) => path.length === 0)) continue;
    const required = call === "s.omit" ? field.required : own.length > 0;
    fields.set(key, { node: descend(call, field.node, own, [...trail, key]), required });
  }
  if (checks.length > 0 && fields.size < object.fields.size) {
    throw new TypeError(
      `s.omit(): ${where} has a predicate, which may read an omitted key. Omit first, then use s.and.`,
    );
  }
  const kept = (keys: readonly string[]): string[] => keys.filter((key) => fields.has(key));
  const groups = object.groups
    .map(({ rule, options }) => ({ rule, options: options.map(kept).filter((keys) => keys.length > 0) }))
    .filter(({ options }) => options.length > 0);
  return keepSecret(withChecks({ ...object, fields, groups }, checks), [node]);
}

function deriveAt(call: Call, spec: unknown, paths: readonly KeyPath[]): never {
  const isPath = (path: unknown): boolean => typeof path === "string" || (Array.isArray(path) && path.length > 0);
  checkArgument(call, "the paths", paths, [
    (list) => Array.isArray(list) && list.every(isPath),
    'a list, as in ["id", "address.zip"]',
  ]);
  const steps = paths.map((path) => (typeof path === "string" ? path.split(".") : path));
  return derive(call, toNode(spec, call), steps, []) as never;
}

/**
 * The same object with the keys on these paths required, and their siblings optional. `*` is any key or item.
 *
 * @example
 * const Shippable = s.select(User, ["name", "address.zip", "orders.*.sku"]);
 */
export function select<S extends ConformingSpec, const P extends KeyPath = never>(
  spec: S,
  paths: readonly P[],
): SpecFor<
  Selection<Infer<S>, StepsOf<P>>,
  Selection<Conformed<S>, StepsOf<P>>,
  Selection<Input<S>, StepsOf<P>>,
  FitOf<S>
> {
  return deriveAt("s.select", spec, paths);
}

/**
 * The same object without the keys at these paths. `*` is any key or item.
 *
 * @example
 * const NewUser = s.omit(User, ["id", "orders.*.id"]);
 */
export function omit<S extends ConformingSpec, const P extends KeyPath = never>(
  spec: S,
  paths: readonly P[],
): SpecFor<Omitted<Infer<S>, StepsOf<P>>, Omitted<Conformed<S>, StepsOf<P>>, Omitted<Input<S>, StepsOf<P>>, FitOf<S>> {
  return deriveAt("s.omit", spec, paths);
}
