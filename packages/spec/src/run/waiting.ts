import { cached, sharedState } from "@expounder/values";

/**
 * The engine is synchronous. To wait for a promise it stops, and when the promise has settled it
 * starts again, with every answer so far taken from a log. No check of the user's runs twice.
 */
export interface Log {
  readonly answers: Map<unknown, Map<unknown, { readonly answer: unknown } | Promise<void>>>;
  readonly pending: Promise<void>[];
}

/** The log of the asynchronous call that is running now, if one is. */
export const current = sharedState("spec-log", (): { log: Log | undefined } => ({ log: undefined }));

const UNSETTLED = Symbol.for("expounder.unsettled");

/** Stops a check that has met a promise. A synchronous call lets it reach the caller. */
export function unsettled(what: string): TypeError {
  const message = `${what} is asynchronous, so this call cannot wait for it. Use ensureAsync() or explainDataAsync().`;
  return Object.defineProperty(new TypeError(message), UNSETTLED, { value: true });
}

export function isUnsettled(error: unknown): boolean {
  return error instanceof Error && UNSETTLED in error;
}

export function withLog<T>(log: Log | undefined, body: () => T): T {
  const outer = current.log;
  current.log = log;
  try {
    return body();
  } finally {
    current.log = outer;
  }
}

/** What `ask` gives for this owner and value. It is asked once. */
export function logged<T>(log: Log, owner: unknown, value: unknown, ask: () => T): T {
  const answers = cached(log.answers, owner, () => new Map());
  return (cached(answers, value, () => ({ answer: ask() })) as { answer: T }).answer;
}

const STOPPED = unsettled("A check");

/** The answer of a check of the user's, which may be a promise. */
export function awaited<T>(owner: object, value: unknown, what: string, ask: (canWait: boolean) => T | Promise<T>): T {
  const { log } = current;
  if (!log) {
    const answer = ask(false);
    if (!(answer instanceof Promise)) return answer;
    answer.catch(() => undefined);
    throw unsettled(what);
  }
  const answers = cached(log.answers, owner, () => new Map());
  const entry = cached(answers, value, () => {
    const answer = withLog(undefined, () => ask(true));
    if (!(answer instanceof Promise)) return { answer };
    const settling = answer.then((settled) => void answers.set(value, { answer: settled }));
    log.pending.push(settling);
    return settling;
  });
  if (entry instanceof Promise) throw STOPPED;
  return entry.answer as T;
}

/** The members of a container wait together, so a round is needed only where one answer leads to the next question. */
const MOST_ROUNDS = 1000;

/** Runs `body` again and again, until it has asked nothing that is still to be answered. */
export async function replay<T>(log: Log, body: () => T): Promise<T> {
  for (let round = 0; round < MOST_ROUNDS; round++) {
    try {
      const result = withLog(log, body);
      if (log.pending.length === 0) return result;
    } catch (error) {
      if (!isUnsettled(error) || log.pending.length === 0) {
        void Promise.allSettled(log.pending);
        throw error;
      }
    }
    await Promise.all(log.pending.splice(0));
  }
  throw new RangeError(
    `A spec can wait for at most ${MOST_ROUNDS} checks in turn. Use s.collOf, whose items wait together.`,
  );
}
