import { maskedText, REDACTED } from "@expounder/mask";
import type { Problem, Shape } from "@expounder/model";
import { contextOf, line } from "@expounder/printer";
import { groupBy, keyName, visible } from "@expounder/values";
import { findingsIn } from "../check/judgement.js";
import type { Settings } from "../check/options.js";
import { frame } from "../frame/frame.js";
import { brokenTextSecrets, type Secrets } from "../frame/secrets.js";
import { messagesOf } from "../messages.js";
import { extentOf, type Finding, type Lens } from "../report/findings.js";
import type { FileProblem, TextFix } from "../report/model.js";
import type { Range, SourceDocument } from "../syntax/tree.js";
import type { SourceText } from "../text/source-text.js";
import { inOrder, type Splice } from "../text/splices.js";
import type { Found, Repair } from "./find-slips.js";
import { holds, remediesFor } from "./prove-edits.js";
import type { Reader, Readers, Reading, Work } from "./reading.js";
import { secretsIn, secretsOf, withSecretsAfter } from "./secrets.js";
import { markIn, markOf, type Study, study } from "./study.js";

/** How many fixes are proved one by one, since they are guesses or stand in another's way. */
const MOST_ALONE = 20;
/** How many fixes are searched for secrets. Any further one that writes more than punctuation is left out. */
const MOST_SEARCHED = 200;
const MOST_CHOICES = 4;
const NEARBY = 2000;
const LONGEST_QUOTED = 40;
const PUNCTUATION = /^(?:[\s"':,=[\]{}\\-]|true|false|null)*$/;

/** What the findings on one text share. */
export interface Scene {
  readonly settings: Settings;
  /** Tells the secrets of a text that does not parse. */
  readonly shape: Shape | undefined;
  readonly lineBreak?: string;
}

interface Page extends Scene {
  readonly source: SourceText;
  readonly secrets: Secrets;
  readonly searches: { left: number };
}

const isSecret = ({ secrets, source }: Page, range: Range): boolean =>
  secretsIn(secrets, source.text, range).length > 0;

/** Whether splices would give a secret away: by what they write, or since that was made from one. */
function holdSecret(splices: readonly Splice[], page: Page): boolean {
  const written = splices.map(({ text }) => text).filter((text) => !PUNCTUATION.test(text));
  if (written.length === 0 || page.settings.printer.redact === false) return false;
  if (page.searches.left-- <= 0) return true;
  // A path or a function masks by where a value stands, which the text that is moved does not show.
  const { redact } = page.settings.printer;
  const looksSecret = (text: string): boolean =>
    brokenTextSecrets(text, page.shape, typeof redact === "function" ? undefined : redact).within({
      start: 0,
      end: text.length,
    }).length > 0;
  return splices.some((splice) => isSecret(page, splice)) || written.some(looksSecret);
}

function textFix(message: string, safe: boolean, splices: readonly Splice[], page: Page): TextFix[] {
  if (holdSecret(splices, page)) return [];
  const edits = inOrder(splices).map((splice) => ({
    ...extentOf(page.source, splice),
    text: splice.text.replaceAll("\n", page.lineBreak ?? "\n"),
  }));
  return [{ message, safe, edits }];
}

function slipProblem({ repairs, isSafe, landing, flaw }: Found, mayMend: boolean, page: Page): FileProblem {
  const { source, settings } = page;
  const messages = messagesOf(settings.printer);
  const [best] = repairs;
  // What a repair makes a key of may have been a part of a secret.
  const shownKey = (key: string): string => {
    const start = source.text.lastIndexOf(key, best.range.end);
    return start >= 0 && isSecret(page, { start, end: start + key.length }) ? REDACTED : key;
  };
  const name = (key: string): string => (shownKey(key) === key ? maskedText(keyName(key)) : REDACTED);
  const wordsOn = ({ range, word }: Repair): string => {
    const isShown = (): boolean => range.end - range.start <= LONGEST_QUOTED && !isSecret(page, range);
    return visible(word(messages, name, () => (isShown() ? source.slice(range) : undefined)));
  };
  const shown = repairs.slice(0, MOST_CHOICES).map((repair) => ({ ...repair, words: wordsOn(repair) }));
  const textFixes = shown.flatMap(({ words, splices }) => textFix(words, isSafe, splices, page));
  const [message, ...hints] =
    repairs.length > 1
      ? [
          messages.severalRepairs(repairs.length),
          ...shown.map((each, index) =>
            messages.repairChoice(source.position(each.range.start).line, each.words, index === 0),
          ),
        ]
      : [flaw?.word(messages) ?? wordsOn(best), ...(isSafe || flaw ? [] : [messages.onlyAGuess])];
  return {
    kind: landing ? "slip" : "syntax",
    path: landing?.path.map((step) => (typeof step === "string" ? shownKey(step) : step)) ?? [],
    target: landing?.role === "key" ? "key" : "value",
    message: message as string,
    hints,
    ...extentOf(source, best.range),
    ...(isSafe && mayMend && { fixable: true }),
    ...(textFixes.length > 0 && { textFixes }),
  };
}

/** A habit, such as single quotes throughout, gets one block. */
function slipFindings({ slips, base }: Study, page: Page): Finding[] {
  const { printer } = page.settings;
  const messages = messagesOf(printer);
  // What seems to be wrong after a guess that the text does not parse without may be the guess's doing.
  const found = base
    ? slips.found
    : slips.found.slice(0, slips.found.findIndex(({ isSafe }) => !isSafe) + 1 || undefined);
  const worded = found.map((found) => ({ found, problem: slipProblem(found, base?.reading.hasSchema === true, page) }));
  const groups = groupBy(worded, (each) => (each.found.isSafe ? each.problem.message : each));
  return [...groups.values()]
    .flatMap((group) => (group.length > 3 ? [group] : group.map((each) => [each])))
    .map((group) => {
      const [{ found, problem }, ...others] = group as [(typeof worded)[number]];
      const [fault, ...related] = found.repairs.slice(0, MOST_CHOICES).map(({ range }) => range) as [Range];
      return {
        problem,
        others: (others as typeof worded).map((other) => other.problem),
        title: problem.kind === "slip" ? messages.slipTitle : messages.syntaxError,
        draw: () => ({
          excerpt: frame({ ...page, fault, related }, contextOf({ value: undefined, problems: [] }, printer)),
          advice: [line(problem.message, "message"), ...problem.hints.map((hint) => line(hint, "hint"))],
        }),
      };
    });
}

/** The splices of the written text that mend each problem, by its mark. */
function offersOf(
  { base, remedies, others }: Study,
  reader: Reader,
): Map<string, { splices?: Splice[]; isProved: boolean }> {
  if (!base) return new Map();
  const alone = remediesFor(others.slice(0, MOST_ALONE), base.reading, reader).filter((remedy) =>
    holds([remedy], base.reading, reader),
  );
  const proved = new Set(remedies);
  return new Map(
    [...alone, ...remedies].flatMap((remedy) =>
      remedy.cases.map((each) => [
        markIn(base, each),
        { splices: base.change.beneath(remedy.splices), isProved: proved.has(remedy) || each.isHelpful === true },
      ]),
    ),
  );
}

/** The header that a TOML key stands under, where its fix moves it out from there. */
function headerOver({ fixes: [fix] = [] }: Problem, { statements }: SourceDocument): Range | undefined {
  const [edit] = fix?.kind === "move" && statements ? fix.edits : [];
  if (edit?.op !== "move" || edit.path.length >= edit.from.length) return undefined;
  const table = JSON.stringify(edit.from.slice(0, -1));
  return statements?.find(({ isHeader, path }) => isHeader && JSON.stringify(path) === table);
}

/**
 * The findings on a text that has faults: its slips of typing, and then the problems that are left once those are
 * mended. `undefined` for a text that does not parse, and that no repair makes to.
 */
export function* mendingFindings(first: Reading, readers: Readers, scene: Scene): Work<Finding[][] | undefined> {
  const { settings, shape } = scene;
  const result = yield* study(first, readers, settings, false);
  const { change, reading } = result.slips;
  if (reading.isBroken) return undefined;
  const written = secretsOf(first, shape, settings);
  const secrets = withSecretsAfter(written, change, secretsOf(reading, shape, settings));
  const page = { ...scene, source: first.source, secrets, searches: { left: MOST_SEARCHED } };
  const offers = offersOf(result, readers.proofs);
  // Only near a slip of structure can a repair have made something else of a secret.
  const regrouped = result.slips.found.flatMap(({ habit, landing, repairs }) =>
    (habit ?? landing) ? repairs[0].range : [],
  );
  const wasSecret = (range: Range): boolean =>
    regrouped.some(({ start }) => Math.abs(start - range.start) < NEARBY) &&
    isSecret({ ...page, secrets: written }, range);
  const lensFor = (document: SourceDocument): Lens => ({
    ...page,
    back: (range) => change.back(range),
    hides: regrouped.length > 0 ? (range) => wasSecret(change.back(range)) : undefined,
    mending(problem, fault, { fixes: [fix] = [] }) {
      const { splices, isProved } = offers.get(markOf(problem, fault)) ?? {};
      if (!fix || isProved === undefined) return {};
      const safe = fix.safe && isProved;
      const isMasked = JSON.stringify(fix.edits, (_, value) => (typeof value === "bigint" ? 0 : value)).includes(
        REDACTED,
      );
      const isShown = splices && (!isMasked || splices.every(({ text }) => /^[\s[\]-]*$/.test(text)));
      const textFixes = isShown ? textFix(fix.message, safe, splices, page) : [];
      return { ...(safe && { fixable: true }), ...(textFixes.length > 0 && { textFixes }) };
    },
    notes(problem) {
      const header = headerOver(problem, document);
      return header ? [messagesOf(settings.printer).underHeader(reading.source.position(header.start).line)] : [];
    },
  });
  const slips = slipFindings(result, page);
  if (!result.base) return [slips];
  const { documents } = reading.parsed;
  const starts = documents.map(({ root }) => first.source.position(change.back(root).start).line);
  const byDocument = groupBy(slips, ({ problem }) =>
    Math.max(
      0,
      starts.findLastIndex((start) => start <= problem.line),
    ),
  );
  return documents.map((document, index) => [
    ...(byDocument.get(index) ?? []),
    ...findingsIn(document, reading.source, reading.judgements[index], settings, lensFor(document)),
  ]);
}
