import type { Adapter } from "@expounder/model";
import { type Class, findAdapter, isClass, isConverter, OWN_ADAPTER } from "@expounder/runtime";
import { cached, isObject, literal } from "@expounder/values";
import { standardProps } from "../convert/standard.js";
import { specAdapter } from "../explain/adapter.js";
import { blankMemo } from "../model/memo.js";
import { type Form, isNode, type Memo, type Node, type Part, type UserCheck } from "../model/node.js";
import type { StandardProps } from "../model/types.js";
import { checkArgument, RECORD } from "./arguments.js";

class Spec implements Node {
  readonly form: Form;
  memo: Memo = blankMemo();

  constructor(form: Form) {
    this.form = form;
  }

  get "~spec"(): true {
    return true;
  }

  get [OWN_ADAPTER](): Adapter<Node> {
    return specAdapter;
  }

  get "~standard"(): StandardProps<unknown, unknown> {
    return standardProps(this);
  }
}

/** A spec of some form. Its static type is the builder's to state. */
export function make<Typed = Node>(form: Form): Typed {
  return new Spec(form) as Typed;
}

/** A function is known by its name, or else by its source. The name that it took from its `key` says nothing. */
export function userCheck(fn: (value: never) => unknown, key?: string): UserCheck {
  const name = fn.name && fn.name !== key ? fn.name : Function.prototype.toString.call(fn);
  return { run: fn as UserCheck["run"], name };
}

const wrapped = new WeakMap<object, Node>();

/** Takes a spec, a predicate or another library's schema. `key` is what it stands under, if anything. */
export function toNode(spec: unknown, call: string, key?: string): Node {
  return isNode(spec) ? spec : wrapOther(spec, call, key);
}

function wrapOther(schema: unknown, call: string, key: string | undefined): Node {
  const adapter = findAdapter(schema);
  if (adapter) return cached(wrapped, schema as object, () => make({ op: "foreign", schema, adapter }));
  if (typeof schema === "function" && !isConverter(schema)) {
    const fn = schema as UserCheck["run"];
    // Unlike any other class, it can then be decoded and generated.
    if (schema === Date) return make({ op: "scalar", type: "date", rules: [] });
    if (isClass(fn)) return instancesOf(schema as Class);
    // It has always meant "truthy", but under a key it is more often a slip.
    const advice = fn === Boolean &&
      key !== undefined && { name: "Boolean (truthy). For true or false, use s.boolean" };
    return make({ op: "pred", check: { ...userCheck(fn, key), ...advice, isBare: true } });
  }
  const where = key === undefined ? "" : ` for ${literal(key)}`;
  throw new TypeError(`${call}() expected a spec, a predicate or a schema${where}. ${adviceFor(schema)}`);
}

export function instancesOf<Typed = Node>(type: Class): Typed {
  const run = (value: unknown): boolean => value instanceof type;
  return make({ op: "pred", check: { run, name: type.name || "instance of an unnamed class", instanceOf: type } });
}

/** Never quotes the argument, which may be the value. */
function adviceFor(given: unknown): string {
  if (typeof given === "function") return `${given.name} converts a value: use s.${given.name.toLowerCase()}.`;
  if (typeof given === "string") return "For a name use s.ref(name), and for a constant s.set(value).";
  if (given instanceof RegExp) return "For a pattern, use s.matches(pattern).";
  if (Array.isArray(given)) return "For an array, use s.collOf(spec) or s.tuple(...specs).";
  if (isObject(given)) return "For an object, use s.keys({ req: { ... } }).";
  return `Got ${given === null ? "null" : typeof given}.`;
}

/** The entries of `{ name: spec }`, in order. */
export function toParts(specs: unknown, call: string): Part[] {
  checkArgument(call, "the argument", specs, [RECORD[0], "an object of specs, as in { name: s.string }"]);
  return Object.entries(specs as object).map(([name, spec]) => [name, toNode(spec, call, name)]);
}

/** Like {@link toParts}, where order decides what matches. */
export function toOrderedParts(specs: unknown, call: string): Part[] {
  const parts = toParts(specs, call);
  const numeric = parts.find(([name]) => /^(0|[1-9]\d*)$/.test(name));
  if (!numeric) return parts;
  throw new TypeError(`${call}(): JavaScript reorders keys such as ${numeric[0]}. Use a name that is not a number.`);
}
