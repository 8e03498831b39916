import { cached, isObject, weakMemo } from "@expounder/values";
import { isWithin } from "../model/count.js";
import { memoOf } from "../model/memo.js";
import { type FormOf, INVALID, type Mode, type Node } from "../model/node.js";
import { bare, shapingIndex, tagsFirst, traitsOf } from "../model/structure.js";
import { walkSequence } from "../sequence/match.js";
import { compile } from "./compile.js";
import { type ContainerForm, changeMembers, isContainerFor, isDistinct, keysOf, sizeOf } from "./containers.js";
import { type Entries, keepsKeyRules } from "./key-rules.js";
import { fitsScalar } from "./scalar-tests.js";
import { attempt, foreignVerdict, satisfies, tagOf } from "./user-code.js";
import { current, isUnsettled, type Log, logged } from "./waiting.js";

/** Generating code costs as much as some dozens of checks, which a spec made for one use would never repay. */
const CALLS_BEFORE_COMPILING = 16;

/** Whether a value is valid. */
export function passes(node: Node, value: unknown): boolean {
  const memo = memoOf(node);
  if (memo.compiled !== undefined) return memo.compiled(value);
  if (++memo.calls === CALLS_BEFORE_COMPILING) memo.compiled = compile(node, interprets);
  return interpret(node, value, "check") !== INVALID;
}

function interprets(node: Node, value: unknown): boolean {
  return interpret(node, value, "check") !== INVALID;
}

/** A valid value in the form that `mode` asks for, or `INVALID`. What does not change is not copied. */
export function walk(node: Node, value: unknown, mode: Mode): unknown {
  if (refusals && mode === "check" && isObject(value)) return checkRemembering(refusals, node, value);
  if (current.log) return walkLogged(current.log, node, value, mode);
  if (mode !== "check") {
    const { converts, tags } = traitsOf(node);
    if (converts || (tags && mode === "tagged")) return interpret(node, value, mode);
  }
  return passes(node, value) ? value : INVALID;
}

/** The containers that each spec has refused. */
export type Refusals = Map<Node, Set<object>>;

let refusals: Refusals | undefined;

/** Explaining checks each level on the way to a fault. With refusals remembered, that takes one walk and not one a level. */
export function remembering<T>(known: Refusals | undefined, body: () => T): T {
  const outer = refusals;
  refusals = known;
  try {
    return body();
  } finally {
    refusals = outer;
  }
}

function checkRemembering(known: Refusals, node: Node, value: object): unknown {
  const result = known.get(node)?.has(value) ? INVALID : interpret(node, value, "check");
  if (result === INVALID) cached(known, node, () => new Set()).add(value);
  return result;
}

/** Answers are logged by value, so each round must be handed the very objects that the last one built. */
function walkLogged(log: Log, node: Node, value: unknown, mode: Mode): unknown {
  const ask = (): unknown => interpret(node, value, mode);
  return mode === "output" ? logged(log, node, value, ask) : ask();
}

function interpret(node: Node, value: unknown, mode: Mode): unknown {
  const { form } = node;
  switch (form.op) {
    case "scalar":
      return fitsScalar(form, value) ? value : INVALID;
    case "set":
      return form.has(value) ? value : INVALID;
    case "pred":
      return satisfies(form.check, value) ? value : INVALID;
    case "fspec":
      return typeof value === "function" ? value : INVALID;
    case "conformer":
      return attempt(form.check, value);
    case "foreign": {
      const verdict = foreignVerdict(form, value);
      return verdict.valid ? verdict.output : INVALID;
    }
    case "note":
    case "ref":
      return interpret(bare(node), value, mode);
    case "nested":
      return walk(form.node, value, mode);
    case "nilable":
      return value === null ? null : walk(form.node, value, mode);
    case "and":
      return walkAll(form.nodes, value, mode);
    case "or":
      for (const [tag, branch] of form.parts) {
        const result = walk(branch, value, mode);
        if (result !== INVALID) return mode === "tagged" ? { tag, value: result } : result;
      }
      return INVALID;
    case "multi": {
      const branch = form.branches.get(tagOf(form, value));
      return branch ? walk(branch, value, mode) : INVALID;
    }
    case "keys":
    case "collOf":
    case "mapOf":
    case "tuple":
      return walkContainer(form, value, mode);
    default:
      return Array.isArray(value) ? walkSequence(node, value, mode, walk) : INVALID;
  }
}

function walkAll(nodes: readonly Node[], value: unknown, mode: Mode): unknown {
  const shaping = mode === "tagged" ? shapingIndex(nodes) : -1;
  let [flowing, tagged] = [value, value];
  for (const [index, node] of nodes.entries()) {
    const isLast = index === nodes.length - 1;
    if (index === shaping) {
      tagged = walk(node, flowing, "tagged");
      if (tagged === INVALID || isLast) return tagged;
      if (!traitsOf(node).converts) continue;
    }
    flowing = walk(node, flowing, isLast && mode === "check" ? "check" : "output");
    if (flowing === INVALID) return INVALID;
  }
  return shaping < 0 ? flowing : tagged;
}

const checkingOrder = weakMemo((form: FormOf<"keys">) => tagsFirst(form).map(([key]) => key));

function walkContainer(form: ContainerForm, value: unknown, mode: Mode): unknown {
  if (!isContainerFor(form, value) || !keepsOwnRules(form, value)) return INVALID;
  let stopped: unknown;
  const change = (node: Node, member: unknown): unknown => {
    try {
      return walk(node, member, mode);
    } catch (error) {
      if (!current.log || !isUnsettled(error)) throw error;
      // The other members start their own checks meanwhile.
      stopped = error;
      return member;
    }
  };
  const absent = (_: Node, __: unknown, key: unknown): unknown =>
    form.op === "keys" && form.fields.get(key as string)?.required ? INVALID : undefined;
  const result = changeMembers(form, value, change, absent, form.op === "keys" ? checkingOrder(form) : undefined);
  if (stopped) throw stopped;
  return result;
}

function keepsOwnRules(form: ContainerForm, container: unknown): boolean {
  if (form.op === "keys") return keepsKeyRules(form, container as Entries);
  if (form.op === "tuple") return sizeOf(container) === form.nodes.length;
  if (!isWithin(form.count, sizeOf(container))) return false;
  if (form.op === "mapOf") return keysOf(container).every((key) => walk(form.key, key, "check") !== INVALID);
  return !form.distinct || isDistinct(container as unknown[]);
}
