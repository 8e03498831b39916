import { type Shape, subjectAt } from "@expounder/model";
import { Place } from "@expounder/values";
import { shapeFor } from "../check/judgement.js";
import { ownEntries, rangeOf } from "../editors/editor.js";
import type { Entry, SourceDocument, SourceNode } from "../syntax/tree.js";
import type { Reading } from "./reading.js";

/** What a piece of text has become a part of. */
export interface Landing {
  readonly document: SourceDocument;
  readonly path: readonly Entry["step"][];
  /** It is a key, an item with its dash, or else a value or a part of one. */
  readonly role: "key" | "item" | "value";
  /** The schema names the last key on the path. */
  readonly isNamed: boolean;
  /** The schema names other keys there, and says nothing of this one. */
  readonly isStranger: boolean;
  /** The schema says what stands there. */
  readonly isTyped: boolean;
}

const saysAnything = (parts: readonly Shape[]): boolean =>
  parts.some(({ types, values, fields }) => types ?? values ?? fields);

function pathTo(document: SourceDocument, offset: number): Pick<Landing, "path" | "role"> {
  const statement = document.statements?.find(({ end }) => end > offset);
  if (statement) return { path: statement.path, role: "value" };
  const path: Entry["step"][] = [];
  for (let node: SourceNode = document.root; ; ) {
    const entry = ownEntries(node).find((each) => rangeOf(each).end > offset);
    if (!entry) return { path, role: "value" };
    path.push(entry.step);
    if (entry.key ? entry.key.end > offset : rangeOf(entry).start > offset)
      return { path, role: entry.key ? "key" : "item" };
    if (entry.alias) return { path, role: "value" };
    node = entry.node;
  }
}

export function landingAt({ parsed: { documents }, judgements }: Reading, offset: number): Landing | undefined {
  const found = documents.findIndex(({ root }) => root.end > offset);
  const index = found < 0 ? documents.length - 1 : found;
  const document = documents[index];
  if (!document) return undefined;
  const { path, role } = pathTo(document, offset);
  const { root, stopAt } = subjectAt(new Place(document.root.value), shapeFor(judgements[index]?.schema));
  const key = root.at(path.slice(0, path.findLastIndex((step) => typeof step === "string") + 1));
  const isNamed = key.parent !== undefined && stopAt(key.parent).parts.some(({ fields }) => fields?.has(key.step));
  const isTyped = saysAnything(stopAt(root.at(path)).parts);
  const isStranger =
    !isNamed && !isTyped && key.parent !== undefined && stopAt(key.parent).parts.some(({ fields }) => fields?.size);
  return { document, path, role, isNamed, isStranger, isTyped };
}

/** How many paths lead to the place of a landing, through aliases and merge keys. */
export function usersOf({ document: { root, isScattered, statements }, path }: Landing): number {
  if (!isScattered || statements) return 1;
  const target = path.reduce<SourceNode | undefined>(
    (node, step) => node?.entries?.findLast((entry) => entry.step === step)?.node,
    root,
  );
  const counts = new Map<SourceNode, number>();
  const count = (node: SourceNode): number => {
    const known = node === target ? 1 : counts.get(node);
    if (known !== undefined) return known;
    const sum = (node.entries ?? []).reduce((total, entry) => total + count(entry.node), 0);
    counts.set(node, sum);
    return sum;
  };
  return count(root);
}
