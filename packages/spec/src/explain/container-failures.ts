import type { Failure } from "@expounder/model";
import { reachPast } from "@expounder/model";
import { duplicateGroups, type Place, pushAll } from "@expounder/values";
import { sizeRules } from "../model/count.js";
import type { FormOf, KeyGroup } from "../model/node.js";
import { type ContainerForm, isContainerFor } from "../run/containers.js";
import { keepsGroup, refusesKey } from "../run/key-rules.js";
import { keepsRule } from "../run/scalar-tests.js";
import type { Search } from "./explain.js";
import { shapeOf } from "./shapes.js";

const FEW_ITEMS = 100;

/** The failures of an object, a collection or a tuple, and of all its members. */
export function containerFailures(form: ContainerForm, at: Place, search: Search): Failure[] {
  const { explain, item, budget } = search;
  const kind = form.op === "keys" ? "object" : form.op === "tuple" ? "array" : form.kind;
  if (at.kind !== kind || !isContainerFor(form, at.value)) return [{ kind: "type", at, expected: [kind] }];
  if (form.op === "keys") return objectFailures(form, at, search);

  // Symbols are listed last, and are no keys of a table.
  const size = kind === "object" ? at.keys.findLastIndex((key) => typeof key === "string") + 1 : at.size;
  const count = form.op === "tuple" ? { min: form.nodes.length, max: form.nodes.length } : form.count;
  const failures: Failure[] = sizeRules(count, form.op === "mapOf" ? "keys" : "items")
    .filter((rule) => !keepsRule(rule, size))
    .map((rule) => ({ ...rule, at }));
  if (size > reachPast(count.max ?? size)) {
    budget.isCut = true;
    return failures;
  }
  const found = failures.length;
  for (let position = 0; position < size && (failures.length === found || budget.takesMore()); position++) {
    const node = form.op === "tuple" ? form.nodes[position] : form.node;
    const before = failures.length;
    if (form.op === "mapOf") pushAll(failures, explain(form.key, at.nth(position).asKey()));
    if (node) pushAll(failures, kind === "array" ? item(node, at, position) : explain(node, at.nth(position)));
    if (failures.length > before) budget.count();
  }
  if (form.op !== "collOf" || !form.distinct) return failures;
  const items = [...(at.value as Iterable<unknown>)].slice(0, Math.max(budget.steps, FEW_ITEMS));
  const groups = duplicateGroups(items);
  budget.charge(items.length);
  budget.isCut ||= items.length < size;
  // The duplicate may lie past the budget, and still be the only fault.
  return groups.length > 0 || failures.length === 0 ? [...failures, { kind: "duplicates", at, groups }] : failures;
}

function objectFailures(form: FormOf<"keys">, at: Place, { explain, budget }: Search): Failure[] {
  const has = (key: string): boolean => at.child(key).value !== undefined;
  const failures: Failure[] = [];
  for (const [key, { node, required }] of form.fields) {
    if (required ? at.child(key).exists : has(key)) failures.push(...explain(node, at.child(key)));
    else if (required) failures.push(missing(form, at, key));
  }
  const known = [...form.fields.keys()];
  const refused = at.keys.filter((key) => typeof key === "string" && refusesKey(form, key, has));
  budget.read(refused, (key) => failures.push({ kind: "unknown-key", at: at.child(key), known }));
  for (const group of form.groups) if (!keepsGroup(group, has)) failures.push(groupFailure(form, at, group, has));
  return failures;
}

function missing({ fields }: FormOf<"keys">, at: Place, key: string): Failure {
  const field = fields.get(key);
  return { kind: "missing-key", at, key, shape: field && shapeOf(field.node) };
}

function groupFailure(form: FormOf<"keys">, at: Place, group: KeyGroup, has: (key: string) => boolean): Failure {
  const { rule, options } = group;
  const absent = (keys: readonly string[]): Failure[] =>
    keys.flatMap((key) => (has(key) ? [] : missing(form, at, key)));
  if (rule === "anyOf") return { kind: "any-of", at, branches: options.map((keys) => ({ failures: absent(keys) })) };
  const present = options.flat().filter(has);
  if (rule === "atMostOne") return { kind: "conflicting-keys", at, keys: present, allow: "one" };
  return {
    kind: "all-of",
    at,
    failures: absent(options.flat()),
    conditions: [{ at: at.child(present[0]), on: "presence" }],
  };
}
