import type { Rule } from "@expounder/model";
import { GROUP_RULES } from "../build/keys.js";
import { publicSpecs } from "../build/scalars.js";
import { countOf } from "../model/count.js";
import type { Count, Form, FormOf, Node, Part } from "../model/node.js";

/** The call of `s` that makes a spec. Without `args` it is a built-in. Specs among the `args` are nodes. */
export interface Recipe {
  readonly call: string;
  readonly args?: readonly unknown[];
}

const BUILT_IN = Object.entries(publicSpecs) as unknown as [string, Node][];

/** For the forms that hold neither a name nor a function. */
export function recipeOf(node: Node): Recipe | undefined {
  const { form } = node;
  const call = form.op;
  switch (form.op) {
    case "scalar":
      return scalarRecipe(form);
    case "set":
      return { call, args: form.values };
    case "and":
    case "tuple":
      return { call, args: form.nodes };
    case "or":
    case "alt":
    case "cat":
      return { call, args: [Object.fromEntries(form.parts)] };
    case "nilable":
    case "nested":
    case "star":
    case "plus":
    case "optional":
      return { call, args: [form.node] };
    case "constrain":
      return { call, args: [form.node, ...form.checks] };
    case "keys":
      return { call, args: [keysOptions(form)] };
    case "collOf":
      return { call, args: [form.node, ...collectionOptions(form)] };
    case "mapOf":
      return { call, args: [form.key, form.node, ...collectionOptions(form)] };
    default:
      return undefined;
  }
}

function scalarRecipe({ type, rules }: FormOf<"scalar">): Recipe {
  const textOf = (list: readonly Rule[]): string => list.map((rule) => Object.values(rule).join()).join(";");
  const isSame = (form: Form): boolean =>
    form.op === "scalar" && form.type === type && textOf(form.rules) === textOf(rules);
  const builtIn = BUILT_IN.find(([, { form }]) => isSame(form));
  if (builtIn) return { call: builtIn[0] };
  if (type === "string") {
    const patterns = rules.flatMap((rule) => (rule.kind === "pattern" ? [new RegExp(rule.pattern, rule.flags)] : []));
    if (patterns.length === rules.length) return { call: "matches", args: patterns };
    return {
      call: "stringOf",
      args: [{ ...countOptions(countOf(rules), "Length"), ...(patterns[0] && { pattern: patterns[0] }) }],
    };
  }
  const bounds = rules.flatMap((rule) =>
    rule.kind === "range" ? [[rule.inclusive ? rule.bound : rule.bound === "min" ? "above" : "below", rule.limit]] : [],
  );
  return { call: `${type === "integer" ? "int" : type}In`, args: [Object.fromEntries(bounds)] };
}

function countOptions({ min, max }: Count, word: "Length" | "Count"): object {
  if (min === max) return { [word.toLowerCase()]: min };
  return { ...(min > 0 && { [`min${word}`]: min }), ...(Number.isFinite(max) && { [`max${word}`]: max }) };
}

function collectionOptions(form: FormOf<"collOf" | "mapOf">): object[] {
  const options = {
    ...((form.kind === "set" || form.kind === "map") && { kind: form.kind }),
    ...countOptions(form.count, "Count"),
    ...(form.op === "collOf" && form.distinct && { distinct: true }),
  };
  return Object.keys(options).length > 0 ? [options] : [];
}

function keysOptions({ fields, groups, closed, spellcheck }: FormOf<"keys">): object {
  const listed = (name: string, required: boolean): [string, unknown][] => {
    const parts = [...fields].flatMap(([key, field]): Part[] =>
      field.required === required ? [[key, field.node]] : [],
    );
    return parts.length > 0 ? [[name, Object.fromEntries(parts)]] : [];
  };
  const grouped = GROUP_RULES.flatMap((rule) => {
    const lists = groups
      .filter((group) => group.rule === rule)
      .map(({ options }) => options.map((keys) => (keys.length > 1 ? keys : keys[0])));
    // A lone group of nothing but lists would be read as several groups.
    const isAlone = lists.length === 1 && !lists[0]?.every(Array.isArray);
    return lists.length > 0 ? [[rule, isAlone ? lists[0] : lists]] : [];
  });
  return {
    ...Object.fromEntries([...listed("req", true), ...listed("opt", false), ...grouped]),
    ...(closed && { closed }),
    ...(spellcheck && { spellcheck }),
  };
}
