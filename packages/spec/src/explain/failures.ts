import type { Failure, Rule } from "@expounder/model";
import { Budget } from "@expounder/model";
import { errorText } from "@expounder/runtime";
import { cached, isStackOverflow, nearestSpelling, type Place, readKey, typeNameOf } from "@expounder/values";
import { type FormOf, INVALID, type Node } from "../model/node.js";
import { resolve } from "../model/structure.js";
import { keepsRule, TYPE_TESTS } from "../run/scalar-tests.js";
import { foreignVerdict, tagOf } from "../run/user-code.js";
import { isUnsettled } from "../run/waiting.js";
import { type Refusals, remembering, walk } from "../run/walk.js";
import { containerFailures } from "./container-failures.js";
import type { Explain, Search } from "./explain.js";
import { sequenceFailures } from "./sequence-failures.js";
import { NULL_SHAPE, shapeOf, typeName } from "./shapes.js";
import { userFault } from "./user-faults.js";

/** Down to here the compiled checks are quicker, though they go over the same value at each level. */
const SHALLOW = 2;

/** The tree of failures of a value that a spec has refused. */
export function failuresOf(top: Node, root: Place, budget: Budget = new Budget()): Failure[] {
  const known = new Map<Place, Map<Node, Failure[]>>();
  const refusals: Refusals = new Map();
  const pending: [Node, Place, Failure[]][] = [];

  const refused: Explain = (node, at) =>
    cached(
      cached(known, at, () => new Map()),
      node,
      () => {
        const failures: Failure[] = [];
        pending.push([node, at, failures]);
        return [{ kind: "all-of", at, failures, shape: shapeOf(node) }];
      },
    );

  const judge = (node: Node, value: unknown, place: () => Place): Failure[] => {
    try {
      if (walk(node, value, "check") !== INVALID) return [];
    } catch (error) {
      if (isUnsettled(error)) return [];
      // The verdict stopped at the first failure, so this part may be circular, or have a getter that throws.
      if (isStackOverflow(error) || !place().kind) return [{ kind: "predicate", at: place(), threw: errorText(error) }];
    }
    return refused(node, place());
  };
  const explain: Explain = (node, at) => known.get(at)?.get(node) ?? judge(node, at.value, () => at);
  const item: Search["item"] = (node, list, index) => judge(node, readKey(list.value, index), () => list.child(index));
  const search = { explain, refused, item, budget };

  const tree = refused(top, root);
  // Scopes are filled in from a queue, so a deep value needs no deep stack.
  for (const [node, at, into] of pending) {
    try {
      for (const failure of remembering(at.depth < SHALLOW ? undefined : refusals, () => failuresAt(node, at, search)))
        into.push(failure);
    } catch (error) {
      if (!isUnsettled(error)) into.push({ kind: "predicate", at, threw: errorText(error) });
    }
  }
  return tree;
}

function failuresAt(node: Node, at: Place, search: Search): readonly Failure[] {
  const { explain, refused, budget } = search;
  const { form } = node;
  const { value } = at;
  const branch = (part: Node) => ({ failures: explain(part, at), shape: shapeOf(part) });
  switch (form.op) {
    case "scalar":
      if (TYPE_TESTS[form.type](value)) return brokenRules(form.rules, value).map((rule) => ({ ...rule, at }));
      return [
        {
          kind: "type",
          at,
          expected: [form.type === "number" && typeof value === "number" ? "finite" : typeName(form.type)],
        },
      ];
    case "set":
      return [{ kind: "one-of", at, allowed: form.values, custom: unspreadAdvice(form.values, value) }];
    case "pred":
    case "conformer":
      return [userFault(form.check, value, (path) => at.at(path))];
    case "fspec":
      return [{ kind: "type", at, expected: ["function"] }];
    case "foreign": {
      const verdict = foreignVerdict(form, value);
      return verdict.valid ? [] : verdict.failures(at, budget);
    }
    case "note":
    case "nested":
      return refused(form.node, at);
    case "ref":
      return refused(resolve(form), at);
    case "nilable": {
      const empty = { failures: [{ kind: "type", at, expected: ["null"], isKept: true } as const], shape: NULL_SHAPE };
      return [{ kind: "any-of", at, branches: [branch(form.node), empty] }];
    }
    case "or":
      return [{ kind: "any-of", at, branches: form.parts.map(([, part]) => branch(part)) }];
    case "and": {
      let place = at;
      for (const part of form.nodes) {
        const output = walk(part, place.value, "output");
        if (output === INVALID) return refused(part, place);
        place = place.becoming(output);
      }
      return [];
    }
    case "multi":
      return multiFailures(form, at, search);
    case "keys":
    case "collOf":
    case "mapOf":
    case "tuple":
      return containerFailures(form, at, search);
    default:
      return sequenceFailures(node, at, search);
  }
}

/** `s.set(["a", "b"])` allows only that list. A value that looks like one of its items shows that it was a slip. */
function unspreadAdvice([list, ...others]: readonly unknown[], value: unknown): string | undefined {
  const isLike = (item: unknown): boolean => typeNameOf(item) === typeNameOf(value);
  if (others.length > 0 || !Array.isArray(list) || Array.isArray(value) || !list.some(isLike)) return undefined;
  return "should be the whole list that s.set was given. To allow each of its items, write s.set(...list)";
}

/** A limit on a text's length guards its patterns. */
function brokenRules(rules: readonly Rule[], value: unknown): Rule[] {
  const isTooLong = rules.some(
    (rule) => rule.kind === "size" && String(value).length > rule.limit && !keepsRule(rule, value),
  );
  return rules.filter(
    (rule) => !(isTooLong && (rule.kind === "pattern" || rule.kind === "format")) && !keepsRule(rule, value),
  );
}

function multiFailures(form: FormOf<"multi">, at: Place, { explain, refused }: Search): Failure[] {
  const { dispatch, branches } = form;
  const tag = tagOf(form, at.value);
  const branch = branches.get(tag);
  if (branch) return refused(branch, at);
  // A branch under both 1 and "1" is listed once.
  const texts = new Set([...branches.keys()].filter((known) => typeof known !== "string").map(String));
  const allowed = [...branches.keys()].filter((known) => typeof known !== "string" || !texts.has(known));
  if (typeof dispatch !== "string") {
    return [
      tag === INVALID
        ? userFault(dispatch, at.value, () => at)
        : { kind: "one-of", at: at.becoming(tag), allowed, open: true, dispatcher: dispatch.name },
    ];
  }
  if (at.kind !== "object") return [{ kind: "type", at, expected: ["object"] }];
  if (!at.child(dispatch).exists) return [{ kind: "missing-key", at, key: dispatch, shape: { values: allowed } }];
  const meant = nearestSpelling(tag, allowed)?.meant;
  const likely = branches.get(meant);
  // A misspelled tag hides nothing else that is wrong.
  const rest = likely ? explain(likely, at.becoming({ ...(at.value as object), [dispatch]: meant })) : [];
  return [{ kind: "one-of", at: at.child(dispatch), allowed, open: true }, ...rest];
}
