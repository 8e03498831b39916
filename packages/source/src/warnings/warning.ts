import type { ProblemBase, ShapesAt } from "@expounder/model";
import type { Path, Place } from "@expounder/values";
import type { Messages } from "../messages.js";
import type { Applying } from "./applying.js";

/** JSON Patch, with paths as lists. A warning's fix only moves, so it holds no value. */
export interface Edit {
  readonly op: "move";
  readonly from: Path;
  readonly path: Path;
}

export interface Fix {
  readonly message: string;
  /** A warning's fix is always a guess. */
  readonly safe: boolean;
  readonly edits: readonly Edit[];
}

/** Something that a schema allows, and that was probably not meant. It is worded already. */
export interface Warning extends ProblemBase {
  readonly kind: "deprecated" | "near-miss" | "misplaced" | "misspelled-keyword";
  readonly fixes?: readonly Fix[];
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
export function moved(from: Place, to: Place, message: string): readonly Fix[] {
  return [{ message, safe: false, edits: [{ op: "move", from: from.path, path: to.path }] }];
}
