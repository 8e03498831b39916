import { badSpec } from "../model/bad-spec.js";
import { memoOf } from "../model/memo.js";
import type { Instruction, Item, Node, Program } from "../model/node.js";
import { aliasesOf, bare, isSequence } from "../model/structure.js";

const UNNAMED = { name: undefined, label: undefined };

export function programOf(top: Node): Program {
  const memo = memoOf(top);
  memo.program ??= translate(top);
  return memo.program;
}

function translate(top: Node): Program {
  const code: Instruction[] = [];
  const open = new Set<Node>();

  const fork = (): { first: number; second: number } => {
    const instruction = { op: "fork" as const, first: code.length + 1, second: code.length + 1 };
    code.push(instruction);
    return instruction;
  };

  const emit = (node: Node, names: Pick<Item, "name" | "label">, outer: readonly Node[]): void => {
    const target = bare(node);
    const { form } = target;
    if (!isSequence(form)) return void code.push({ op: "item", node, ...names, within: outer });
    if (open.has(target)) {
      throw badSpec(
        "A sequence cannot hold itself as a run of its own elements. For an inner array, use s.nested(s.ref(name)); for repetition, s.star.",
      );
    }
    open.add(target);
    const within = [...outer, ...aliasesOf(node).filter((alias) => alias.form.op === "note")];
    const start = code.length;
    if (form.op === "cat") {
      for (const [label, part] of form.parts) emit(part, form.positional ? UNNAMED : { name: label, label }, within);
    } else if (form.op === "alt") {
      const exits = form.parts.map(([label, part], index) => {
        const choice = index < form.parts.length - 1 ? fork() : undefined;
        emit(part, { ...names, name: label }, within);
        const exit = { op: "jump" as const, to: 0 };
        code.push(exit);
        if (choice) choice.second = code.length;
        return exit;
      });
      for (const exit of exits) exit.to = code.length;
    } else if (form.op === "constrain") {
      code.push({ op: "enter" });
      emit(form.node, names, within);
      code.push({ op: "leave", form });
    } else {
      const skip = form.op === "plus" ? undefined : fork();
      emit(form.node, names, within);
      if (form.op === "plus") fork().first = start;
      if (form.op === "star") code.push({ op: "jump", to: start });
      if (skip) skip.second = code.length;
    }
    open.delete(target);
  };

  emit(top, UNNAMED, []);
  code.push({ op: "accept" });
  return { code, isConstrained: code.some(({ op }) => op === "enter"), reach: [] };
}

/** The items and the `accept` that some instructions lead to, most preferred first. Constraints are passed over. */
export function statesFrom(program: Program, starts: readonly number[]): readonly number[] {
  const [only] = starts;
  if (only === undefined || starts.length > 1)
    return [...new Set(starts.flatMap((start) => statesFrom(program, [start])))];
  program.reach[only] ??= follow(program.code, only);
  return program.reach[only];
}

function follow(code: readonly Instruction[], start: number): number[] {
  const found: number[] = [];
  const seen = new Set<number>();
  const pending = [start];
  for (let at = pending.pop(); at !== undefined; at = pending.pop()) {
    if (seen.has(at)) continue;
    seen.add(at);
    const instruction = code[at] as Instruction;
    if (instruction.op === "item" || instruction.op === "accept") found.push(at);
    else if (instruction.op === "fork") pending.push(instruction.second, instruction.first);
    else pending.push(instruction.op === "jump" ? instruction.to : at + 1);
  }
  return found;
}

/** Whether the element at an index fits a spec. */
export type Fits = (node: Node, index: number) => boolean;

/** The states after one element. */
export function advance(program: Program, states: readonly number[], index: number, fits: Fits): readonly number[] {
  const next: number[] = [];
  for (const state of states) {
    const instruction = program.code[state];
    if (instruction?.op === "item" && fits(instruction.node, index)) next.push(state + 1);
  }
  return statesFrom(program, next);
}

export function accepts(program: Program, states: readonly number[]): boolean {
  return states.includes(program.code.length - 1);
}

/** Whether the elements from `start` on match, constraints aside. It reads each element once for each state. */
export function scan(
  program: Program,
  length: number,
  fits: Fits,
  start = 0,
  from = statesFrom(program, [0]),
): boolean {
  let states = from;
  for (let index = start; index < length && states.length > 0; index++) states = advance(program, states, index, fits);
  return accepts(program, states);
}
