import {
  bare,
  type FormOf,
  isSequence,
  make,
  merge,
  type Node,
  resolve,
  restore,
  shapeOf,
  traitsOf,
} from "@expounder/spec";
import { cached } from "@expounder/values";
import { suppliedPlan } from "../supplied.js";
import { fitting, specText } from "./blame.js";
import { shapePlanner } from "./from-shape.js";
import { presentKeys } from "./key-groups.js";
import { choice, filter, link, list, map, NOTHING, type Plan, step, tuple } from "./plan.js";
import { ANY_VALUE, constants, distinctList, entryList, functionPlan, mergedObjects, scalarPlan } from "./values.js";

const MANY = Number.POSITIVE_INFINITY;
const NO_VALUE = Symbol("no value");

/** The plan for a spec. Each call reads the registry afresh. */
export function planSpec(top: Node): Plan {
  const plans = new Map<Node, Plan>();
  const planShape = shapePlanner();

  const planOf = (node: Node): Plan =>
    cached(plans, node, () => link(() => build(node), node.form.op === "note" ? node.form.name : undefined));

  const build = (node: Node): Plan => {
    const { form } = node;
    switch (form.op) {
      case "scalar":
        return scalarPlan(form.type, form.rules, specText(node)) ?? NOTHING;
      case "set":
        return constants(form.values);
      case "pred":
      case "conformer":
        return fitting(ANY_VALUE, node);
      case "foreign":
        return fitting(planShape(shapeOf(node)), node);
      case "fspec":
        return functionPlan(form.contract.ret ? step("ret", planOf(form.contract.ret)) : ANY_VALUE);
      case "note":
        return form.gen === undefined ? planOf(form.node) : fitting(suppliedPlan(form.gen, specText(node)), node);
      case "ref":
        return planOf(resolve(form));
      case "nested":
        return planOf(form.node);
      case "nilable":
        return choice([constants([null]), planOf(form.node), planOf(form.node)]);
      case "or":
        return choice(form.parts.map(([, branch]) => planOf(branch)));
      case "and":
        return fitting(allOf(form.nodes), node);
      case "multi":
        return choice([...form.branches].map(([tag, branch]) => fitting(tagged(form, tag, planOf(branch)), node)));
      case "keys":
        return object(form);
      case "collOf": {
        const item = step("*", planOf(form.node));
        if (form.kind === "array" && !form.distinct) return list(item, form.count);
        const items = distinctList(item, form.count, specText(node));
        return form.kind === "set" ? map(items, (members: unknown[]) => new Set(members)) : items;
      }
      case "mapOf": {
        const key =
          form.kind === "map"
            ? planOf(form.key)
            : filter(
                planOf(form.key),
                (name) => typeof name === "string",
                () => ({ spec: specText(form.key) }),
              );
        const entries = entryList(key, step("*", planOf(form.node)), form.count, specText(node));
        return map(entries, (pairs: [string, unknown][]) =>
          form.kind === "map" ? new Map(pairs) : Object.fromEntries(pairs),
        );
      }
      case "tuple":
        return tuple(form.nodes.map((item, index) => step(index, planOf(item))));
      case "cat":
        return map(tuple(form.parts.map(([name, part]) => run(part, name))), joined);
      case "alt":
        return choice(form.parts.map(([, part]) => run(part)));
      case "optional":
        return choice([constants([[]]), run(form.node)]);
      case "constrain":
        return fitting(run(form.node), node);
      default:
        return map(list(run(form.node, "*"), { min: form.op === "plus" ? 1 : 0, max: MANY }), joined);
    }
  };

  /** A part of a sequence, as an array of its elements. A label leads to the one element, where there is only one. */
  const run = (node: Node, label?: string): Plan => {
    const { form } = node;
    if (form.op === "optional") return choice([constants([[]]), run(form.node, label)]);
    const plan = label === undefined ? planOf(node) : step(label, planOf(node));
    return isSequence(bare(node).form) ? plan : map(plan, (element) => [element]);
  };

  const object = ({ fields, groups }: FormOf<"keys">): Plan => {
    const record = (present: readonly string[], absent: readonly string[]): Plan => ({
      kind: "record",
      fields: [...fields]
        .filter(([key]) => !absent.includes(key))
        .map(([key, field]) => ({
          key,
          plan: step(key, planOf(field.node)),
          required: field.required || present.includes(key),
        })),
    });
    if (groups.length === 0) return record([], []);
    const grouped = [...new Set(groups.flatMap(({ options }) => options.flat()))];
    const needed = grouped.filter((key) => fields.get(key)?.required);
    const allowed = presentKeys(groups, grouped, needed);
    return choice(
      allowed.map((present) =>
        record(
          present,
          grouped.filter((key) => !present.includes(key)),
        ),
      ),
    );
  };

  /** Generates from the parts that say the most. The caller filters by the rest. */
  const allOf = (nodes: readonly Node[]): Plan => {
    const parts = nodes.flatMap(flattened);
    const turn = parts.findIndex((part) => bare(part).form.op === "conformer");
    const [before, after] = turn < 0 ? [parts, []] : [parts.slice(0, turn), parts.slice(turn + 1)];
    const conformer = parts[turn];
    const canInvert = conformer && (bare(conformer).form as FormOf<"conformer">).inverse && after.some(isConcrete);
    const supplied = [...before, ...(conformer ? [conformer] : [])].find(hasGenerator);
    if (supplied) return planOf(supplied);
    if (canInvert) return map(allOf(after), (output) => inverted(conformer, output));

    const concrete = before.filter(isConcrete);
    const first = concrete.find((part) => bare(part).form.op === "set") ?? concrete[0];
    if (!first) return ANY_VALUE;
    const forms = concrete.map((part) => bare(part).form);
    if (concrete.length === 1 || bare(first).form.op === "set" || traitsOf(first).converts) return planOf(first);
    if (forms.every((form) => form.op === "keys"))
      return named(concrete, planOf(merge(...(concrete as never[])) as never));
    if (forms.some((form) => form.op === "keys")) {
      // A branch says more about a key than the keys that all branches share.
      return mergedObjects(
        concrete
          .toSorted((a, b) => Number(bare(a).form.op === "keys") - Number(bare(b).form.op === "keys"))
          .map(planOf),
      );
    }
    const scalars = forms.filter((form) => form.op === "scalar");
    const [scalar] = scalars;
    if (!scalar) return choice(concrete.map(planOf));
    const type = scalars.some((form) => form.type === "integer") ? "integer" : scalar.type;
    return named(concrete, planOf(make({ op: "scalar", type, rules: scalars.flatMap(({ rules }) => rules) })));
  };

  return planOf(top);
}

