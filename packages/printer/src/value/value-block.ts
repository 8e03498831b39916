import { maskedCopy } from "@expounder/mask";
import { markedPaths, type Problem } from "@expounder/model";
import { commonAncestor, type Place, visible, weakMemo } from "@expounder/values";
import { isAboutOutline } from "@expounder/wording";
import type { Context } from "../context.js";
import { type Line, line, paragraphs } from "../text.js";
import { breakLines, INDENT } from "./break-lines.js";
import { withCarets, withEachMarked } from "./carets.js";
import { MOST_MEMBERS, type Spotlight } from "./members.js";
import { culpritsOf, witnessesOf } from "./readable.js";
import { spotlightDoc, startsBelowTop } from "./spotlight.js";

const MARGIN = " ".repeat(INDENT);

/** The value with carets under the fault. */
export function valueBlock(problem: Problem, context: Context): Line[] {
  const { root } = context.wording;
  return ownBlock(problem, context) ?? spotlit(root, root.at(problem.path), problem, context);
}

/** What a transform made of the value, with carets under the fault in that. */
export function becameBlock(problem: Problem, context: Context): Line[] {
  if (!problem.became) return [];
  const { root, messages } = context.wording;
  const top = root.at(problem.path).becoming(problem.became.value);
  return paragraphs([line(messages.became, "hint")], spotlit(top, top.at(problem.became.path), problem, context));
}

function spotlit(top: Place, own: Place, problem: Problem, { options, wording, width, glyphs }: Context): Line[] {
  const { root } = wording;
  // Where a transform's output is at fault, the input is only the way to it.
  const isOnTheWay = problem.became !== undefined && top === root;
  const marks = problem.became
    ? []
    : markedPaths(problem)
        .map((path) => root.at(path))
        .filter(({ exists }) => exists);
  const fault = marks.reduce(commonAncestor, own);
  const marksEach = marks.length > 1 && !marks.includes(fault);
  const spot: Spotlight = {
    top,
    fault,
    marksEach,
    isKey: problem.target === "key" || (problem.kind === "unknown-key" && !isOnTheWay),
    culprits: marksEach
      ? marks.slice(0, MOST_MEMBERS)
      : isOnTheWay
        ? []
        : isAboutOutline(problem)
          ? culpritsOf(problem, fault, root)
          : undefined,
    witnesses: witnessesOf(problem, root),
    keepKeys: options.keepKeys ?? ["id"],
    showValidValues: options.showValidValues === true,
    room: width - INDENT,
  };
  const doc = spotlightDoc(spot, wording);
  // Carets under the whole value would say nothing.
  if (top === fault && !marksEach) return breakLines(doc, width, "fault");
  const lines = (marksEach ? withEachMarked : withCarets)(breakLines(doc, width), glyphs.caret);
  return startsBelowTop(spot) ? [line(`${MARGIN}...`, "context"), ...lines] : lines;
}

const maskedRoot = weakMemo(({ wording }: Context) => ({ value: maskedCopy(wording.root, wording.mask) }));

function ownBlock({ path }: Problem, context: Context): Line[] | undefined {
  const { options, wording, label, explanation } = context;
  if (!options.valueStr) return undefined;
  try {
    const value = maskedCopy(wording.root.at(path), wording.mask);
    const text: unknown = options.valueStr({
      subject: explanation.call?.part ?? label ?? "value",
      root: maskedRoot(context).value,
      path,
      value,
    });
    return typeof text === "string" ? text.split(/\r?\n/).map((row) => line(row && MARGIN + visible(row))) : undefined;
  } catch {
    // The user's function is broken, and the failure still has to be shown.
    return undefined;
  }
}
