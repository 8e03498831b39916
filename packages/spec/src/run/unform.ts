import { hasKey, isObject, literal } from "@expounder/values";
import { type FormOf, INVALID, type Node, type Part } from "../model/node.js";
import { bare, didYouMean, isSequence, shapingIndex, traitsOf } from "../model/structure.js";
import { changeMatched, fitsBy, readerOf } from "../sequence/match.js";
import { parse } from "../sequence/parse.js";
import { programOf } from "../sequence/program.js";
import { changeMembers, isContainerFor } from "./containers.js";
import { tagOf } from "./user-code.js";
import { passes, walk } from "./walk.js";

/** No value could be unformed by this spec, so another branch is not to be tried in its place. */
class NoInverse extends TypeError {}

function notConformed(expected: string): TypeError {
  return new TypeError(`s.unform() takes the value that s.conform() gave. It expected ${expected}.`);
}

/** The input that a conformed value came from, or without `isTagged` the input that an output came from. */
export function restore(node: Node, value: unknown, isTagged: boolean): unknown {
  const { converts, tags } = traitsOf(node);
  if (!converts && !(tags && isTagged)) return value;
  const { form } = bare(node);
  if (isSequence(form)) return isTagged ? flatten(node, value, value !== undefined, []) : restoreElements(node, value);
  switch (form.op) {
    case "conformer":
      if (form.inverse) return form.inverse(value);
      throw new NoInverse(
        `The conformer ${literal(form.check.name)} has no inverse. Pass one: s.conformer(fn, inverse).`,
      );
    case "foreign":
      return restoreForeign(node, form, value);
    case "nilable":
    case "nested":
      return value === null && form.op === "nilable" ? null : restore(form.node, value, isTagged);
    case "and": {
      const shaping = isTagged ? shapingIndex(form.nodes) : -1;
      const parts = shaping < 0 ? form.nodes : form.nodes.slice(0, shaping + 1);
      return parts.reduceRight((later, part, index) => restore(part, later, index === shaping), value);
    }
    case "or":
      if (isTagged) return restore(taggedBranch(form.parts, value), (value as { value: unknown }).value, true);
      return firstRestored(
        form.parts.map(([, branch]) => branch),
        value,
        false,
        () => true,
      );
    case "multi": {
      const named = form.branches.get(tagOf(form, value));
      const branches = [...new Set([...(named ? [named] : []), ...form.branches.values()])];
      return firstRestored(
        branches,
        value,
        isTagged,
        (branch, input) => form.branches.get(tagOf(form, input)) === branch,
      );
    }
    case "keys":
    case "collOf":
    case "mapOf":
    case "tuple":
      if (!isContainerFor(form, value)) throw notConformed(`the container of an s.${form.op}`);
      return changeMembers(
        form,
        value,
        (member, conformed) => restore(member, conformed, isTagged),
        (member, _, key) => (hasKey(value as object, key) ? restoreUndefined(member, isTagged) : undefined),
      );
    default:
      return value;
  }
}

/** zod 4 can run a codec backwards. Any other schema's output has to be an input too. */
function restoreForeign(node: Node, { schema, adapter }: FormOf<"foreign">, value: unknown): unknown {
  try {
    return (schema as { encode(output: unknown): unknown }).encode(value);
  } catch (cause) {
    if (passes(node, value)) return value;
    throw new TypeError(
      `s.unform() cannot run this ${adapter.name} schema backwards. Use a codec or s.conformer(fn, inverse).`,
      { cause },
    );
  }
}

function taggedBranch(parts: readonly Part[], value: unknown): Node {
  const tag = isObject(value) ? value.tag : undefined;
  const branch = parts.find(([name]) => name === tag);
  if (branch) return branch[1];
  const tags = parts.map(([name]) => name);
  throw new TypeError(
    notConformed(`{ tag, value } with one of the tags ${tags.join(", ")}`).message + didYouMean(tag, tags),
  );
}

function tryRestoring(node: Node, value: unknown, isTagged: boolean): unknown {
  try {
    const input = restore(node, value, isTagged);
    return passes(node, input) ? input : INVALID;
  } catch (error) {
    if (error instanceof NoInverse) throw error;
    return INVALID;
  }
}

/** An optional key holds `undefined` either because it did, or because its value conformed to that. */
function restoreUndefined(node: Node, isTagged: boolean): unknown {
  const input = tryRestoring(node, undefined, isTagged);
  return input !== INVALID && walk(node, input, isTagged ? "tagged" : "output") === undefined ? input : undefined;
}

/** With no tag to say which branch it was, it is the first that can take the value back. */
function firstRestored(
  branches: readonly Node[],
  value: unknown,
  isTagged: boolean,
  isOwn: (branch: Node, input: unknown) => boolean,
): unknown {
  for (const branch of branches) {
    const input = tryRestoring(branch, value, isTagged);
    if (input !== INVALID && isOwn(branch, input)) return input;
  }
  throw notConformed("a value that one of the branches gives");
}

function restoreElements(node: Node, value: unknown): unknown {
  const items = Array.isArray(value) ? value : [];
  const read = readerOf(items, (part, item) => tryRestoring(part, item, false));
  const choices = items === value && parse(programOf(node), items.length, fitsBy(read));
  if (!choices) throw notConformed("an array that the sequence gives");
  return changeMatched(node, items, choices, read);
}

/** Appends the elements of a conformed run, in the grammar's order. */
function flatten(node: Node, value: unknown, isPresent: boolean, into: unknown[]): unknown[] {
  const { form } = bare(node);
  if (!isSequence(form)) into.push(restore(node, value, true));
  else if (form.op === "optional") return isPresent ? flatten(form.node, value, true, into) : into;
  else if (form.op === "constrain") return flatten(form.node, value, isPresent, into);
  else if (form.op === "alt") {
    const branch = taggedBranch(form.parts, value);
    const inner = (value as { value: unknown }).value;
    flatten(branch, inner, inner !== undefined, into);
  } else if (form.op === "cat") {
    if (!isObject(value)) throw notConformed("the object of an s.cat");
    for (const [name, part] of form.parts) flatten(part, value[name], hasKey(value, name), into);
  } else {
    if (!Array.isArray(value)) throw notConformed(`the array of an s.${form.op}`);
    for (const run of value) flatten(form.node, run, run !== undefined || form.op === "star", into);
  }
  return into;
}
