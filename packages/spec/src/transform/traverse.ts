import { declaredKeys, fieldShape, possibleParts, type Shape } from "@expounder/model";
import { explanationOf } from "@expounder/runtime";
import { cached, isObject, isPlain, isRecord } from "@expounder/values";
import { rejection, specAdapter } from "../explain/adapter.js";
import { shapeOf } from "../explain/shapes.js";
import { type FormOf, INVALID, type Node } from "../model/node.js";
import { bare, isSequence, traitsOf } from "../model/structure.js";
import { type ContainerForm, changeItems, changeMembers, isContainerFor, keysOf, sizeOf } from "../run/containers.js";
import { fieldValue } from "../run/key-rules.js";
import { tagOf } from "../run/user-code.js";
import { passes } from "../run/walk.js";
import { changeMatched, fitsBy, readerOf } from "../sequence/match.js";
import { parse } from "../sequence/parse.js";
import { advance, programOf, statesFrom } from "../sequence/program.js";

/** One spec that applies at a place, and the others that apply there with it, through `and` or `multi`. */
export interface Position {
  readonly node: Node;
  readonly beside: readonly Shape[];
}

/** Changes a value before its members when decoding, and after them when encoding. */
export interface Pass {
  readonly direction: "decode" | "encode";
  change(value: unknown, position: Position): unknown;
}

/** The keys that any spec at a position lists. */
export function listedKeys({ node, beside }: Position): unknown[] {
  return [...new Set([shapeOf(node), ...beside].flatMap((shape) => [...declaredKeys(shape)]))];
}

function keysOnlyIn(first: unknown, second: unknown): number {
  if (first === second || !isRecord(first) || !isRecord(second) || !isPlain(first) || !isPlain(second)) return 0;
  return Object.keys(first).filter((key) => !Object.hasOwn(second, key)).length;
}

/** Takes a value through a pass, as far as it follows the spec. Nothing is written to, and what is wrong stays as it is. */
export function traverse(top: Node, root: unknown, pass: Pass): unknown {
  const isDecoding = pass.direction === "decode";
  const branched = new Map<Node, Map<unknown, unknown>>();

  const visit = (node: Node, value: unknown, beside: readonly Shape[]): unknown => {
    const position = { node, beside };
    if (isDecoding) return within(bare(node), pass.change(value, position), beside);
    return pass.change(within(bare(node), value, beside), position);
  };

  /** The value after a spec that it fits, or `INVALID`. An encoded value is checked before, a decoded one after. */
  const fitted = (node: Node, value: unknown, beside: readonly Shape[]): unknown => {
    if (!isDecoding) return passes(node, value) ? visit(node, value, beside) : INVALID;
    const decoded = visit(node, value, beside);
    return passes(node, decoded) ? decoded : INVALID;
  };

  const within = (node: Node, value: unknown, beside: readonly Shape[]): unknown => {
    const { form } = node;
    if (isSequence(form)) return Array.isArray(value) ? elements(node, value) : value;
    switch (form.op) {
      case "nested":
        return visit(form.node, value, beside);
      case "nilable":
        return value === null ? null : visit(form.node, value, beside);
      case "and": {
        // The specs after a conformer speak of what it gives, not of this value.
        const end = form.nodes.findIndex((part) => bare(part).form.op !== "keys" && traitsOf(part).converts) + 1;
        const parts = form.nodes.slice(0, end || undefined);
        const others = (part: Node): Shape[] => [...beside, ...parts.filter((other) => other !== part).map(shapeOf)];
        return parts.reduce((current, part) => visit(part, current, others(part)), value);
      }
      case "or":
        if (!isObject(value) || beside.length > 0) return branch(node, form, value, beside);
        // Each branch of a recursive union would otherwise decode the same children again.
        return cached(
          cached(branched, node, () => new Map()),
          value,
          () => branch(node, form, value, beside),
        );
      case "multi":
        return dispatched(form, value, beside);
      case "keys":
      case "collOf":
      case "mapOf":
      case "tuple":
        return isContainerFor(form, value) ? members(form, value, beside) : value;
      default:
        return value;
    }
  };

  const members = (form: ContainerForm, container: unknown, beside: readonly Shape[]): unknown => {
    const change = (node: Node, member: unknown, step: unknown): unknown =>
      visit(
        node,
        member,
        beside.flatMap(possibleParts).flatMap((shape) => fieldShape(shape, step) ?? []),
      );
    const changed = changeMembers(form, container, change, isDecoding ? change : undefined);
    // Two members of a Set, or two keys of a Map, that decode alike would lose one of them.
    if (form.op === "collOf" && sizeOf(changed) < sizeOf(container)) return container;
    if (form.op !== "mapOf" || form.kind !== "map") return changed;
    const before = keysOf(changed);
    const after = changeItems(before, (key) => visit(form.key, key, [])) as unknown[];
    if (after === before || new Set(after).size < before.length) return changed;
    return new Map(after.map((key, index) => [key, (changed as Map<unknown, unknown>).get(before[index])]));
  };

  const branch = (node: Node, { parts }: FormOf<"or">, value: unknown, beside: readonly Shape[]): unknown => {
    let best: { result: unknown; lost: number } | undefined;
    for (const [, part] of parts) {
      const result = fitted(part, value, beside);
      if (result === INVALID) continue;
      // A branch may fit only because it has stripped what a later one has a use for.
      const lost = keysOnlyIn(value, result);
      if (lost === 0) return result;
      if (!best || lost < best.lost) best = { result, lost };
    }
    if (best || !isDecoding) return best ? best.result : value;
    // No branch fits. The one that leaves the fewest problems, for the fewest changes, keeps the report to the real mistake.
    const candidates = [...new Set(parts.map(([, part]) => visit(part, value, beside)))];
    const costOf = (candidate: unknown): number =>
      explanationOf(specAdapter, node, candidate, rejection(node)).problems.length +
      keysOnlyIn(value, candidate) +
      keysOnlyIn(candidate, value) / 100;
    const costs = candidates.length > 1 ? candidates.map(costOf) : [0];
    return candidates[costs.indexOf(Math.min(...costs))];
  };

  const dispatched = (form: FormOf<"multi">, value: unknown, beside: readonly Shape[]): unknown => {
    const { dispatch, branches } = form;
    const chosen = branches.get(tagOf(form, value));
    if (typeof dispatch !== "string") return chosen ? visit(chosen, value, beside) : value;
    const all = [...beside, { required: [dispatch] }];
    if (chosen || !isDecoding || !isRecord(value)) return chosen ? visit(chosen, value, all) : value;
    // The tag itself may need decoding, as "1" does for 1, which only a branch can do.
    for (const [tag, part] of branches) {
      if (String(tag) !== fieldValue(value, dispatch)) continue;
      const decoded = visit(part, value, all);
      if (tagOf(form, decoded) === tag) return decoded;
    }
    return value;
  };

  const elements = (node: Node, items: readonly unknown[]): unknown => {
    const program = programOf(node);
    const read = readerOf(items, (part, item) => fitted(part, item, []));
    const choices = parse(program, items.length, fitsBy(read));
    if (choices) return changeMatched(node, items, choices, read);
    let states = statesFrom(program, [0]);
    return changeItems(items, (item, index) => {
      const fitting = states
        .flatMap((state) => (program.code[state]?.op === "item" ? [read(program.code[state].node, index)] : []))
        .filter((result) => result !== INVALID);
      states = advance(program, states, index, fitting.length > 0 ? fitsBy(read) : () => true);
      return fitting.length > 0 ? fitting[0] : item;
    });
  };

  return visit(top, root, []);
}
