import { declaredKeys, type Problem } from "@expounder/model";
import { keyText, type Place, textMemo } from "@expounder/values";
import type { Wording } from "@expounder/wording";
import { type Atom, atom, type Doc, ELIDED, type Group, marked } from "./doc.js";
import { type Allowance, containerDoc, keyDoc, memberDoc, preview, skippedDoc } from "./preview.js";

/** What one value block is about. */
export interface Spotlight {
  readonly top: Place;
  readonly fault: Place;
  readonly problem: Pick<Problem, "kind" | "target">;
  /** Other places that help to read the fault, such as the key that a condition looked at. */
  readonly witnesses: readonly Place[];
  readonly keepKeys: readonly unknown[];
  readonly showValidValues: boolean;
  /** The columns that a line has. */
  readonly room: number;
}

const MOST_LEVELS = 10;
const FEW_SIBLINGS = 8;
const KEPT: Allowance = { depth: 1, members: 3, text: 40 };
const VALID: Allowance = { depth: 4, members: 20, text: 80 };
const NAMED: Allowance = { depth: 0, members: 0, text: 60 };
const MOST_MEMBERS = 10;
const ABOUT_KEYS = ["missing-keys", "missing-one-of", "conflicting-keys"];
const FAULTY_TEXT = 300;
const PLAIN: Allowance = { depth: 0, members: 0, text: FAULTY_TEXT };

/** The way from the top to the fault, with what is valid left out, and as few line breaks as can be. */
export function spotlightDoc(spot: Spotlight, wording: Wording): Doc {
  const way = [spot.fault];
  for (let place = spot.fault; place !== spot.top && place.parent; place = place.parent) way.push(place.parent);
  const levels = way.length > MOST_LEVELS ? way.slice(0, MOST_LEVELS + 1) : way;
  const { problem, fault } = spot;
  const isKey = problem.target === "key" && way.length > 1;
  const faulty = isKey ? (spot.showValidValues ? preview(fault, VALID, wording) : ELIDED) : faultyDoc(spot, wording);

  const build = (detailedLevels: number): Doc => {
    let doc: Doc = way.length > 1 && !isKey ? marked(faulty) : faulty;
    for (let level = 1; level < levels.length; level++) {
      const child = levels[level - 1] as Place;
      const key = keyDoc(child, wording);
      const member = memberDoc(child, doc, wording, level === 1 && isKey ? marked(atom(key.text)) : key);
      doc = amongSiblings(child, member, level <= detailedLevels, spot, wording);
    }
    return doc;
  };
  const full = build(MOST_LEVELS);
  if (full.width <= spot.room || spot.showValidValues) return full;
  const [near, bare] = [build(1), build(0)];
  return near.width > spot.room && bare.width <= spot.room ? bare : near;
}

/** Whether the block starts below the top, because the way down is too long to print. */
export function startsBelowTop({ top, fault }: Spotlight): boolean {
  return fault.depth - top.depth > MOST_LEVELS;
}

function faultyDoc(spot: Spotlight, wording: Wording): Atom | Group {
  const { fault, problem, showValidValues, room } = spot;
  if (!fault.kind) return preview(fault, PLAIN, wording);
  if (showValidValues) return preview(fault, { ...VALID, text: FAULTY_TEXT }, wording);
  if (fault.kind === "object" && ABOUT_KEYS.includes(problem.kind)) return keysDoc(spot, wording);
  let doc = preview(fault, { depth: 4, members: MOST_MEMBERS, text: FAULTY_TEXT }, wording);
  for (const depth of [2, 1]) {
    if (doc.width > 2 * room) doc = preview(fault, { depth, members: MOST_MEMBERS, text: FAULTY_TEXT }, wording);
  }
  return doc;
}

/**
 * An object that is at fault for its keys. Plain values help to recognise it, but only under keys
 * that the schema names: the rest, as in `process.env`, are none of the report's business.
 */
function keysDoc({ fault, keepKeys, witnesses }: Spotlight, wording: Wording): Group {
  const shapes = wording.shapesAt(fault);
  const isNamed = (place: Place): boolean =>
    keepKeys.includes(place.step) ||
    witnesses.includes(place) ||
    shapes.some((shape) => declaredKeys(shape).has(place.step));
  const { size } = fault;
  const members: Doc[] = [];
  for (let position = 0; position < Math.min(size, 1000) && members.length < MOST_MEMBERS; position++) {
    const child = fault.nth(position);
    if (isNamed(child)) members.push(memberDoc(child, preview(child, NAMED, wording), wording));
    else if (size <= MOST_MEMBERS) members.push(elidedMember(fault, position, wording));
  }
  if (members.length < size) members.push(skippedDoc(fault, size - members.length, wording));
  return containerDoc(fault, members);
}

function amongSiblings(child: Place, member: Doc, isDetailed: boolean, spot: Spotlight, wording: Wording): Group {
  const parent = child.parent as Place;
  const { size, kind } = parent;
  const isKeyed = kind === "object" || kind === "map";
  const shown = [{ position: child.position, doc: member }];
  const show = (place: Place, allowance: Allowance): void => {
    const position = place.exists ? place.position : size;
    if (position >= size || shown.some((known) => known.position === position)) return;
    const doc = memberDoc(place, preview(place, allowance, wording), wording);
    shown.splice(shown.findLastIndex((known) => known.position < position) + 1, 0, { position, doc });
  };
  if (spot.showValidValues) {
    const from = Math.max(0, Math.min(child.position - VALID.members / 2, size - VALID.members));
    for (let position = from; position < Math.min(size, from + VALID.members); position++)
      show(parent.nth(position), VALID);
  } else {
    for (const key of isKeyed ? spot.keepKeys : []) show(parent.child(key), KEPT);
    for (const place of spot.witnesses) if (place.parent === parent) show(place, KEPT);
  }

  const members: Doc[] = [];
  const skip = (from: number, to: number): void => {
    const longestRun = isKeyed && isDetailed && size <= FEW_SIBLINGS ? FEW_SIBLINGS : isKeyed || !isDetailed ? 1 : 2;
    if (to - from > longestRun) members.push(skippedDoc(parent, to - from, wording));
    else for (let position = from; position < to; position++) members.push(elidedMember(parent, position, wording));
  };
  let next = 0;
  for (const { position, doc } of shown) {
    skip(next, position);
    members.push(doc);
    next = position + 1;
  }
  skip(next, size);
  return containerDoc(parent, members);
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
