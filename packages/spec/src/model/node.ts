import type { Adapter, Rule, Shape } from "@expounder/model";
import type { Meta } from "./types.js";

export type ScalarType = "any" | "string" | "number" | "integer" | "boolean" | "bigint" | "symbol" | "date" | "bytes";

/** A function of the user's, with what a report needs to speak of it. */
export interface UserCheck {
  readonly run: (value: unknown) => unknown;
  /** Its name, or its source. */
  readonly name: string;
  readonly message?: string | ((value: unknown) => string);
  /** A key, a path, a list of paths, or a function that gives one of those. */
  readonly at?: unknown;
  /** It stood in a spec's place without `s.pred`, so it may be a builder that nobody called. */
  readonly isBare?: boolean;
  /** The class whose instances it accepts. Its name is then the class's. */
  readonly instanceOf?: object;
}

export interface Field {
  readonly node: Node;
  readonly required: boolean;
}

export interface KeyGroup {
  readonly rule: "anyOf" | "together" | "atMostOne";
  /** Each is one key, or for `anyOf`, several that count only together. */
  readonly options: readonly (readonly string[])[];
}

export interface Count {
  readonly min: number;
  readonly max: number;
}

export type Part = readonly [name: string, node: Node];

/** Where `ref` looks a name up. */
export interface Names {
  find(name: string): Node | undefined;
  list(): string[];
}

/** What a function takes, what it gives, and how the two relate. */
export interface Contract {
  readonly args?: Node;
  readonly ret?: Node;
  readonly fn?: Node;
}

/** What a spec is made of. Validating, explaining, converting and generating each read this. */
export type Form =
  | { readonly op: "scalar"; readonly type: ScalarType; readonly rules: readonly Rule[] }
  | { readonly op: "set"; readonly values: readonly unknown[]; readonly has: (value: unknown) => boolean }
  | { readonly op: "pred"; readonly check: UserCheck }
  | { readonly op: "conformer"; readonly check: UserCheck; readonly inverse?: (value: unknown) => unknown }
  | { readonly op: "foreign"; readonly schema: unknown; readonly adapter: Adapter }
  | { readonly op: "and"; readonly nodes: readonly Node[] }
  | { readonly op: "or"; readonly parts: readonly Part[] }
  | { readonly op: "nilable"; readonly node: Node }
  | {
      readonly op: "keys";
      readonly fields: ReadonlyMap<string, Field>;
      readonly groups: readonly KeyGroup[];
      readonly closed: boolean;
      readonly spellcheck: boolean;
    }
  | {
      readonly op: "collOf";
      readonly node: Node;
      readonly kind: "array" | "set";
      readonly count: Count;
      readonly distinct: boolean;
    }
  | {
      readonly op: "mapOf";
      readonly key: Node;
      readonly node: Node;
      readonly kind: "object" | "map";
      readonly count: Count;
    }
  | { readonly op: "tuple"; readonly nodes: readonly Node[] }
  | { readonly op: "multi"; readonly dispatch: string | UserCheck; readonly branches: Map<unknown, Node> }
  /** A name, metadata or a generator, around another spec. */
  | { readonly op: "note"; readonly node: Node; readonly name?: string; readonly meta: Meta; readonly gen?: unknown }
  | { readonly op: "ref"; readonly name: string; readonly names: Names }
  | { readonly op: "fspec"; readonly contract: Contract }
  /** A `positional` one is a list of arguments, and conforms to an array. */
  | { readonly op: "cat"; readonly parts: readonly Part[]; readonly positional?: boolean }
  | { readonly op: "alt"; readonly parts: readonly Part[] }
  | { readonly op: "star" | "plus" | "optional"; readonly node: Node }
  | { readonly op: "constrain"; readonly node: Node; readonly checks: readonly Node[] }
  | { readonly op: "nested"; readonly node: Node };

export type FormOf<Op extends Form["op"]> = Form & { readonly op: Op };

/** What some part of a spec, at any depth, does. */
export interface Traits {
  /** Its output can differ from its input. */
  readonly converts: boolean;
  /** Its conformed form can differ from its output. */
  readonly tags: boolean;
  readonly hasCallback: boolean;
  /** It may call a function of the user's, which may be asynchronous. */
  readonly callsUser: boolean;
}

/** One element. `name` is the nearest `cat` or `alt` label, and `within` the named sequences around it. */
export interface Item {
  readonly op: "item";
  readonly node: Node;
  readonly name: string | undefined;
  /** The nearest `cat` label. */
  readonly label: string | undefined;
  readonly within: readonly Node[];
}

/** Control passes to the next instruction, unless one says otherwise. A `fork` prefers `first`. */
export type Instruction =
  | Item
  | { readonly op: "fork"; first: number; second: number }
  | { readonly op: "jump"; to: number }
  | { readonly op: "enter" }
  | { readonly op: "leave"; readonly form: FormOf<"constrain"> }
  | { readonly op: "accept" };

/** A grammar as an automaton, which can be run without exponential backtracking. */
export interface Program {
  readonly code: readonly Instruction[];
  readonly isConstrained: boolean;
  /** For each instruction, the items and the `accept` that it leads to without taking an element. */
  readonly reach: (readonly number[] | undefined)[];
}

/** What has been worked out about a spec. It holds until a name or a branch is redefined. */
export interface Memo {
  readonly version: number;
  calls: number;
  compiled: ((value: unknown) => boolean) | undefined;
  traits: Traits | undefined;
  shape: Shape | undefined;
  program: Program | undefined;
}

/** A spec from the inside. */
export interface Node {
  readonly "~spec": true;
  readonly form: Form;
  memo: Memo;
}

/** What a conformer returns for a value that it cannot convert. */
export const CANNOT_CONVERT: unique symbol = Symbol.for("expounder.invalid");

/** The engine's "no". Users cannot get hold of it, so no value of theirs is mistaken for it. */
export const INVALID: unique symbol = Symbol("invalid");

/** By a mark and not by class, since the `import` and `require` builds each have their own. */
export function isNode(value: unknown): value is Node {
  return (value as Partial<Node> | null | undefined)?.["~spec"] === true;
}

/** What is wanted of a valid value: only a verdict, its output, or its conformed form. */
export type Mode = "check" | "output" | "tagged";
