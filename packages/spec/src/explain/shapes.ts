import { looksSecret, maskedText } from "@expounder/mask";
import type { LazyShape, Shape } from "@expounder/model";
import { keyText } from "@expounder/values";
import { sizeRules } from "../model/count.js";
import { memoOf } from "../model/memo.js";
import type { FormOf, Item, KeyGroup, Node, ScalarType, UserCheck } from "../model/node.js";
import { traitsOf } from "../model/structure.js";
import { accepts, advance, programOf, statesFrom } from "../sequence/program.js";
import { sequenceText } from "./sequence-text.js";

export const NULL_SHAPE: Shape = { types: ["null"] };

/** The name that `type` problems use. */
export function typeName(type: ScalarType): string {
  return type === "bytes" ? "Uint8Array" : type;
}

const lazy =
  (node: Node): LazyShape =>
  () =>
    shapeOf(node);

function fixed(shape: Shape): LazyShape {
  return () => shape;
}

/** A spec as the printer sees it. */
export function shapeOf(node: Node): Shape {
  const memo = memoOf(node);
  memo.shape ??= { identities: [node], ...partsOf(node) };
  return memo.shape;
}

function partsOf(node: Node): Shape {
  const { form } = node;
  switch (form.op) {
    case "scalar":
      return form.type === "any" ? {} : { types: [typeName(form.type)], rules: form.rules };
    case "set":
      return { values: form.values };
    case "pred":
      if (form.check.instanceOf) return { identities: [node, form.check.instanceOf], types: [form.check.name] };
      return { identities: [node, form.check.run], ...checkOf(form.check) };
    case "conformer":
      return { ...checkOf(form.check), checkName: undefined, output: fixed({}) };
    case "fspec":
      return { types: ["function"] };
    case "foreign": {
      const shape = form.adapter.describe?.(form.schema);
      return shape ? { allOf: [fixed(shape)] } : {};
    }
    case "note":
      return {
        name: form.name,
        description: form.meta.description ?? form.meta.title,
        sensitive: form.meta.sensitive,
        allOf: [lazy(form.node)],
      };
    case "ref": {
      const target = form.names.find(form.name);
      return target ? { allOf: [lazy(target)] } : { name: form.name };
    }
    case "nested":
      return { allOf: [lazy(form.node)] };
    case "nilable":
      return { unions: [[lazy(form.node), fixed(NULL_SHAPE)]] };
    case "and": {
      const end = form.nodes.findIndex((part) => traitsOf(part).converts) + 1 || form.nodes.length;
      const [before, after] = [form.nodes.slice(0, end).map(lazy), form.nodes.slice(end).map(lazy)];
      if (after.length === 0) return { allOf: before };
      const last = form.nodes.findLastIndex((part) => traitsOf(part).converts);
      return {
        allOf: before,
        sometimes: after,
        output: fixed({ allOf: form.nodes.slice(Math.max(end, last)).map(lazy) }),
      };
    }
    case "or":
      return { unions: [form.parts.map(([, branch]) => lazy(branch))] };
    case "multi":
      return { unions: [[...form.branches].map(([tag, branch]) => branchShape(form, tag, branch))] };
    case "keys":
      return {
        types: ["object"],
        closed: form.closed,
        refined: form.groups.length > 0 || form.spellcheck,
        checkMessage: form.groups.map(groupText).join("; ") || undefined,
        fields: new Map([...form.fields].map(([key, field]) => [key, lazy(field.node)])),
        required: [...form.fields].flatMap(([key, field]) => (field.required ? [key] : [])),
      };
    case "collOf":
      return {
        types: [form.kind],
        items: lazy(form.node),
        rules: sizeRules(form.count, "items"),
        refined: form.distinct,
        checkName: form.distinct ? "distinct" : undefined,
        notation: form.kind === "set" ? (write) => `Set<${write(shapeOf(form.node))}>` : undefined,
      };
    case "mapOf":
      return {
        types: [form.kind],
        rest: lazy(form.node),
        rules: sizeRules(form.count, "keys"),
        notation: (write) => tableText(form, write),
      };
    case "tuple":
      return {
        types: ["array"],
        prefix: form.nodes.map(lazy),
        rules: sizeRules({ min: form.nodes.length, max: form.nodes.length }, "items"),
        notation: (write) => `[${form.nodes.map((item) => write(shapeOf(item))).join(", ")}]`,
      };
    default:
      return sequenceShape(node);
  }
}

function checkOf({ name, message }: UserCheck): Shape {
  const checkMessage = typeof message === "string" ? message : undefined;
  return { refined: true, checkName: maskedText(name), checkMessage };
}

function groupText({ rule, options }: KeyGroup): string {
  const texts = options.map((keys) => keys.map(keyText).join(" and "));
  if (rule === "anyOf") return `needs ${texts.join(", or ")}`;
  return `${rule === "together" ? "all or none" : "at most one"} of ${texts.join(", ")}`;
}

function tableText({ kind, key, node }: FormOf<"mapOf">, write: (member: Shape) => string): string {
  const [keys, values] = [write(shapeOf(key)), write(shapeOf(node))];
  if (kind === "map") return `Map<${keys}, ${values}>`;
  if (keys !== "string" && keys !== "any") return `{ [key: ${keys}]: ${values} }`;
  return values === "any" ? "object" : `{ [key]: ${values} }`;
}

function branchShape({ dispatch }: FormOf<"multi">, tag: unknown, branch: Node): LazyShape {
  if (typeof dispatch !== "string") return lazy(branch);
  return fixed({
    fields: new Map([[dispatch, fixed({ values: [tag] })]]),
    required: [dispatch],
    allOf: [lazy(branch)],
  });
}

/** An element has no key to look secret, so its label in the grammar stands for one. */
function itemShape({ node, name, within }: Omit<Item, "op" | "label">): LazyShape {
  const isSecret = looksSecret(name) || within.some(({ form }) => form.op === "note" && form.meta.sensitive);
  return isSecret ? fixed({ sensitive: true, allOf: [lazy(node)] }) : lazy(node);
}

/** What may stand at each position, for as long as positions differ, and then what may stand anywhere after. */
function sequenceShape(node: Node): Shape {
  const program = programOf(node);
  const anyOf = (states: readonly number[]): LazyShape | undefined => {
    const shapes = states.flatMap((state) =>
      program.code[state]?.op === "item" ? [itemShape(program.code[state])] : [],
    );
    return shapes.length > 1 ? fixed({ unions: [shapes] }) : shapes[0];
  };
  const layers: (readonly number[])[] = [];
  let states = statesFrom(program, [0]);
  const indexOfStates = (): number => layers.findIndex((layer) => layer.join() === states.join());
  for (
    ;
    indexOfStates() < 0 && layers.length <= program.code.length;
    states = advance(program, states, 0, () => true)
  ) {
    layers.push(states);
  }
  const loop = Math.max(0, indexOfStates());
  const prefix = layers.slice(0, loop).flatMap((layer) => anyOf(layer) ?? []);
  const rest = indexOfStates() < 0 ? [...program.code.keys()] : [...new Set(layers.slice(loop).flat())];
  const items = anyOf(rest);
  const min = layers.findIndex((layer) => accepts(program, layer));
  const max = items ? Number.POSITIVE_INFINITY : prefix.length;
  return {
    types: ["array"],
    prefix: prefix.length > 0 || !items ? prefix : undefined,
    items,
    rules: sizeRules({ min: Math.max(0, min), max }, "items"),
    notation: (write, or) => sequenceText(node, or, (item) => write(itemShape(item)())),
  };
}
