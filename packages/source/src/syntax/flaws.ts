import type { Path } from "@expounder/values";
import { DEEPEST } from "../limits.js";
import type { Messages, SyntaxFault } from "../messages.js";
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

const DEEP_RUN = new RegExp(String.raw`^[^\n"'#]{0,200}?(?:\[ ?|\{ ?(?:[\w"]{1,40} ?[:=] ?)?|- ){${DEEPEST + 1}}`, "m");

/** Spares the YAML and TOML parsers the seconds that they would spend on a megabyte of opening brackets. */
export function refuseDeepRun(text: string): void {
  const start = text.search(DEEP_RUN);
  if (start >= 0) throw new Flawed(limitFlaw("depth", DEEPEST, { start, end: start }));
}

/** Leaves a parser from any depth. It is no `Error`, whose stack would cost more than parsing a line does. */
export class Flawed {
  readonly flaw: Flaw;

  constructor(flaw: Flaw) {
    this.flaw = flaw;
  }
}

/** What `read` gives, or else the flaw that stopped it. A parser runs out of stack only past the limit. */
export function orFlaw(read: () => Parsed): Parsed {
  try {
    return read();
  } catch (error) {
    if (error instanceof Flawed) return { documents: [], flaws: [error.flaw] };
    if (error instanceof RangeError) return { documents: [], flaws: [limitFlaw("depth", DEEPEST)] };
    throw error;
  }
}
