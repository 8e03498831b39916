import { atomText, className, keyText, type Place, REDACTED, shorten, visible, type Wording } from "@expounder/core";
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

export function keyDoc(place: Place, wording: Wording): Atom {
  const { step, parent } = place;
  if (parent?.kind !== "map") return atom(keyText(step));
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
  let budget = Math.max(60, allowance.members * 4);

  const visit = (place: Place, depth: number, text: number): Atom | Group => {
    budget--;
    if (wording.mask.hides(place)) return atom(REDACTED);
    if (!place.kind) {
      const value = wording.mask.shown(place.value);
      const isCut = typeof value === "string" && value.length > text && place === top;
      return atom(
        atomText(value, text),
        isCut ? wording.messages.stringLength((place.value as string).length ?? value.length) : undefined,
      );
    }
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
