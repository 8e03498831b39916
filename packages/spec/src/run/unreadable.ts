import { copyData, isStackOverflow, Place, placesWithin, UNREADABLE } from "@expounder/values";
import type { Node } from "../model/node.js";
import { clarified } from "./user-code.js";
import { passes } from "./walk.js";

const MOST_PLACES = 100_000;

/**
 * After a check has thrown: where a getter of the value is to blame, a copy that has a mark in its
 * place and is invalid for that. Any other error is thrown again.
 */
export function invalidCopy(node: Node, value: unknown, error: unknown): unknown {
  if (isStackOverflow(error)) throw clarified(error);
  const isUnreadable = [...placesWithin(new Place(value), MOST_PLACES)].some((place) => place.value === UNREADABLE);
  const copy = isUnreadable ? copyData(value) : undefined;
  if (!isUnreadable || passes(node, copy)) throw error;
  return copy;
}
