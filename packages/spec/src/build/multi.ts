import { forgetMemos } from "../model/memo.js";
import type { Node } from "../model/node.js";
import type { ConformingSpec, Flat, Side, SpecLike, SpecRecord, TypeOf, Unchecked } from "../model/types.js";
import { checkArgument, FUNCTION, TEXT } from "./arguments.js";
import { make, toNode, toParts, userCheck } from "./make.js";

/** A spec that takes more branches later. */
export interface Multi<Out = unknown, Tagged = Out, In = Out, By = unknown> extends ConformingSpec<Out, Tagged, In> {
  /** Adds or replaces the branch for a tag. It gives the same spec, with the branch in its type. */
  add<const Tag, S extends SpecLike>(
    tag: Tag,
    spec: S,
  ): Multi<Out | Branch<By, Tag, S, "out">, Tagged | Branch<By, Tag, S, "tagged">, In | Branch<By, Tag, S, "in">, By>;
}

type Branch<By, Tag, S, Of extends Side> = By extends string ? Flat<Record<By, Tag> & TypeOf<S, Of>> : TypeOf<S, Of>;

type Any<By, R, Of extends Side> = [keyof R] extends [never]
  ? unknown
  : { [K in keyof R]: Branch<By, K, R[K], Of> }[keyof R];

/**
 * Picks a branch by a key of the value, or by a function of it.
 *
 * @example
 * const Shape = s.multi("type", { circle: s.keys({ req: { radius: s.number } }) });
 * Shape.add("square", s.keys({ req: { side: s.number } }));
 */
export function multi<By extends string | ((value: Unchecked) => unknown), R extends SpecRecord = Record<never, never>>(
  dispatch: By,
  initial?: R,
): Multi<Any<By, R, "out">, Any<By, R, "tagged">, Any<By, R, "in">, By> {
  checkArgument("s.multi", "the first argument", dispatch, [
    (by) => TEXT[0](by) || FUNCTION[0](by),
    "a key or a function",
  ]);
  const branches = new Map<unknown, Node>(
    toParts(initial ?? {}, "s.multi").flatMap(([key, branch]) => tagsFor(key).map((tag) => [tag, branch] as const)),
  );
  const node = make({ op: "multi", dispatch: typeof dispatch === "string" ? dispatch : userCheck(dispatch), branches });
  const add = (tag: unknown, spec: unknown): Node => {
    branches.set(tag, toNode(spec, "add"));
    forgetMemos();
    return node;
  };
  return Object.assign(node, { add }) as never;
}

/** An object's keys are text, so nothing tells `{ 1: spec }` from `{ "1": spec }`. Such a key stands for both tags. */
function tagsFor(key: string): unknown[] {
  if (key === "true" || key === "false") return [key === "true", key];
  return Number.isFinite(Number(key)) && String(Number(key)) === key ? [Number(key), key] : [key];
}
