import type { Fix, ProblemBase, ShapesAt } from "@expounder/model";
import type { Place } from "@expounder/values";
import type { Messages } from "../messages.js";
import type { Applying } from "./applying.js";

/** Something that a schema allows, and that was probably not meant. It is worded already. */
export interface Warning extends ProblemBase {
  readonly kind: "deprecated" | "near-miss" | "misplaced" | "misspelled-keyword";
}

/** What the rules that find warnings share, for one value. */
export interface Search {
  readonly messages: Messages;
  readonly shapesAt: ShapesAt;
  readonly applyingAt: (place: Place) => Applying;
}

const KINDS = new Set(["deprecated", "near-miss", "misplaced", "misspelled-keyword", "unchecked", "shared-name"]);

export const isWarning = ({ kind }: { readonly kind: string }): boolean => KINDS.has(kind);

/** Its `custom` keeps the wording from adding to the message, and has it masked like any author's words. */
export function keyWarning(kind: Warning["kind"], { path, step }: Place, message: string): Warning {
  return { kind, path, target: "key", value: step, message, custom: message, via: [] };
}

/** The guess that a key belongs at another place. */
export function moved(from: Place, to: Place): readonly Fix[] {
  const kind = from.parent === to.parent ? "spelling" : "move";
  return [{ kind, message: "", safe: false, edits: [{ op: "move", from: from.path, path: to.path }] }];
}
