/** Which members of a container are printed, and what stands for the others. */

import { declaredKeys } from "@expounder/model";
import { keyText, type Place, textMemo } from "@expounder/values";
import type { Wording } from "@expounder/wording";
import { atom, type Doc, ELIDED, type Group } from "./doc.js";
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
    const doc = spot.culprits?.includes(child) ? preview(child, KEPT, wording) : outlineDoc(child, spot, wording);
    shown.set(child.position, memberDoc(child, doc, wording));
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
  const isKeyed = container.kind === "object" || container.kind === "map";
  const kept = isKeyed ? spot.keepKeys.map((key) => container.child(key)) : [];
  for (const place of [...kept, ...spot.witnesses, ...tagsIn(container, wording)]) {
    if (place.parent !== container || !place.exists || place.position >= container.size || shown.has(place.position))
      continue;
    shown.set(place.position, memberDoc(place, preview(place, KEPT, wording), wording));
  }
}

/** A member on the way to the fault, inside its container. */
export function amongSiblings(
  child: Place,
  member: Doc,
  isDetailed: boolean,
  spot: Spotlight,
  wording: Wording,
): Group {
  const parent = child.parent as Place;
  const { size, kind } = parent;
  const isKeyed = kind === "object" || kind === "map";
  const shown = new Map([[child.position, member]]);
  if (spot.showValidValues) {
    const from = Math.max(0, Math.min(child.position - VALID.members / 2, size - VALID.members));
    for (let position = from; position < Math.min(size, from + VALID.members); position++) {
      const place = parent.nth(position);
      if (place !== child) shown.set(position, memberDoc(place, preview(place, VALID, wording), wording));
    }
  } else addReadable(parent, shown, spot, wording);
  const longestRun = isKeyed && isDetailed && size <= FEW_SIBLINGS ? FEW_SIBLINGS : isKeyed || !isDetailed ? 1 : 2;
  return withGaps(parent, shown, longestRun, wording);
}

/** A container with these members. A run of others is `...` for each, or a count if it is longer than `longestRun`. */
function withGaps(container: Place, shown: ReadonlyMap<number, Doc>, longestRun: number, wording: Wording): Group {
  const members: Doc[] = [];
  let next = 0;
  const skipTo = (end: number): void => {
    if (end - next > longestRun) members.push(skippedDoc(container, end - next, wording));
    else for (; next < end; next++) members.push(elidedMember(container, next, wording));
    next = end + 1;
  };
  for (const position of [...shown.keys()].sort((a, b) => a - b)) {
    skipTo(position);
    members.push(shown.get(position) as Doc);
  }
  skipTo(container.size);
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
