import { literal, nearestSpelling } from "@expounder/values";
import { badSpec } from "./bad-spec.js";
import { memoOf } from "./memo.js";
import type { Form, FormOf, Node, Traits } from "./node.js";
import type { Meta } from "./types.js";

/** "Did you mean ...?" with a space before it, or nothing. */
export function didYouMean(written: unknown, known: Iterable<unknown>): string {
  const nearest = nearestSpelling(written, known);
  return nearest ? ` Did you mean ${literal(nearest.meant)}?` : "";
}

/** The spec that a name stands for now. */
export function resolve({ name, names }: FormOf<"ref">): Node {
  const node = names.find(name);
  if (node) return node;
  const advice = didYouMean(name, names.list()) || " Define it with s.def(name, spec) before it is used.";
  throw badSpec(`There is no spec named ${literal(name)}.${advice}`);
}

/** A spec and those it is only another name for, outermost first. */
export function aliasesOf(top: Node): Node[] {
  const chain = [top];
  for (const { form } of chain) {
    const next = form.op === "note" ? form.node : form.op === "ref" ? resolve(form) : undefined;
    if (next && chain.includes(next)) {
      throw new TypeError(`The spec ${literal(nameIn(chain))} is defined as nothing but itself.`);
    }
    if (next) chain.push(next);
  }
  return chain;
}

/** The outermost name among some aliases. */
export function nameIn(chain: readonly Node[]): string | undefined {
  return chain.map(({ form }) => (form.op === "note" ? form.name : undefined)).find(Boolean);
}

/** The spec behind any names and metadata. */
export function bare(node: Node): Node {
  return node.form.op === "note" || node.form.op === "ref" ? (aliasesOf(node).at(-1) as Node) : node;
}

/** The metadata of a spec and its aliases. The outermost wins. */
export function metaAt(node: Node): Meta {
  return Object.assign(
    {},
    ...aliasesOf(node)
      .map(({ form }) => (form.op === "note" ? form.meta : {}))
      .reverse(),
  );
}

export type SequenceForm = FormOf<"cat" | "alt" | "star" | "plus" | "optional" | "constrain">;

const SEQUENCES: ReadonlySet<string> = new Set(["cat", "alt", "star", "plus", "optional", "constrain"]);

export function isSequence(form: Form): form is SequenceForm {
  return SEQUENCES.has(form.op);
}

/** The specs that a spec hands its value, or parts of it, to. */
export function childrenOf(form: Form): readonly Node[] {
  if (form.op === "keys") return [...form.fields.values()].map(({ node }) => node);
  if (form.op === "multi") return [...form.branches.values()];
  if (form.op === "ref") return [form.names.find(form.name) ?? []].flat();
  if ("parts" in form) return form.parts.map(([, node]) => node);
  if ("nodes" in form) return form.nodes;
  return "node" in form ? [form.node] : [];
}

export function traitsOf(top: Node): Traits {
  const memo = memoOf(top);
  if (memo.traits) return memo.traits;
  const reached = new Set([top]);
  for (const { form } of reached) for (const child of childrenOf(form)) reached.add(child);
  const forms = [...reached].map(({ form }) => form);
  memo.traits = {
    converts: forms.some(({ op }) => op === "conformer" || op === "foreign"),
    tags: forms.some((form) => form.op === "or" || isSequence(form)),
    callsUser: forms.some(({ op }) => op === "pred" || op === "conformer" || op === "foreign" || op === "multi"),
    hasCallback: forms.some(({ op }) => op === "fspec"),
  };
  return memo.traits;
}

/** The part of an `and` that gives the whole its conformed form: the last that tags or converts. */
export function shapingIndex(nodes: readonly Node[]): number {
  return nodes.findLastIndex((node) => traitsOf(node).tags || traitsOf(node).converts);
}

/** An object's fields with its tags first, so that a wrong branch of a recursive union is left at once. */
export function tagsFirst({ fields }: FormOf<"keys">): [string, { node: Node; required: boolean }][] {
  const isTag = ({ form }: Node): boolean => form.op === "set" || (form.op === "note" && isTag(form.node));
  return [...fields].sort(([, a], [, b]) => Number(isTag(b.node)) - Number(isTag(a.node)));
}
