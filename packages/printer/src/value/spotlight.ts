import type { Place } from "@expounder/values";
import type { Wording } from "@expounder/wording";
import { type Atom, atom, type Doc, ELIDED, type Group, marked } from "./doc.js";
import { amongSiblings, MOST_MEMBERS, outlineDoc, type Spotlight, siblingsOf, VALID } from "./members.js";
import { type Allowance, keyDoc, memberDoc, preview } from "./preview.js";

const MOST_LEVELS = 10;
const FAULTY_TEXT = 300;
const PLAIN: Allowance = { depth: 0, members: 0, text: FAULTY_TEXT };

/** The way from the top to the fault, with what is valid left out, and as few line breaks as can be. */
export function spotlightDoc(spot: Spotlight, wording: Wording): Doc {
  const way = [spot.fault];
  for (let place = spot.fault; place !== spot.top && place.parent; place = place.parent) way.push(place.parent);
  const levels = way.length > MOST_LEVELS ? way.slice(0, MOST_LEVELS + 1) : way;
  const { fault } = spot;
  const isKey = spot.isKey && way.length > 1;
  const faulty = isKey ? (spot.showValidValues ? preview(fault, VALID, wording) : ELIDED) : faultyDoc(spot, wording);

  const readable = levels.slice(1).map((_, level) => siblingsOf(levels[level] as Place, spot, wording));
  const build = (detailedLevels: number): Doc => {
    let doc: Doc = way.length > 1 && !isKey && !spot.marksEach ? marked(faulty) : faulty;
    for (const [level, siblings] of readable.entries()) {
      const child = levels[level] as Place;
      const key = keyDoc(child, wording);
      const member = memberDoc(child, doc, wording, level === 0 && isKey ? marked(atom(key.text)) : key);
      doc = amongSiblings(child, member, siblings, level < detailedLevels, wording);
    }
    return doc;
  };
  const full = build(MOST_LEVELS);
  if (full.width <= spot.room || spot.showValidValues) return full;
  const near = readable.length > 1 ? build(1) : full;
  const bare = near.width > spot.room ? build(0) : near;
  return bare.width <= spot.room ? bare : near;
}

/** Whether the block starts below the top, because the way down is too long to print. */
export function startsBelowTop({ top, fault }: Spotlight): boolean {
  return fault.depth - top.depth > MOST_LEVELS;
}

function faultyDoc(spot: Spotlight, wording: Wording): Atom | Group {
  const { fault, culprits, showValidValues, room } = spot;
  if (!fault.kind) return preview(fault, PLAIN, wording);
  if (showValidValues && !spot.marksEach) return preview(fault, { ...VALID, text: FAULTY_TEXT }, wording);
  if (culprits) return outlineDoc(fault, spot, wording);
  let doc = preview(fault, { depth: 4, members: MOST_MEMBERS, text: FAULTY_TEXT }, wording);
  for (const depth of [2, 1]) {
    if (doc.width > 2 * room) doc = preview(fault, { depth, members: MOST_MEMBERS, text: FAULTY_TEXT }, wording);
  }
  return doc;
}
