import { type AST, ParseError, parseTOML } from "toml-eslint-parser";
import { DEEPEST } from "../limits.js";
import { duplicateFlaw, Flawed, limitFlaw, orFlaw, refuseDeepRun } from "./flaws.js";
import { tomlFlaw } from "./toml-errors.js";
import {
  type Entry,
  entryAt,
  type Flaw,
  type Parsed,
  type Range,
  type SourceNode,
  type Statement,
  scalarNode,
  writeMember,
} from "./tree.js";

/** A table or an array that later lines may add to. */
interface Growing extends SourceNode {
  readonly value: object;
  readonly entries: Entry[];
  readonly members: Map<string | number, Growing>;
  readonly depth: number;
}

const rangeOf = ({ range: [start, end] }: { range: AST.Range }): Range => ({ start, end });
const nameOf = (key: AST.TOMLBare | AST.TOMLQuoted): string => (key.type === "TOMLBare" ? key.name : key.value);

function container(range: Range, value: object, depth: number, isBlock: boolean): Growing {
  if (depth >= DEEPEST) throw new Flawed(limitFlaw("depth", DEEPEST, range));
  return { ...range, value, entries: [], members: new Map(), depth, isBlock };
}

function attach(parent: Growing, step: string | number, key: Range | undefined, node: SourceNode): void {
  parent.entries.push({ step, key, node });
  writeMember(parent.value, step, node);
}

/** The table or array of tables under a step, made where it is first named. */
function descend(parent: Growing, step: string | number, key: Range, isArray = false): Growing {
  let child = parent.members.get(step);
  if (!child) {
    child = container(key, isArray ? [] : {}, parent.depth + 1, true);
    parent.members.set(step, child);
    attach(parent, step, key, child);
  }
  return child;
}

function valueNode(node: AST.TOMLContentNode, depth: number): SourceNode {
  // JSON Schema has no dates, so they are read as the strings that they are written as.
  if ("datetime" in node) return { ...rangeOf(node), value: node.datetime, isDate: true };
  if (node.type === "TOMLValue")
    return scalarNode(rangeOf(node), node.value, () => ("bigint" in node ? `${node.bigint}` : ""));
  const built = container(rangeOf(node), node.type === "TOMLArray" ? [] : {}, depth, false);
  if (node.type === "TOMLInlineTable") for (const pair of node.body) addPair(built, pair);
  else for (const [index, item] of node.elements.entries()) attach(built, index, undefined, valueNode(item, depth + 1));
  return built;
}

function addPair(table: Growing, { key: { keys }, value }: AST.TOMLKeyValue): void {
  const parent = keys.slice(0, -1).reduce((above, key) => descend(above, nameOf(key), rangeOf(key)), table);
  const last = keys.at(-1) as AST.TOMLBare;
  attach(parent, nameOf(last), rangeOf(last), valueNode(value, parent.depth + 1));
}

type Body = AST.TOMLTopLevelTable["body"];

const bodyOf = (text: string): Body => parseTOML(text).body[0].body;

function statementsOf(body: Body, table: Statement["path"] = []): Statement[] {
  return body.flatMap((item): Statement[] => {
    const keys = item.key.keys.map(rangeOf);
    const [start, end] = (item.type === "TOMLKeyValue" ? item : item.key).range;
    if (item.type === "TOMLKeyValue")
      return [{ start, end, path: table.concat(item.key.keys.map(nameOf)), keys, isHeader: false }];
    const header = { start, end, path: item.resolvedKey, keys, isHeader: true };
    return [header, ...statementsOf(item.body, item.resolvedKey)];
  });
}

function treeOf(body: Body): SourceNode {
  const root = container(body[0] ? rangeOf(body[0].key) : { start: 0, end: 0 }, {}, 0, true);
  for (const item of body) {
    if (item.type === "TOMLKeyValue") {
      addPair(root, item);
      continue;
    }
    let [table, named] = [root, 0];
    for (const [index, step] of item.resolvedKey.entries()) {
      const key = typeof step === "number" ? item.key : (item.key.keys[named++] as AST.TOMLBare);
      table = descend(table, step, rangeOf(key), typeof item.resolvedKey[index + 1] === "number");
    }
    for (const pair of item.body) addPair(table, pair);
  }
  return root;
}

const STAND_IN = "expounder-duplicate-key";

/** The parser stops at a duplicate key. With another name in its place, the tree tells its path and its twin. */
function duplicateAt(text: string, start: number): Flaw {
  const written = text.slice(start, start + 1000).match(/^("(?:[^"\\\n]|\\.)*"|'[^'\n]*'|[\w-]*)/)?.[0] ?? "";
  const range = { start, end: start + written.length };
  const name = written.replace(/^(["'])(.*)\1$/, "$2");
  const lineEnd = `${text}\n`.indexOf("\n", start);
  for (const end of [text.length, lineEnd]) {
    try {
      const queue: [SourceNode, unknown[]][] = [
        [treeOf(bodyOf(text.slice(0, start) + STAND_IN + text.slice(range.end, end))), []],
      ];
      for (const [node, path] of queue) {
        if (entryAt(node, STAND_IN)) return duplicateFlaw([...path, name], range, entryAt(node, name)?.key);
        for (const entry of node.entries ?? []) if (entry.node.entries) queue.push([entry.node, [...path, entry.step]]);
      }
    } catch {
      // There is another error further on.
    }
  }
  return duplicateFlaw([], range, undefined);
}

/** Reads TOML 1.1, which takes all of 1.0. */
export function parseToml(text: string): Parsed {
  return orFlaw(() => {
    refuseDeepRun(text);
    try {
      const hasMarks = /\d\d[-:]\d\d/.test(text);
      const body = bodyOf(text);
      const [root, statements] = [treeOf(body), statementsOf(body)];
      return { documents: [{ root, statements, isScattered: true, hasMarks, blemishes: [] }], flaws: [] };
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      const isDuplicate = error.message.startsWith("Defining a key multiple times");
      throw new Flawed(isDuplicate ? duplicateAt(text, error.index) : tomlFlaw(error, text));
    }
  });
}
