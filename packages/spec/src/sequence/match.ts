import { cached } from "@expounder/values";
import type { Mode } from "../model/node.js";
import { INVALID, type Node } from "../model/node.js";
import { changeItems } from "../run/containers.js";
import { withLog } from "../run/waiting.js";
import { assemble } from "./assemble.js";
import { type Keeps, parse } from "./parse.js";
import { type Fits, programOf, scan } from "./program.js";

type Walk = (node: Node, value: unknown, mode: Mode) => unknown;

/** What a spec makes of the element at an index, or `INVALID`. */
export type Reader = (node: Node, index: number) => unknown;

/** Reads each element once for each spec, so that nested grammars do not multiply the work. */
export function readerOf(
  items: readonly unknown[],
  read: (node: Node, item: unknown, index: number) => unknown,
): Reader {
  const results = new Map<Node, unknown[]>();
  return (node, index) => {
    const row = cached(results, node, () => new Array(items.length));
    if (!(index in row)) row[index] = read(node, items[index], index);
    return row[index];
  };
}

export function fitsBy(read: Reader): Fits {
  return (node, index) => read(node, index) !== INVALID;
}

/** The array with each element as `read` gives it, for the spec that it matched. */
export function changeMatched(
  node: Node,
  items: readonly unknown[],
  choices: readonly boolean[],
  read: Reader,
): unknown {
  const matched: Node[] = [];
  assemble(node, { index: 0, choice: 0 }, { choices, element: (part) => matched.push(part) });
  return changeItems(items, (_, index) => read(matched[index] as Node, index));
}

/** `walk` for a sequence. */
export function walkSequence(node: Node, items: readonly unknown[], mode: Mode, walk: Walk): unknown {
  const program = programOf(node);
  const { isConstrained } = program;
  if (mode === "check" && !isConstrained) {
    return scan(program, items.length, (part, index) => walk(part, items[index], mode) !== INVALID) ? items : INVALID;
  }
  const read = readerOf(items, (part, item) => walk(part, item, isConstrained ? "tagged" : mode));
  const fits = fitsBy(read);
  if (isConstrained && !scan(program, items.length, fits)) return INVALID;
  const keeps: Keeps = (form, choices, start) => {
    const run = assemble(form.node, start, { choices, element: read });
    // A run is a new object in every round, so a constraint cannot be waited for.
    return withLog(undefined, () => form.checks.every((check) => walk(check, run, "check") !== INVALID));
  };
  const choices = parse(program, items.length, fits, keeps);
  if (!choices || mode === "check") return choices ? items : INVALID;
  if (mode === "tagged") return assemble(node, { index: 0, choice: 0 }, { choices, element: read });
  return changeMatched(node, items, choices, isConstrained ? (part, index) => walk(part, items[index], mode) : read);
}
