import type { Range } from "../syntax/tree.js";

/** A text with `\n` line ends, and the way from its offsets to lines and columns. */
export class SourceText {
  readonly text: string;
  readonly #firstLine: number;
  #starts: number[] | undefined;

  /** `firstLine` is for a text that is one line of a longer file. */
  constructor(text: string, firstLine = 1) {
    this.text = text;
    this.#firstLine = firstLine;
  }

  /** Both count from 1, and columns count UTF-16 units, as editors do. */
  position(offset: number): { line: number; column: number } {
    const starts = this.#lineStarts();
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + this.#firstLine, column: offset - (starts[low] as number) + 1 };
  }

  /** A line without its line break, if the text has that line. */
  line(number: number): Range | undefined {
    const starts = this.#lineStarts();
    const start = starts[number - this.#firstLine];
    if (start === undefined) return undefined;
    return { start, end: (starts[number - this.#firstLine + 1] ?? this.text.length + 1) - 1 };
  }

  slice({ start, end }: Range): string {
    return this.text.slice(start, end);
  }

  #lineStarts(): number[] {
    if (this.#starts) return this.#starts;
    this.#starts = [0];
    const { text } = this;
    for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) this.#starts.push(end + 1);
    return this.#starts;
  }
}
