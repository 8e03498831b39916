import type { FormOf, Instruction, Program } from "../model/node.js";
import type { Fits } from "./program.js";

/** Where a run starts: at which element, and after how many choices. */
export interface Cursor {
  index: number;
  choice: number;
}

/** Whether the run from `start` up to here keeps its constraint. */
export type Keeps = (form: FormOf<"constrain">, choices: readonly boolean[], start: Cursor) => boolean;

/** The constrained runs that are open. What is left to do depends on where each of them began. */
interface Scope {
  readonly start: Cursor;
  readonly outer: Scope | undefined;
  readonly seen: Set<number>;
}

/** Only constraints make the search more than linear: one may be tried on every stretch of the array. */
const MOST_CONSTRAINT_WORK = 5_000_000;

/**
 * The most preferred way to match, as the choice made at each fork. The search is depth first and
 * never enters a state twice. Without `keeps`, constraints are passed over.
 */
export function parse({ code }: Program, length: number, fits: Fits, keeps?: Keeps): boolean[] | undefined {
  const choices: boolean[] = [];
  const root: Scope = { start: { index: 0, choice: 0 }, outer: undefined, seen: new Set() };
  const pending = [{ at: 0, index: 0, scope: root, made: -1 }];
  const stateOf = (at: number, index: number): number => index * code.length + at;
  let work = -20 * length * code.length;

  for (let thread = pending.pop(); thread; thread = pending.pop()) {
    let { at, index, scope } = thread;
    if (thread.made >= 0) {
      choices.length = thread.made;
      choices.push(false);
    }
    for (; !scope.seen.has(stateOf(at, index)); at++) {
      scope.seen.add(stateOf(at, index));
      if (++work > MOST_CONSTRAINT_WORK) throw tooAmbiguous(length);
      const instruction = code[at] as Instruction;
      if (instruction.op === "accept") {
        if (index === length) return choices;
        break;
      }
      if (instruction.op === "item") {
        if (index >= length || !fits(instruction.node, index)) break;
        index++;
      } else if (instruction.op === "fork") {
        pending.push({ at: instruction.second, index, scope, made: choices.length });
        choices.push(true);
        at = instruction.first - 1;
      } else if (instruction.op === "jump") at = instruction.to - 1;
      else if (keeps && instruction.op === "enter") {
        scope = { start: { index, choice: choices.length }, outer: scope, seen: new Set() };
      } else if (keeps && instruction.op === "leave") {
        const { start, outer = root } = scope;
        if (outer.seen.has(stateOf(at + 1, index))) break;
        work += index - start.index;
        if (!keeps(instruction.form, choices, { ...start })) break;
        scope = outer;
      }
    }
  }
  return undefined;
}

function tooAmbiguous(length: number): RangeError {
  return new RangeError(
    `s.constrain would have to try too many ways to divide these ${length} elements into runs. Let the grammar say where a run ends, or check the whole array with s.and.`,
  );
}
