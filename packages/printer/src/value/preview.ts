import { REDACTED } from "@expounder/mask";
import { atomText, className, keyText, type Place, shorten, textMemo, visible } from "@expounder/values";
import type { Wording } from "@expounder/wording";
import { type Atom, atom, type Doc, entry, type Group, group } from "./doc.js";

/** How much of a value to show. */
export interface Allowance {
  /** How many levels of containers to open. */
  readonly depth: number;
  /** How many members of each container. */
  readonly members: number;
  /** The longest string shown whole. */
  readonly text: number;
}

/** A container's brackets around the given members, with its class name where it has one. */
export function containerDoc(place: Place, members: readonly Doc[]): Group {
  const name = className(place.value as object);
  const prefix = name === undefined ? "" : `${visible(shorten(name, 40))} `;
  return place.kind === "array" ? group(`${prefix}[`, "]", members) : group(`${prefix}{`, "}", members);
}

const plainKey = textMemo((key) => atom(keyText(key)));

export function keyDoc(place: Place, wording: Wording): Atom {
  const { step, parent } = place;
  if (parent?.kind !== "map")
    return typeof step === "string" && step.length < 100 ? plainKey(step) : atom(keyText(step));
  return atom(wording.valueText(place.asKey()));
}

/** A member with its key, if its container has keys. */
export function memberDoc(place: Place, value: Doc, wording: Wording, key: Atom = keyDoc(place, wording)): Doc {
  const kind = place.parent?.kind;
  return kind === "object" || kind === "map" ? entry(key, kind === "map" ? " => " : ": ", value) : value;
}

export function skippedDoc(container: Place, count: number, { messages }: Wording): Atom {
  return atom(
    messages.skipped(count, container.kind === "object" ? "keys" : container.kind === "map" ? "entries" : "items"),
  );
}

/** The value at a place, masked, and cut to an allowance. */
export function preview(top: Place, allowance: Allowance, wording: Wording): Atom | Group {
  if (!top.kind) return plainValue(top, allowance.text, wording, true);
  let budget = Math.max(60, allowance.members * 4);

  const visit = (place: Place, depth: number, text: number): Atom | Group => {
    budget--;
    if (!place.kind || wording.mask.hides(place)) return plainValue(place, text, wording, false);
    if (isCycle(place)) return atom("[Circular]");
    const { size } = place;
    if (size > 0 && (depth === 0 || budget <= 0))
      return atom(`${containerDoc(place, []).open}...${place.kind === "array" ? "]" : "}"}`);
    const members: Doc[] = place.value instanceof Error ? [errorMessage(place, wording)] : [];
    let position = 0;
    // Leaving out one member would save nothing.
    for (; position < size && (position === size - 1 || (position < allowance.members && budget > 0)); position++) {
      const child = place.nth(position);
      members.push(memberDoc(child, visit(child, depth - 1, Math.min(text, 60)), wording));
    }
    if (position < size) members.push(skippedDoc(place, size - position, wording));
    return containerDoc(place, members);
  };
  return visit(top, allowance.depth, allowance.text);
}

function plainValue(place: Place, longest: number, { mask, messages }: Wording, statesLength: boolean): Atom {
  const shown = mask.value(place);
  if (shown === REDACTED) return atom(REDACTED);
  const { value } = place;
  const isCut = statesLength && typeof value === "string" && value.length > longest;
  return atom(atomText(shown, longest), isCut ? messages.stringLength(value.length) : undefined);
}

function errorMessage(place: Place, wording: Wording): Doc {
  return entry(atom("message"), ": ", atom(wording.valueText(place.child("message"))));
}

function isCycle(place: Place): boolean {
  let above = place.parent;
  for (let rise = 0; above && rise < 100; above = above.parent, rise++) {
    if (above.value === place.value) return true;
  }
  return false;
}
