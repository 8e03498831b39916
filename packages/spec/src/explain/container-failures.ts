import type { Failure } from "@expounder/model";
import { duplicateGroups, type Place } from "@expounder/values";
import { sizeRules } from "../model/count.js";
import type { FormOf, KeyGroup } from "../model/node.js";
import { type ContainerForm, isContainerFor } from "../run/containers.js";
import { keepsGroup, refusesKey } from "../run/key-rules.js";
import { keepsRule } from "../run/scalar-tests.js";
import type { Explain } from "./explain.js";
import { shapeOf } from "./shapes.js";

/** The failures of an object, a collection or a tuple, and of all its members. */
export function containerFailures(form: ContainerForm, at: Place, explain: Explain): Failure[] {
  const kind = form.op === "keys" ? "object" : form.op === "tuple" ? "array" : form.kind;
  if (at.kind !== kind || !isContainerFor(form, at.value)) return [{ kind: "type", at, expected: [kind] }];
  if (form.op === "keys") return objectFailures(form, at, explain);

  const all = Array.from({ length: at.size }, (_, position) => at.nth(position));
  const members = kind === "object" ? all.filter(({ step }) => typeof step === "string") : all;
  const count = form.op === "tuple" ? { min: form.nodes.length, max: form.nodes.length } : form.count;
  const failures: Failure[] = sizeRules(count, form.op === "mapOf" ? "keys" : "items")
    .filter((rule) => !keepsRule(rule, members.length))
    .map((rule) => ({ ...rule, at }));
  for (const [position, member] of members.entries()) {
    const node = form.op === "tuple" ? form.nodes[position] : form.node;
    if (form.op === "mapOf") failures.push(...explain(form.key, member.asKey()));
    if (node) failures.push(...explain(node, member));
  }
  const groups = form.op === "collOf" && form.distinct ? duplicateGroups(members.map(({ value }) => value)) : [];
  return groups.length > 0 ? [...failures, { kind: "duplicates", at, groups }] : failures;
}

function objectFailures(form: FormOf<"keys">, at: Place, explain: Explain): Failure[] {
  const has = (key: string): boolean => at.child(key).value !== undefined;
  const failures: Failure[] = [];
  for (const [key, { node, required }] of form.fields) {
    if (required ? at.child(key).exists : has(key)) failures.push(...explain(node, at.child(key)));
    else if (required) failures.push(missing(form, at, key));
  }
  const known = [...form.fields.keys()];
  for (const key of at.keys) {
    if (typeof key === "string" && refusesKey(form, key, has))
      failures.push({ kind: "unknown-key", at: at.child(key), known });
  }
  for (const group of form.groups) {
    const present = group.keys.filter(has);
    if (!keepsGroup(group, present.length)) failures.push(groupFailure(form, at, group, present));
  }
  return failures;
}

function missing({ fields }: FormOf<"keys">, at: Place, key: string): Failure {
  const field = fields.get(key);
  return { kind: "missing-key", at, key, shape: field && shapeOf(field.node) };
}

function groupFailure(form: FormOf<"keys">, at: Place, { rule, keys }: KeyGroup, present: readonly string[]): Failure {
  if (rule === "atMostOne") return { kind: "conflicting-keys", at, keys: present, allow: "one" };
  const absent = keys.filter((key) => !present.includes(key)).map((key) => missing(form, at, key));
  if (rule === "anyOf") return { kind: "any-of", at, branches: absent.map((failure) => ({ failures: [failure] })) };
  return { kind: "all-of", at, failures: absent, conditions: [{ at: at.child(present[0]), on: "presence" }] };
}
