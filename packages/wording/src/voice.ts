import type { Mask } from "@expounder/mask";
import type { Problem, ShapesAt } from "@expounder/model";
import type { Path, Place } from "@expounder/values";
import type { Catalogue } from "./catalogue.js";

/** What the sentences of one explanation share. The problems that they are given are already masked. */
export interface Voice {
  readonly mask: Mask;
  readonly shapesAt: ShapesAt;
  readonly messages: Catalogue;
  /** One problem of an alternative, named from the place of the whole. */
  part(problem: Problem, whole: Path): string;
  /** A short, masked form of the value at a place. */
  valueText(place: Place): string;
  /** All of a short set, or those of a long one that are near to what was written, or else its first. */
  members(all: readonly unknown[], written: unknown, meant?: unknown): readonly unknown[];
}
