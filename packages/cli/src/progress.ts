import { shorten, visible } from "@expounder/values";

const QUIET_START = 500;
const INTERVAL = 100;
const CLEAR_LINE = "\r\u001b[K";

/** One line on a terminal that says how far a long run has come. Anywhere else it writes nothing. */
export class Progress {
  readonly #stream: NodeJS.WriteStream;
  #due = performance.now() + QUIET_START;
  #isShown = false;
  readonly #fetches = { started: 0, done: 0 };

  constructor(stream: NodeJS.WriteStream) {
    this.#stream = stream;
  }

  /** `share` is how much of the file has been read. */
  checking(file: string, done: number, total: number, share: number): void {
    const part = share > 0 && share < 1 ? ` ${Math.floor(share * 100)}%` : "";
    this.#show(`Checking ${done + 1} of ${total}${part}: ${file}`);
  }

  async fetching<T>(name: string, work: Promise<T>): Promise<T> {
    const fetches = this.#fetches;
    fetches.started++;
    const timer = setInterval(
      () => this.#show(`Fetching ${fetches.done + 1} of ${fetches.started}: ${name}`),
      INTERVAL,
    );
    try {
      return await work;
    } finally {
      clearInterval(timer);
      if (++fetches.done === fetches.started) this.clear();
    }
  }

  clear(): void {
    if (this.#isShown) this.#stream.write(CLEAR_LINE);
    this.#isShown = false;
  }

  #show(text: string): void {
    if (!this.#stream.isTTY || process.env.TERM === "dumb" || performance.now() < this.#due) return;
    this.#due = performance.now() + INTERVAL;
    this.#isShown = true;
    this.#stream.write(CLEAR_LINE + shorten(visible(text), (this.#stream.columns || 80) - 1));
  }
}
