import { sharedState } from "@expounder/values";
import { forgetMemos } from "../model/memo.js";
import type { Names, Node } from "../model/node.js";
import { didYouMean, metaAt } from "../model/structure.js";
import type { AsSpec, ConformingSpec, Input, Meta, SpecFor, SpecLike } from "../model/types.js";
import { ANYTHING, checkArgument, checkSettings, type Expectation, FLAG, RECORD, TEXT } from "./arguments.js";
import { make, toNode } from "./make.js";
import type { Defined, Referred } from "./ref-types.js";

type Noted<S> = S extends ConformingSpec & { readonly add: unknown } ? S : AsSpec<S>;

/** Specs by name. */
export interface Registry {
  /** Names a spec, and gives the named spec. A second definition replaces the first for every `ref`. */
  def<S extends SpecLike>(name: string, spec: S, meta?: Meta<Input<S>>): Defined<S, Noted<S>>;
  /** The spec that has this name when a value is checked. */
  ref<Out = unknown, Tagged = Referred<Out>, In = Out>(name: string): SpecFor<Out, Tagged, In>;
  get(name: string): ConformingSpec | undefined;
  /** In order of definition, the parent's first. */
  names(): string[];
  /** Whether the name was there. A parent's names stay. */
  remove(name: string): boolean;
}

const NAME: Expectation = [(name) => typeof name === "string" && name !== "", "a string that is not empty"];
const META = {
  title: TEXT,
  description: TEXT,
  examples: [Array.isArray, "an array"],
  default: ANYTHING,
  sensitive: FLAG,
  jsonSchema: RECORD,
} as const;

export function note<Typed = Node>(call: string, spec: unknown, facts: Meta, name?: string): Typed {
  // A key of the user's own is welcome, but a misspelled `sensitive` must not leave a secret in the open.
  const own = Object.keys(facts ?? {}).filter(
    (key) => !Object.hasOwn(META, key) && !didYouMean(key, Object.keys(META)),
  );
  checkSettings(call, facts, { ...META, ...Object.fromEntries(own.map((key) => [key, ANYTHING])) });
  const stated = Object.fromEntries(Object.entries(facts).filter(([, value]) => value !== undefined));
  const node: Node & { add?(tag: unknown, branch: unknown): unknown } = toNode(spec, call);
  const noted = make({ op: "note", node, name, meta: stated });
  if (!node.add) return noted as Typed;
  // A named `multi` is the one that other modules import and add to.
  const add = (tag: unknown, branch: unknown): Node => {
    node.add?.(tag, branch);
    return noted;
  };
  return Object.assign(noted, { add }) as Typed;
}

/**
 * A registry of its own. It sees the names of a `parent`, and never changes them.
 *
 * @example
 * const { def, ref } = s.createRegistry();
 */
export function createRegistry(parent?: Registry): Registry {
  if (parent !== undefined)
    checkArgument("s.createRegistry", "the parent", parent, [() => typeof parent?.names === "function", "a registry"]);
  const nodes = new Map<string, Node>();
  const asked = new Set<string>();
  const names: Names = {
    find(name) {
      asked.add(name);
      return nodes.get(name) ?? (parent?.get(name) as Node | undefined);
    },
    list: () => [...new Set([...(parent?.names() ?? []), ...nodes.keys()])],
  };
  // Nothing can have been worked out from a name that nobody has looked up.
  const changed = (name: string): void => {
    if (asked.delete(name)) forgetMemos();
  };
  return {
    def(name, spec, facts = {}) {
      checkArgument("s.def", "the name", name, NAME);
      const node = note("s.def", spec, facts, name);
      nodes.set(name, node);
      changed(name);
      return node as never;
    },
    ref(name) {
      checkArgument("s.ref", "the name", name, NAME);
      return make({ op: "ref", name, names });
    },
    get: (name) => names.find(name) as ConformingSpec | undefined,
    names: names.list,
    remove(name) {
      changed(name);
      return nodes.delete(name);
    },
  };
}

/** The registry that `s.def` and `s.ref` use. There is one for the whole process. */
export const registry: Registry = sharedState("spec-registry", () => createRegistry());

/**
 * Names a spec, and gives the named spec. Reports say the name, and `s.ref` finds it.
 *
 * @example
 * const Port = s.def("port", s.intIn({ min: 1, max: 65535 }), { description: "Where to listen" });
 */
export const def: Registry["def"] = registry.def;

/**
 * The spec that has this name when a value is checked, which allows recursion and redefinition.
 *
 * @example
 * const Tree = s.def("tree", s.keys({ req: { children: s.collOf(s.ref<Tree>("tree")) } }));
 */
export const ref: Registry["ref"] = registry.ref;

/**
 * The same spec with metadata.
 *
 * @example
 * const Pin = s.meta(s.matches(/^\d{4}$/), { description: "Card PIN", sensitive: true });
 */
export function meta<S extends SpecLike>(spec: S, facts: Meta<Input<S>>): Noted<S> {
  return note("s.meta", spec, facts);
}

/** The metadata of a spec, with what it inherits from the specs that it names. */
export function metaOf<S extends SpecLike>(spec: S): Meta<Input<S>> {
  return metaAt(toNode(spec, "s.metaOf")) as Meta<Input<S>>;
}
