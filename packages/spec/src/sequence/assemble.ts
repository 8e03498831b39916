import { writeKey } from "@expounder/values";
import type { FormOf, Node } from "../model/node.js";
import { bare, isSequence } from "../model/structure.js";
import type { Cursor } from "./parse.js";

/** What an `optional` that matched nothing gives, so that an element which is `undefined` is not lost. */
const ABSENT = Symbol("absent");

export interface Assembly {
  readonly choices: readonly boolean[];
  /** What stands for the element at an index. */
  element(node: Node, index: number): unknown;
  /** Told of each constrained run, inner ones first. */
  onRun?(form: FormOf<"constrain">, conformed: unknown, start: Cursor, end: number): void;
}

/** The conformed form of a match. It follows the grammar, taking the choices that `parse` made. */
export function assemble(top: Node, cursor: Cursor, assembly: Assembly): unknown {
  const choose = (): boolean => assembly.choices[cursor.choice++] === true;
  const plain = (value: unknown): unknown => (value === ABSENT ? undefined : value);

  const build = (node: Node): unknown => {
    const { form } = bare(node);
    if (!isSequence(form)) return assembly.element(node, cursor.index++);
    switch (form.op) {
      case "cat": {
        const parts = form.positional ? [] : {};
        for (const [name, part] of form.parts) {
          const value = build(part);
          if (value !== ABSENT) writeKey(parts, name, value);
        }
        return parts;
      }
      case "alt": {
        const [tag, part] = form.parts.find((_, index) => index === form.parts.length - 1 || choose()) ?? [];
        return { tag, value: plain(build(part as Node)) };
      }
      case "optional":
        return choose() ? build(form.node) : ABSENT;
      case "constrain": {
        const start = { ...cursor };
        const conformed = build(form.node);
        assembly.onRun?.(form, plain(conformed), start, cursor.index);
        return conformed;
      }
      default: {
        const runs = form.op === "plus" ? [plain(build(form.node))] : [];
        while (choose()) runs.push(plain(build(form.node)));
        return runs;
      }
    }
  };
  return plain(build(top));
}
