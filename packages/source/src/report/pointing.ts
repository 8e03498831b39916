import type { Problem } from "@expounder/model";
import type { Wording } from "@expounder/wording";
import { type Entry, entriesAlong, entryAt, type Range, type SourceNode } from "../syntax/tree.js";
import type { SourceText } from "../text/source-text.js";

const MOST_RELATED = 4;

/** Where a value is written for the entry that holds it. */
function writtenAt({ key, node, alias, isMerged }: Omit<Entry, "step">, source: SourceText): Range {
  if (alias && !isMerged) return alias;
  const { line } = source.position(node.start);
  const firstLineEnd = (source.line(line) as Range).end;
  const isLong = node.entries !== undefined && (node.isBlock || node.end > firstLineEnd);
  // An empty value has nothing to mark, and a long container is known by its key.
  if (key && (isLong || node.start === node.end)) return key;
  if (!isLong) return node;
  if (!node.isBlock) return { start: node.start, end: node.start + 1 };
  const first = node.entries?.[0];
  return first?.key && !first.isMerged && first.key.start === node.start
    ? first.key
    : { start: node.start, end: Math.min(node.end, firstLineEnd) };
}

/** The text that a problem is about. Behind an alias that is the anchor's, where the fix goes. */
export function faultOf(problem: Problem, root: SourceNode, source: SourceText): Range {
  const entry = entriesAlong(root, problem.path).at(-1);
  return problem.target === "key" && entry?.key ? entry.key : writtenAt(entry ?? { node: root }, source);
}

/** Other text that explains a problem: the members that clash, the alias on the way, and the row's own name. */
export function relatedTo(problem: Problem, root: SourceNode, keepKeys: readonly unknown[]): Range[] {
  const entries = entriesAlong(root, problem.path);
  const nodes = [root, ...entries.map(({ node }) => node)];
  const placeOf = (node: SourceNode, step: unknown): Range[] => {
    const entry = entryAt(node, step);
    return entry ? [entry.key ?? entry.alias ?? entry.node] : [];
  };
  const clashing =
    problem.kind === "duplicates" ? (problem.groups[0] ?? []) : problem.kind === "conflicting-keys" ? problem.keys : [];
  const names = nodes.flatMap((node) => keepKeys.flatMap((key) => placeOf(node, key)));
  return [
    ...clashing.slice(0, MOST_RELATED).flatMap((step) => placeOf(nodes.at(-1) as SourceNode, step)),
    ...entries.flatMap(({ alias }) => alias ?? []).slice(0, 1),
    ...names.slice(-1),
  ];
}

const NAMING_KEYS = ["id", "name"];

/** What the items on the way to a problem are known by, as far as that is no secret. */
export function landmarkFor({ path }: Problem, root: SourceNode, wording: Wording): string {
  const names = entriesAlong(root, path).flatMap(({ step, node }, depth) => {
    if (typeof step !== "number") return [];
    const named = NAMING_KEYS.map((key) => entryAt(node, key)).find((entry) => entry !== undefined);
    const entry = named ?? node.entries?.[0];
    const place = wording.root.at([...path.slice(0, depth + 1), ...(entry ? [entry.step] : [])]);
    return place.kind ? String(entry?.step) : wording.valueText(place);
  });
  return names.join();
}
