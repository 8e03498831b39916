import { certainParts } from "@expounder/model";
import { ANYTHING, checkSettings } from "../build/arguments.js";
import { make, toNode } from "../build/make.js";
import { shapeOf } from "../explain/shapes.js";
import type { Contract, Node } from "../model/node.js";
import type { Conformed, Infer, Input, Spec, SpecLike, Unchecked } from "../model/types.js";
import { passes, walk } from "../run/walk.js";

/** A sequence spec, or a schema for each argument. */
export type ArgsSpec = SpecLike | readonly SpecLike[];

type ConformedArgs<A, Otherwise> = [A] extends [never]
  ? Otherwise
  : ArgsSpec extends A
    ? Otherwise
    : A extends readonly unknown[]
      ? { -readonly [K in keyof A]: unknown extends Conformed<A[K]> ? Unchecked : Conformed<A[K]> }
      : Conformed<A>;

/** What a function takes, what it gives, and how the two relate. Each part is optional. */
export interface FunctionSpec<A = ArgsSpec, R = SpecLike, Args = Unchecked, Ret = Unchecked> {
  readonly args?: A;
  /** For an asynchronous function, what its promise gives. */
  readonly ret?: R;
  /** Receives `args` conformed, and `ret` as it was returned. */
  readonly fn?: NoInfer<SpecLike<{ args: ConformedArgs<A, Args>; ret: Ret }>>;
}

export const CONTRACT_SETTINGS = { args: ANYTHING, ret: ANYTHING, fn: ANYTHING };

/** A schema such as `z.string().optional()` says that the last arguments may be left out. */
export function argumentList(schemas: readonly unknown[], call: string): Node {
  const nodes = schemas.map((schema) => toNode(schema, call));
  const last = nodes.findLastIndex((node) => node.form.op !== "foreign" || !acceptsUndefined(node));
  const parts = nodes.map(
    (node, index) => [String(index), index > last ? make({ op: "optional", node }) : node] as const,
  );
  return make({ op: "cat", parts, positional: true });
}

function acceptsUndefined(node: Node): boolean {
  try {
    return passes(node, undefined);
  } catch {
    return false;
  }
}

/** A spec for all the arguments at once. One that takes no array could pass no call. */
function wholeList(spec: unknown, call: string): Node {
  const node = toNode(spec, call, "args");
  if (mayBeList(node)) return node;
  throw new TypeError(`${call}(): args describes the list of arguments. For one argument, write args: [spec].`);
}

function mayBeList(node: Node): boolean {
  try {
    return certainParts(shapeOf(node)).every(({ types }) => !types || types.includes("array"));
  } catch {
    // A sequence may name a spec that is defined later. If it never is, the first call says so.
    return true;
  }
}

export function toContract({ args, ret, fn }: FunctionSpec<unknown, unknown, never, never>, call: string): Contract {
  return {
    ...(args !== undefined && { args: Array.isArray(args) ? argumentList(args, call) : wholeList(args, call) }),
    ...(ret !== undefined && { ret: toNode(ret, call, "ret") }),
    ...(fn !== undefined && { fn: toNode(fn, call, "fn") }),
  };
}

/** The arguments as the spec sees them: as in JavaScript, passing `undefined` last is the same as passing nothing. */
export function givenArguments({ args: node }: Contract, args: readonly unknown[]): readonly unknown[] {
  let given = args;
  while (node && given.length > 0 && given.at(-1) === undefined && !passes(node, given)) given = given.slice(0, -1);
  return given;
}

/** The conformed arguments, or `INVALID`. */
export function conformArguments({ args: node }: Contract, args: readonly unknown[]): unknown {
  return node ? walk(node, args, "tagged") : args;
}

type ParametersOf<A> = A extends readonly unknown[] ? { -readonly [K in keyof A]: Input<A[K]> } : Unchecked[];

/**
 * A callback. Any function is valid; an instrumented function that is given one has each call of it checked.
 *
 * @example
 * const Compare = s.fspec({ args: [s.string, s.string], ret: s.number });
 */
export function fspec<const A extends ArgsSpec = SpecLike, R extends SpecLike = Spec>(
  spec: FunctionSpec<A, R, unknown[], Input<R>>,
): Spec<(...args: ParametersOf<A>) => Infer<R>, "all"> {
  checkSettings("s.fspec", spec, CONTRACT_SETTINGS);
  return make({ op: "fspec", contract: toContract(spec as never, "s.fspec") });
}
