import { isObject, type Path } from "@expounder/values";
import { checkArgument } from "../build/arguments.js";
import { toNode } from "../build/make.js";
import { aliasesOf, bare, isSequence, metaAt, nameIn } from "../model/structure.js";
import type { Meta, SpecLike } from "../model/types.js";
import { clarified } from "../run/user-code.js";
import { listedKeys, type Position, pathOf } from "./position.js";
import { traverse } from "./traverse.js";

/** What a transformer is told of the spec at one place. */
export interface Site {
  /** `"string"`, `"number"`, `"integer"`, `"boolean"`, `"bigint"`, `"date"`, `"bytes"`, `"array"`, `"set"`, `"object"`, `"map"`... */
  readonly type: string | undefined;
  /** What `s.def` called the spec. */
  readonly name: string | undefined;
  readonly meta: Meta;
  /** The keys and indices that lead here from the whole value. */
  readonly path: Path;
  /** The constants of an `s.set`. */
  readonly values: readonly unknown[] | undefined;
  /** The keys that an `s.keys` lists, with those of the specs that apply beside it. */
  readonly keys: readonly unknown[] | undefined;
  /** Whether this is an `s.nilable`. Its inner spec is visited next. */
  readonly nilable: boolean;
}

/** Changes a value at each place of a spec. It gives back what it has no use for, and never writes to it. */
export interface Transformer {
  decode?(value: unknown, site: Site): unknown;
  encode?(value: unknown, site: Site): unknown;
}

function siteOf(position: Position): Site {
  const { form } = bare(position.node);
  const list = form.op === "tuple" || isSequence(form) ? "array" : undefined;
  return {
    type: form.op === "scalar" ? form.type : form.op === "keys" ? "object" : "kind" in form ? form.kind : list,
    values: form.op === "set" ? form.values : undefined,
    nilable: form.op === "nilable",
    get name() {
      return nameIn(aliasesOf(position.node));
    },
    get path() {
      return pathOf(position.trail);
    },
    get meta() {
      return metaAt(position.node);
    },
    get keys() {
      return form.op === "keys" ? listedKeys(position) : undefined;
    },
  };
}

function isTransformer(value: unknown): boolean {
  return isObject(value) && (typeof value.decode === "function" || typeof value.encode === "function");
}

function run(
  direction: "decode" | "encode",
  spec: unknown,
  root: unknown,
  transformers: readonly Transformer[],
): unknown {
  const call = `s.${direction}`;
  for (const given of transformers.length > 0 ? transformers : [undefined]) {
    checkArgument(call, "a transformer", given, [
      isTransformer,
      "s.fromStrings, s.fromJson, s.defaults, s.stripUnknown or { decode, encode }",
    ]);
  }
  const inOrder = direction === "decode" ? transformers : transformers.toReversed();
  const change = (value: unknown, position: Position): unknown => {
    const site = siteOf(position);
    return inOrder.reduce((current, step) => (step[direction] ? step[direction](current, site) : current), value);
  };
  try {
    return traverse(toNode(spec, call), root, { direction, change });
  } catch (error) {
    throw clarified(error);
  }
}

/**
 * Brings a value as near to a spec as the transformers can, in their order. It does not validate:
 * what cannot be decoded stays as it is, for `ensure` to report.
 *
 * @example
 * const config = ensure(Config, s.decode(Config, process.env, s.fromStrings, s.defaults));
 */
export function decode(spec: SpecLike, value: unknown, ...transformers: readonly Transformer[]): unknown {
  return run("decode", spec, value, transformers);
}

/**
 * The reverse of {@link decode}, for a valid value.
 *
 * @example
 * JSON.stringify(s.encode(Order, order, s.fromJson));
 */
export function encode(spec: SpecLike, value: unknown, ...transformers: readonly Transformer[]): unknown {
  return run("encode", spec, value, transformers);
}
