import { shorten, visible } from "@expounder/values";

const QUIET_START = 500;
const INTERVAL = 100;
const CLEAR_LINE = "\r\u001b[K";

/** One line on a terminal that says how far a long run has come. Anywhere else it writes nothing. */
export class Progress {
  readonly #stream: NodeJS.WriteStream;
  readonly #total: number;
  #due = performance.now() + QUIET_START;
  #done = 0;
  #isShown = false;

  constructor(stream: NodeJS.WriteStream, total: number) {
    this.#stream = stream;
    this.#total = total;
  }

  /** `share` is how much of the file has been read. */
  show(file: string, share: number): void {
    if (!this.#stream.isTTY || process.env.TERM === "dumb" || performance.now() < this.#due) return;
    this.#due = performance.now() + INTERVAL;
    this.#isShown = true;
    const part = share > 0 && share < 1 ? ` ${Math.floor(share * 100)}%` : "";
    const text = `Checking ${this.#done + 1} of ${this.#total}${part}: ${visible(file)}`;
    this.#stream.write(CLEAR_LINE + shorten(text, (this.#stream.columns || 80) - 1));
  }

  advance(): void {
    this.#done++;
  }

  clear(): void {
    if (this.#isShown) this.#stream.write(CLEAR_LINE);
    this.#isShown = false;
  }
}
