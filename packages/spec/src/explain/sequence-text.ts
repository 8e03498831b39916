import { keyText } from "@expounder/values";
import type { Item, Node } from "../model/node.js";
import { aliasesOf, bare, isSequence } from "../model/structure.js";

type Element = Omit<Item, "op" | "label">;

/** A word, a string, or something that one pair of brackets holds whole. */
function isUnit(text: string): boolean {
  let depth = 0;
  for (const [token] of text.matchAll(/"(?:\\.|[^"\\])*"|\\.|[\s()[\]{}]/g)) {
    if (token === " " && depth === 0) return false;
    if (token.length === 1) depth += Number("([{".includes(token)) - Number(")]}".includes(token));
  }
  return true;
}

const unit = (text: string): string => (isUnit(text) ? text : `(${text})`);

/** A sequence as TypeScript would write a tuple: `[host: string, port?: integer, ...flags: string[]]`. */
export function sequenceText(top: Node, or: string, write: (element: Element) => string): string {
  /** The slots of a run. An element's `name` is the nearest label, and `label` is one that is still to be written. */
  const slots = (element: Element, label?: string): string[] => {
    const { form } = bare(element.node);
    const named = (text: string, mark = ""): string => (label ? `${keyText(label)}${mark}: ${text}` : text + mark);
    if (!isSequence(form)) return [named(write(element))];
    const within = [...element.within, ...aliasesOf(element.node)];
    const part = (node: Node, name = element.name): Element => ({ node, name, within });
    switch (form.op) {
      case "cat":
        return form.parts.flatMap(([key, node]) => (form.positional ? slots(part(node)) : slots(part(node, key), key)));
      case "alt":
        return [named(form.parts.map(([tag, node]) => run(part(node, tag))).join(or))];
      case "optional":
        return [named(label ? run(part(form.node)) : unit(run(part(form.node))), "?")];
      case "constrain": {
        const checks = form.checks.map((check) => {
          const inner = bare(check).form;
          return inner.op === "pred" && /^[\w$]+$/.test(inner.check.name) ? inner.check.name : "a check";
        });
        return [`${unit(slots(part(form.node), label).join(", "))} (${checks.join(", ")})`];
      }
      default:
        return [`...${named(`${unit(run(part(form.node)))}[]${form.op === "plus" ? " (length >= 1)" : ""}`)}`];
    }
  };
  const run = (element: Element): string =>
    bare(element.node).form.op === "cat" ? `(${slots(element).join(", ")})` : slots(element).join();

  const text = slots({ node: top, name: undefined, within: [] }).join(", ");
  const { form } = bare(top);
  const isList = (form.op === "star" || form.op === "plus") && !isSequence(bare(form.node).form);
  return isList ? text.slice("...".length) : `[${text}]`;
}
