/** Which members of a container are printed, and what stands for the others. */

import { declaredKeys } from "@expounder/model";
import { keyText, type Place, textMemo } from "@expounder/values";
import type { Wording } from "@expounder/wording";
import { atom, type Doc, ELIDED, type Group, marked } from "./doc.js";
import { type Allowance, containerDoc, memberDoc, preview, skippedDoc } from "./preview.js";
import { tagsIn } from "./readable.js";

/** What one value block is about. */
export interface Spotlight {
  readonly top: Place;
  readonly fault: Place;
  /** The fault is the key that the place stands under. */
  readonly isKey: boolean;
  /** Set where a container is at fault for its outline only: the places inside it that are at fault too. */
  readonly culprits: readonly Place[] | undefined;
  /** The culprits are what is at fault, and each gets its own carets. */
  readonly marksEach?: boolean;
  /** Other places that help to read the fault, such as the key that a condition looked at. */
  readonly witnesses: readonly Place[];
  readonly keepKeys: readonly unknown[];
  readonly showValidValues: boolean;
  /** The columns that a line has. */
  readonly room: number;
}

const FEW_SIBLINGS = 8;
const KEPT: Allowance = { depth: 1, members: 3, text: 40 };
export const VALID: Allowance = { depth: 4, members: 20, text: 80 };
export const MOST_MEMBERS = 10;

/** A container's keys or length, with the members that are at fault. Of many keys, those that the schema names. */
export function outlineDoc(container: Place, spot: Spotlight, wording: Wording): Group {
  const shown = new Map<number, Doc>();
  for (const culprit of spot.culprits ?? []) {
    let child: Place | undefined = culprit;
    while (child && child.parent !== container) child = child.parent;
    if (!child) continue;
    const isCulprit = spot.culprits?.includes(child);
    const doc = isCulprit ? preview(child, KEPT, wording) : outlineDoc(child, spot, wording);
    shown.set(child.position, memberDoc(child, isCulprit && spot.marksEach ? marked({ ...doc }) : doc, wording));
  }
  if (container.kind === "object" && container.size > MOST_MEMBERS) {
    const shapes = wording.shapesAt(container);
    for (const [position, key] of container.keys.slice(0, 1000).entries()) {
      const isNamed = shapes.some((shape) => declaredKeys(shape).has(key)) && !spot.keepKeys.includes(key);
      if (isNamed && !shown.has(position) && shown.size < MOST_MEMBERS)
        shown.set(position, elidedMember(container, position, wording));
    }
  }
  addReadable(container, shown, spot, wording);
  const isKeyed = container.kind === "object" || container.kind === "map";
  return withGaps(container, shown, isKeyed ? (container.size > MOST_MEMBERS ? 0 : MOST_MEMBERS) : 2, wording);
}

function addReadable(container: Place, shown: Map<number, Doc>, spot: Spotlight, wording: Wording): void {
  const add = (place: Place): void => {
    if (place.parent === container && place.exists && place.position < container.size && !shown.has(place.position))
      shown.set(place.position, memberDoc(place, preview(place, KEPT, wording), wording));
  };
  if (container.kind === "object" || container.kind === "map")
    for (const key of spot.keepKeys) add(container.child(key));
  for (let n = 0; spot.showValidValues && n < Math.min(container.size, VALID.members); n++) add(container.nth(n));
  spot.witnesses.forEach(add);
  tagsIn(container, wording).forEach(add);
}

/** Members by their positions. */
type Shown = ReadonlyMap<number, Doc>;

/** The members that stay readable beside one on the way to the fault, which holds a position among them. */
export function siblingsOf(child: Place, spot: Spotlight, wording: Wording): Map<number, Doc> {
  const parent = child.parent as Place;
  const shown = new Map<number, Doc>().set(child.position, ELIDED);
  if (spot.showValidValues) {
    const from = Math.max(0, Math.min(child.position - VALID.members / 2, parent.size - VALID.members));
    for (let position = from; position < Math.min(parent.size, from + VALID.members); position++) {
      const place = parent.nth(position);
      if (place !== child) shown.set(position, memberDoc(place, preview(place, VALID, wording), wording));
    }
  } else addReadable(parent, shown, spot, wording);
  return shown;
}

/** A member on the way to the fault, inside its container. */
export function amongSiblings(
  child: Place,
  member: Doc,
  siblings: Map<number, Doc>,
  isDetailed: boolean,
  wording: Wording,
): Group {
  const parent = child.parent as Place;
  const isKeyed = parent.kind === "object" || parent.kind === "map";
  const isFew = isKeyed && isDetailed && parent.size <= FEW_SIBLINGS;
  const shown = siblings.set(child.position, member);
  return withGaps(parent, shown, isFew ? FEW_SIBLINGS : isKeyed || !isDetailed ? 1 : 2, wording);
}

/** A container with these members. A run of others is `...` for each, or a count if it is longer than `longestRun`. */
function withGaps(container: Place, shown: Shown, longestRun: number, wording: Wording): Group {
  const { size } = container;
  const members: Doc[] = [];
  let next = 0;
  while (next <= size) {
    let end = size;
    for (const position of shown.keys()) if (position >= next && position < end) end = position;
    if (end - next > longestRun) members.push(skippedDoc(container, end - next, wording));
    else for (; next < end; next++) members.push(elidedMember(container, next, wording));
    const member = shown.get(end);
    if (member) members.push(member);
    next = end + 1;
  }
  return containerDoc(container, members);
}

// It is one atom, since it is never broken or marked.
const elidedField = textMemo((key) => atom(`${keyText(key)}: ${ELIDED.text}`));

/** A member without its value, which is not even read. */
function elidedMember(parent: Place, position: number, wording: Wording): Doc {
  const key = parent.kind === "object" ? parent.keys[position] : undefined;
  return typeof key === "string" && key.length < 100
    ? elidedField(key)
    : memberDoc(parent.nth(position), ELIDED, wording);
}
