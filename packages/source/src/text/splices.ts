import type { Range } from "../syntax/tree.js";

/** A range of a text, and what takes its place. Those in one list all count from the same text. */
export interface Splice extends Range {
  readonly text: string;
}

export const insert = (offset: number, text: string): Splice => ({ start: offset, end: offset, text });
export const replace = ({ start, end }: Range, text: string): Splice => ({ start, end, text });
export const erase = (start: number, end: number): Splice => ({ start, end, text: "" });

/** Insertions at one offset keep their order, and come before what is replaced there. */
export function inOrder(splices: readonly Splice[]): Splice[] {
  return splices.toSorted((a, b) => a.start - b.start || a.end - b.end);
}

export function collide(splices: readonly Splice[]): boolean {
  return inOrder(splices).some(({ start }, index, all) => start < (all[index - 1]?.end ?? 0));
}

export function spliced(text: string, splices: readonly Splice[]): string {
  let [result, offset] = ["", 0];
  for (const splice of inOrder(splices)) {
    result += text.slice(offset, splice.start) + splice.text;
    offset = splice.end;
  }
  return result + text.slice(offset);
}

/** The index of the first item that is past some point, in a list where all later ones are too. */
function firstPast<T>(items: readonly T[], isPast: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isPast(items[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}

type Sides = readonly [old: Range, now: Range];

/** Some splices, and the way between offsets of the text before them and of the text after. */
export class Change {
  readonly splices: readonly Splice[];
  readonly #sides: readonly Sides[];

  constructor(splices: readonly Splice[] = []) {
    this.splices = inOrder(splices);
    let growth = 0;
    this.#sides = this.splices.map((splice) => {
      const start = splice.start + growth;
      growth += splice.text.length - (splice.end - splice.start);
      return [splice, { start, end: start + splice.text.length }];
    });
  }

  /** Where a range of the old text now stands. */
  forth(range: Range): Range {
    return this.#across(range, 0, 1);
  }

  /** Where a range of the new text stood. An end that lies in what was written takes in all that it replaced. */
  back(range: Range): Range {
    return this.#across(range, 1, 0);
  }

  /** Splices of the new text as splices of the old, unless they touch what this change wrote or took away. */
  beneath(later: readonly Splice[]): Splice[] | undefined {
    const isClear = ({ start, end }: Range): boolean =>
      (this.#sides[firstPast(this.#sides, ([, now]) => now.end > start)]?.[1].start ?? end) >= end;
    return later.every(isClear) ? later.map((splice) => replace(this.back(splice), splice.text)) : undefined;
  }

  /** One change that does this one, which gave `text`, and then some splices of that. */
  followedBy(later: readonly Splice[], text: string): Change {
    const parts = [
      ...this.#sides.map(([old, now]) => ({ ...now, growth: now.end - now.start - (old.end - old.start), own: [] })),
      ...inOrder(later).map((splice) => ({ ...splice, growth: 0, own: [splice] })),
    ].sort((a, b) => a.start - b.start);
    const merged: Splice[] = [];
    for (let [index, growth] = [0, 0]; index < parts.length; ) {
      const { start } = parts[index] as Range;
      const [from, own] = [start - growth, [] as Splice[]];
      let end = start;
      for (let part = parts[index]; part && part.start <= end; part = parts[++index]) {
        [end, growth] = [Math.max(end, part.end), growth + part.growth];
        for (const splice of part.own) own.push({ ...splice, start: splice.start - start, end: splice.end - start });
      }
      merged.push({ start: from, end: end - growth, text: spliced(text.slice(start, end), own) });
    }
    return new Change(merged);
  }

  #across({ start, end }: Range, from: 0 | 1, to: 0 | 1): Range {
    const sides = this.#sides;
    const move = (offset: number, edge: "start" | "end"): number => {
      const index = firstPast(sides, (pair) =>
        edge === "start" ? pair[from].end > offset : pair[from].start >= offset,
      );
      const [before, next] = [sides[index - 1], sides[index]];
      const around = edge === "start" ? next : before;
      if (around && around[from].start < offset && offset < around[from].end) return around[to][edge];
      return before ? offset - before[from].end + before[to].end : offset;
    };
    const moved = move(start, "start");
    return { start: moved, end: Math.max(moved, move(end, "end")) };
  }
}
