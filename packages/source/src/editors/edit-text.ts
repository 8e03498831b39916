import type { Edit } from "@expounder/model";
import { isRecord, type Path, sameData } from "@expounder/values";
import { type Entry, entryAt, type SourceDocument } from "../syntax/tree.js";
import { Change, collide, spliced } from "../text/splices.js";
import { type Edited, type Editor, type Member, ownEntries, type Slot, type Spot } from "./editor.js";

function spotAt(text: string, document: SourceDocument, path: Path): Spot | undefined {
  let spot: Spot = { text, document, path: [], node: document.root };
  for (const step of path) {
    const entry = entryAt(spot.node, step);
    if (!entry) return undefined;
    // What a merge key brings is written under its anchor, and is edited there or not at all.
    const own = entry.isMerged ? { ...entry, alias: undefined } : entry;
    spot = { text, document, path: [...spot.path, entry.step], node: entry.node, entry: own, parent: spot };
  }
  return spot;
}

const isMember = (spot: Spot | undefined): spot is Member => spot?.entry?.key !== undefined && !spot.entry.isMerged;
const isListOf = (list: unknown, item: unknown): boolean =>
  Array.isArray(list) && list.length === 1 && sameData(list[0], item);

/** The entry of a holder through which a spot is reached. */
function entryToward(holder: Spot, spot: Spot | undefined): Entry | undefined {
  return spot?.parent?.node === holder.node ? spot.entry : spot?.parent && entryToward(holder, spot.parent);
}

/** A key that moves outwards stays beside what held it, and keeps its order among those that go with it. */
function slotFor(member: Member, holder: Spot): Slot {
  const beside = entryToward(holder, member);
  return ownEntries(member.parent.node)[0] === member.entry ? { before: beside } : { after: beside };
}

function replaceAt(spot: Spot, value: unknown, editor: Editor): Edited {
  const { node, entry } = spot;
  // A tag speaks of the value as it stands.
  if (node.tag) return undefined;
  if (isListOf(value, node.value)) return editor.wrap(spot);
  if (isListOf(node.value, value) && !entry?.alias) return editor.unwrap(spot);
  // To write a container anew would lose its comments, which a short list of one line cannot have.
  const isBare = !node.entries || (!node.isBlock && !/[\n#/]/.test(spot.text.slice(node.start, node.end)));
  return isBare ? editor.write(spot, value) : undefined;
}

function splicesFor(edit: Edit, later: readonly Edit[], at: (path: Path) => Spot | undefined, editor: Editor): Edited {
  const [spot, holder, name] = [at(edit.path), at(edit.path.slice(0, -1)), String(edit.path.at(-1))];
  if (edit.op === "remove") {
    // A TOML table that no header names is gone with its last key.
    if (!spot) return [];
    return isMember(spot) && !spot.node.entries?.length && !spot.node.tag ? editor.remove(spot) : undefined;
  }
  if (spot) return edit.op === "move" ? undefined : replaceAt(spot, edit.value, editor);
  if (!holder || !isRecord(holder.node.value)) return undefined;
  if (edit.op !== "move") {
    // A new wrapper takes the place of the first key that moves into it.
    const first = later.find((each) => each.op === "move");
    return editor.add(holder, name, edit.value, entryToward(holder, first && at(first.from)));
  }
  const from = at(edit.from);
  // A key of several lines is two things that have run together.
  if (!from?.entry?.key || from.text.slice(from.entry.key.start, from.entry.key.end).includes("\n")) return undefined;
  if (from.parent?.node === holder.node) return editor.rename(from as Member, name);
  return isMember(from) && name === from.entry.step ? editor.move(from, holder, slotFor(from, holder)) : undefined;
}

/** A key is moved under its old name and then renamed. */
function inSteps(edit: Edit): Edit[] {
  if (edit.op !== "move" || edit.from.at(-1) === edit.path.at(-1)) return [edit];
  const halfway = [...edit.path.slice(0, -1), edit.from.at(-1)];
  if (sameData(halfway, edit.from)) return [edit];
  return [
    { op: "move", from: edit.from, path: halfway },
    { op: "move", from: halfway, path: edit.path },
  ];
}

/** The splices that make some edits of a value in its text. `reread` gives the document of a text that is half done. */
export function editText(
  start: Pick<Spot, "text" | "document">,
  edits: readonly Edit[],
  editor: Editor,
  reread: (text: string) => SourceDocument | undefined,
): Edited {
  const steps = edits.flatMap(inSteps);
  let { text, document } = start;
  let change = new Change();
  for (const [index, edit] of steps.entries()) {
    const later = steps.slice(index + 1);
    const splices = splicesFor(edit, later, (path) => spotAt(text, document, path), editor);
    if (!splices || collide(splices)) return undefined;
    change = change.followedBy(splices, text);
    if (later.length === 0) break;
    text = spliced(text, splices);
    const next = reread(text);
    if (!next) return undefined;
    document = next;
  }
  return change.splices;
}
