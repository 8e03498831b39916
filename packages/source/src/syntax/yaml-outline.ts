import { erase, type Splice } from "../text/splices.js";

/** A collection of more members than this is cut down. */
const MOST_MEMBERS = 30;
/** How many members stay on each side of the one that is looked at. */
const NEIGHBOURS = 3;
const ENTRY = /^( *)(?:(-)(?=\s)|[^\s#])/gm;
/** What other parts of a text depend on. */
const IS_NEEDED = /\s&[^\s&]|\$schema/;

interface Block {
  readonly start: number;
  readonly depth: number;
  readonly members: Block[];
}

/** A text's lines, nested by their indentation alone, so that it need not parse. */
function blocksOf(text: string): Block {
  const top: Block = { start: 0, depth: -2, members: [] };
  const open = [top];
  for (const { 1: lead = "", 2: dash, index } of text.matchAll(ENTRY)) {
    // A list may stand in the column of its key, and a document holds all that follows its marker.
    const depth = text.startsWith("---", index) ? -1 : lead.length + (dash ? 0.5 : 0);
    while ((open.at(-1) as Block).depth >= depth) open.pop();
    const block = { start: index, depth, members: [] };
    open.at(-1)?.members.push(block);
    open.push(block);
  }
  return top;
}

/**
 * What to take out of a long YAML text to leave an outline of it: the surroundings of one offset, and the first
 * members of long collections elsewhere. Work on the outline costs the same, however long the text is.
 */
export function outlineAround(text: string, offset: number): Splice[] {
  const cuts: { start: number; end: number }[] = [];
  const queue: [Block, number][] = [[blocksOf(text), text.length]];
  for (const [{ members }, end] of queue) {
    const focus = offset < end ? members.findLastIndex(({ start }) => start <= offset) : -1;
    for (const [index, member] of members.entries()) {
      const to = members[index + 1]?.start ?? end;
      const isNear = members.length <= MOST_MEMBERS || index === 0 || Math.abs(index - focus) <= NEIGHBOURS;
      const last = cuts.at(-1);
      if (isNear || IS_NEEDED.test(text.slice(member.start, to))) queue.push([member, to]);
      else if (last?.end === member.start) last.end = to;
      else cuts.push({ start: member.start, end: to });
    }
  }
  return cuts.map(({ start, end }) => erase(start, end));
}
