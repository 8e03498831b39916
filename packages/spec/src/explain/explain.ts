import type { Failure } from "@expounder/model";
import type { Place } from "@expounder/values";
import type { Node } from "../model/node.js";

/** The failures of a spec at a place, and none if the value there fits. */
export type Explain = (node: Node, at: Place) => Failure[];
