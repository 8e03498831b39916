import type { Explanation } from "@expounder/model";
import { type Ask, asksFor, type DocumentAsk, explanationFor, type Judgement } from "../check/judgement.js";
import { LONGEST_RETRIED, TRIAL_CHARACTERS, TRIAL_CHARACTERS_FOR_LINE } from "../limits.js";
import { faultOf } from "../report/pointing.js";
import type { Fault } from "../slips/slip.js";
import type { Syntax } from "../syntax/detect.js";
import { frontMatterEnd, frontMatterSyntax } from "../syntax/front-matter.js";
import type { Parsed, Parser, SourceDocument } from "../syntax/tree.js";
import { SourceText } from "../text/source-text.js";

/**
 * Work that needs verdicts. It yields what it wants judged, so that one piece of code serves synchronous and
 * asynchronous schemas. A schema that throws has accepted nothing.
 */
export type Work<T> = Generator<Ask, T, Judgement | "threw">;

/** A text with what the parser and the schema make of it. */
export class Reading {
  readonly text: string;
  readonly source: SourceText;
  readonly parsed: Parsed;
  readonly judgements: readonly Judgement[];
  #faults: Fault[] | undefined;

  constructor(source: SourceText, parsed: Parsed, judgements: readonly Judgement[]) {
    [this.text, this.source, this.parsed, this.judgements] = [source.text, source, parsed, judgements];
  }

  get isBroken(): boolean {
    return this.parsed.flaws.length > 0;
  }

  /** A text that no schema claims is not mended: it may be a template that only looks like data. */
  get hasSchema(): boolean {
    return this.judgements.some(Boolean);
  }

  /** It takes no explaining to tell. */
  get isValid(): boolean {
    const isClean = this.parsed.documents.every(({ blemishes }) => blemishes.length === 0);
    return !this.isBroken && isClean && this.judgements.every((judgement) => judgement?.verdict.valid !== false);
  }

  /** Flaws first, since problems may follow from them. */
  get faults(): readonly Fault[] {
    const { flaws, documents } = this.parsed;
    this.#faults ??= [
      ...flaws.map((flaw) => ({ flaw, range: flaw.range ?? { start: 0, end: 0 } })),
      ...documents.flatMap((document) =>
        document.blemishes.map((flaw) => ({ flaw, document, range: flaw.range ?? document.root })),
      ),
      ...documents.flatMap((document, index) =>
        (this.explanation(index)?.problems ?? []).map((problem) => ({
          problem,
          document,
          range: faultOf(problem, document.root, this.source),
        })),
      ),
    ];
    return this.#faults;
  }

  explanation(index: number): Explanation | undefined {
    const judgement = this.judgements[index];
    return judgement && explanationFor(judgement, this.parsed.documents[index] as SourceDocument, this.text);
  }
}

/** What one trial costs besides its characters. */
const OVERHEAD = 500;
const SLOWER = 3;

/** Reads other versions of one text, for as long as a budget lasts. It counts characters, so results do not vary. */
export class Reader {
  /** Of the data: for Markdown, that of its front matter. */
  readonly syntax: Syntax;
  readonly #whole: Syntax;
  readonly #parser: Parser;
  #left: number;

  constructor(text: string, syntax: Syntax, parser: Parser, effort: number) {
    const fixed = syntax === "jsonl" ? TRIAL_CHARACTERS_FOR_LINE : TRIAL_CHARACTERS;
    const budget = effort * (fixed + Math.min(text.length, LONGEST_RETRIED));
    this.syntax = syntax === "markdown" ? (frontMatterSyntax(text) ?? "yaml") : syntax;
    [this.#whole, this.#parser, this.#left] = [syntax, parser, budget];
  }

  /** Where the data of a text ends, which in Markdown is before the prose. */
  endOfData(text: string): number {
    if (this.#whole !== "markdown") return text.length;
    return (frontMatterSyntax(text) && frontMatterEnd(text, this.syntax as "yaml" | "toml")) ?? 0;
  }

  affords(text: string): boolean {
    return text.length + OVERHEAD <= this.#left;
  }

  /** Takes the cost of some work, in characters, if that much is left. Else nothing more is afforded. */
  spend(cost: number): boolean {
    this.#left -= cost;
    return this.#left >= 0;
  }

  parse(text: string, isTrial = false): Parsed | undefined {
    if (!this.affords(text)) return undefined;
    const parsed = this.#parser(text, isTrial);
    // A trial ends at its first error. TOML, and YAML with anchors or tags, take a slower parser.
    const read = (isTrial ? parsed.flaws[0]?.range?.start : undefined) ?? text.length;
    const isSlow = parsed.documents.some(({ isScattered, hasMarks }) => isScattered || hasMarks);
    this.spend(OVERHEAD + read * (isSlow ? SLOWER : 1));
    return parsed;
  }

  /** For a text that is proved already, and must not be lost to the budget. */
  parseAnyway(text: string): Parsed {
    this.#left -= text.length;
    return this.#parser(text);
  }

  asksFor({ text, parsed }: Pick<Reading, "text" | "parsed">): DocumentAsk[] {
    return asksFor(text, parsed, this.#whole);
  }

  *read(text: string, isTrial = false): Work<Reading | undefined> {
    const parsed = this.parse(text, isTrial);
    return parsed && (yield* this.judge(text, parsed));
  }

  *judge(text: string, parsed: Parsed): Work<Reading | undefined> {
    const judgements: Judgement[] = [];
    for (const ask of this.asksFor({ text, parsed })) {
      const judgement = yield ask;
      if (judgement === "threw") return undefined;
      judgements.push(judgement);
    }
    return new Reading(new SourceText(text), parsed, judgements);
  }
}

/** Each kind of work has a budget of its own, so that none leaves the next without. */
export interface Readers {
  readonly slips: Reader;
  /** For fixes of several steps, whose text is read again after each. */
  readonly drafts: Reader;
  readonly proofs: Reader;
}

export function readersFor(text: string, syntax: Syntax, parser: Parser, effort = 1): Readers {
  const reader = (): Reader => new Reader(text, syntax, parser, effort);
  return { slips: reader(), drafts: reader(), proofs: reader() };
}