const joined = (runs: unknown[][]): unknown[] => runs.flat();

function tagged({ dispatch }: FormOf<"multi">, tag: unknown, branch: Plan): Plan {
  if (typeof dispatch !== "string") return branch;
  return map(branch, (value: unknown) => ({
    ...{ [dispatch]: tag },
    ...(typeof value === "object" && !Array.isArray(value) && value),
    [dispatch]: tag,
  }));
}

function inverted(conformer: Node, output: unknown): unknown {
  try {
    return restore(conformer, output, false);
  } catch {
    return NO_VALUE;
  }
}

/** Keeps the names of specs that were merged, for `overrides`. */
function named(parts: readonly Node[], plan: Plan): Plan {
  const names = parts.flatMap(({ form }) => (form.op === "note" || form.op === "ref" ? (form.name ?? []) : []));
  return names.reduce((inner, name) => link(() => inner, name), plan);
}

function flattened(node: Node): Node[] {
  return node.form.op === "and" ? node.form.nodes.flatMap(flattened) : [node];
}

function hasGenerator({ form }: Node): boolean {
  return form.op === "ref"
    ? hasGenerator(resolve(form))
    : form.op === "note" && (form.gen !== undefined || hasGenerator(form.node));
}

function isConcrete(node: Node): boolean {
  const { form } = bare(node);
  return (
    hasGenerator(node) ||
    !(form.op === "pred" || form.op === "conformer" || (form.op === "scalar" && form.type === "any"))
  );
}
