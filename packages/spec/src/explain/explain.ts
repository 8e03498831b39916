import type { Budget, Failure } from "@expounder/model";
import type { Place } from "@expounder/values";
import type { Node } from "../model/node.js";

/** The failures of a spec at a place, and none if the value there fits. */
export type Explain = (node: Node, at: Place) => Failure[];

/** What each form needs from the search for a value's failures. */
export interface Search {
  readonly explain: Explain;
  /** `explain` for a part that is known to fail. */
  readonly refused: Explain;
  /** `explain` for an item of an array. One that fits gets no place of its own. */
  readonly item: (node: Node, list: Place, index: number) => Failure[];
  readonly budget: Budget;
}
