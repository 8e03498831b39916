import type { Messages, Path, SyntaxFault } from "@expounder/core";
import type { Flaw, Parsed, Range } from "./tree.js";

export function syntaxFlaw(fault: SyntaxFault, range: Range): Flaw {
  return { kind: "syntax", range, word: (messages) => messages.syntaxFault(fault) };
}

export function limitFlaw(limit: Parameters<Messages["overLimit"]>[0], most: number, range?: Range): Flaw {
  return { kind: "limit", range, word: (messages) => messages.overLimit(limit, most) };
}

export function duplicateFlaw(path: Path, range: Range, first: Range | undefined): Flaw {
  return { kind: "duplicate-key", path, range, first, word: (messages, line) => messages.duplicateKey(line) };
}

/** Leaves a parser from any depth. */
export class Flawed extends Error {
  readonly flaw: Flaw;

  constructor(flaw: Flaw) {
    super(flaw.kind);
    this.flaw = flaw;
  }
}

/** What `read` gives, or else the flaw that stopped it. */
export function orFlaw(read: () => Parsed): Parsed {
  try {
    return read();
  } catch (error) {
    if (error instanceof Flawed) return { documents: [], flaws: [error.flaw] };
    throw error;
  }
}

/** A conflict marker explains every other syntax error around it. */
export function withConflictNamed(parsed: Parsed, text: string): Parsed {
  const marker = parsed.flaws.some(({ kind }) => kind === "syntax") ? text.search(/^<{7} /m) : -1;
  if (marker < 0) return parsed;
  return { documents: [], flaws: [syntaxFlaw("merge-conflict", { start: marker, end: marker + 7 })] };
}
