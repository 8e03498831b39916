import { fieldShape, possibleParts } from "@expounder/model";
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
import { below, isSameTrail, type Position, type Surroundings, type Trail } from "./position.js";

/** Changes a value before its members when decoding, and after them when encoding. */
export interface Pass {
  readonly direction: "decode" | "encode";
  change(value: unknown, position: Position): unknown;
}

function keysOnlyIn(first: unknown, second: unknown): number {
  if (first === second || !isRecord(first) || !isRecord(second) || !isPlain(first) || !isPlain(second)) return 0;
  return Object.keys(first).filter((key) => !Object.hasOwn(second, key)).length;
}

/** Takes a value through a pass, as far as it follows the spec. Nothing is written to, and what is wrong stays as it is. */
export function traverse(top: Node, root: unknown, pass: Pass): unknown {
  const isDecoding = pass.direction === "decode";
  const branched = new Map<Node, Map<unknown, { trail: Trail; result: unknown }>>();

  const visit = (node: Node, value: unknown, around: Surroundings): unknown => {
    const position = { node, ...around };
    if (isDecoding) return within(bare(node), pass.change(value, position), around);
    return pass.change(within(bare(node), value, around), position);
  };

  /** The value after a spec that it fits, or `INVALID`. An encoded value is checked before, a decoded one after. */
  const fitted = (node: Node, value: unknown, around: Surroundings): unknown => {
    if (!isDecoding) return passes(node, value) ? visit(node, value, around) : INVALID;
    const decoded = visit(node, value, around);
    return passes(node, decoded) ? decoded : INVALID;
  };

  const within = (node: Node, value: unknown, around: Surroundings): unknown => {
    const { form } = node;
    if (isSequence(form)) return Array.isArray(value) ? elements(node, value, around) : value;
    switch (form.op) {
      case "nested":
        return visit(form.node, value, around);
      case "nilable":
        return value === null ? null : visit(form.node, value, around);
      case "and": {
        // The specs after a conformer speak of what it gives, not of this value.
        const end = form.nodes.findIndex((part) => bare(part).form.op !== "keys" && traitsOf(part).converts) + 1;
        const parts = form.nodes.slice(0, end || undefined);
        const others = (part: Node): Surroundings => ({
          ...around,
          beside: [...around.beside, ...parts.filter((other) => other !== part).map(shapeOf)],
        });
        return parts.reduce((current, part) => visit(part, current, others(part)), value);
      }
      case "or": {
        if (!isObject(value) || around.beside.length > 0) return branch(node, form, value, around);
        // Each branch of a recursive union would otherwise decode the same children again.
        const known = cached(branched, node, () => new Map());
        const earlier = known.get(value);
        if (earlier && isSameTrail(earlier.trail, around.trail)) return earlier.result;
        const result = branch(node, form, value, around);
        known.set(value, { trail: around.trail, result });
        return result;
      }
      case "multi":
        return dispatched(form, value, around);
      case "keys":
      case "collOf":
      case "mapOf":
      case "tuple":
        return isContainerFor(form, value) ? members(form, value, around) : value;
      default:
        return value;
    }
  };

  const members = (form: ContainerForm, container: unknown, around: Surroundings): unknown => {
    const change = (node: Node, member: unknown, step: unknown): unknown =>
      visit(
        node,
        member,
        below(
          around,
          step,
          around.beside.flatMap(possibleParts).flatMap((shape) => fieldShape(shape, step) ?? []),
        ),
      );
    const changed = changeMembers(form, container, change, isDecoding ? change : undefined);
    // Two members of a Set, or two keys of a Map, that decode alike would lose one of them.
    if (form.op === "collOf" && sizeOf(changed) < sizeOf(container)) return container;
    if (form.op !== "mapOf" || form.kind !== "map") return changed;
    const before = keysOf(changed);
    const after = changeItems(before, (key) => visit(form.key, key, below(around, key))) as unknown[];
    if (after === before || new Set(after).size < before.length) return changed;
    return new Map(after.map((key, index) => [key, (changed as Map<unknown, unknown>).get(before[index])]));
  };

  const branch = (node: Node, { parts }: FormOf<"or">, value: unknown, around: Surroundings): unknown => {
    let best: { result: unknown; lost: number } | undefined;
    for (const [, part] of parts) {
      const result = fitted(part, value, around);
      if (result === INVALID) continue;
      // A branch may fit only because it has stripped what a later one has a use for.
      const lost = keysOnlyIn(value, result);
      if (lost === 0) return result;
      if (!best || lost < best.lost) best = { result, lost };
    }
    if (best || !isDecoding) return best ? best.result : value;
    // No branch fits. The one that leaves the fewest problems, for the fewest changes, keeps the report to the real mistake.
    const candidates = [...new Set(parts.map(([, part]) => visit(part, value, around)))];
    const costOf = (candidate: unknown): number =>
      explanationOf(specAdapter, node, candidate, rejection(node)).problems.length +
      keysOnlyIn(value, candidate) +
      keysOnlyIn(candidate, value) / 100;
    const costs = candidates.length > 1 ? candidates.map(costOf) : [0];
    return candidates[costs.indexOf(Math.min(...costs))];
  };

  const dispatched = (form: FormOf<"multi">, value: unknown, around: Surroundings): unknown => {
    const { dispatch, branches } = form;
    const chosen = branches.get(tagOf(form, value));
    if (typeof dispatch !== "string") return chosen ? visit(chosen, value, around) : value;
    const all = { ...around, beside: [...around.beside, { required: [dispatch] }] };
    if (chosen || !isDecoding || !isRecord(value)) return chosen ? visit(chosen, value, all) : value;
    // The tag itself may need decoding, as "1" does for 1, which only a branch can do.
    for (const [tag, part] of branches) {
      if (String(tag) !== fieldValue(value, dispatch)) continue;
      const decoded = visit(part, value, all);
      if (tagOf(form, decoded) === tag) return decoded;
    }
    return value;
  };

  const elements = (node: Node, items: readonly unknown[], around: Surroundings): unknown => {
    const program = programOf(node);
    const read = readerOf(items, (part, item, index) => fitted(part, item, below(around, index)));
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

  return visit(top, root, { trail: undefined, beside: [] });
}
