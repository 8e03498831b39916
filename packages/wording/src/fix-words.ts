import { REDACTED } from "@expounder/mask";
import type { Fix, Problem } from "@expounder/model";
import { isObject, keyName, literal, pathText, typeNameOf } from "@expounder/values";
import { ownWords } from "./quoting.js";
import type { Voice } from "./voice.js";

const MOST_MOVED = 6;
const LONGEST_VALUE = 60;

/** A fix in one line. Its edits are already masked. */
export function fixText({ messages }: Voice, { kind, safe, edits, message }: Fix): string {
  const edit = edits.findLast(({ op }) => op !== "remove");
  const written = edit && "value" in edit ? edit.value : undefined;
  const text = written === undefined ? REDACTED : literal(written, 2 * LONGEST_VALUE);
  const value = text.includes(REDACTED) || text.length > LONGEST_VALUE ? undefined : text;
  const key = keyName(kind === "wrap" && isObject(written) ? Object.keys(written)[0] : edit?.path.at(-1));
  if (kind === "spelling")
    return edit?.op === "move" || !text.includes(REDACTED) ? messages.didYouMean(edit?.op === "move" ? key : text) : "";
  const moves = edits.filter((each) => each.op === "move");
  const moved = moves.slice(0, MOST_MOVED).map(({ from }) => keyName(from.at(-1)));
  if (moves.length > moved.length) moved.push("...");
  const type = isObject(written) ? typeNameOf(written) : "value";
  return (
    messages.fix(kind, {
      isSafe: safe,
      value,
      type,
      key,
      moved,
      home: moves[0] ? pathText(moves[0].path.slice(0, -1)) : "",
    }) ?? ownWords(message)
  );
}

/** The fix that is a problem's whole message, since the key is fine and only its place is not. */
export function fixAsMessage({ kind, custom, fixes: [best] = [] }: Problem): Fix | undefined {
  const isAboutPlace = best?.kind === "unnamed" || (best?.safe && (best.kind === "move" || best.kind === "unwrap"));
  return kind === "unknown-key" && custom === undefined && isAboutPlace ? best : undefined;
}

/** The line that names the best fix, unless the message has said it all. */
export function fixLine(voice: Voice, problem: Problem): string | undefined {
  const { fixes: [best] = [], suggestion, value } = problem;
  if (fixAsMessage(problem)) return undefined;
  if (problem.custom === undefined) {
    // After "should be a string", or "should be 2", it goes without saying how to write 2.
    if (problem.kind === "type" && best?.kind === "quote" && Number.isInteger(value)) return undefined;
    if (problem.kind === "one-of" && problem.allowed.length === 1 && !best && typeof suggestion !== "string")
      return undefined;
  }
  if (best) return fixText(voice, best) || undefined;
  const isKey = problem.target === "key" || problem.kind === "unknown-key";
  return suggestion === undefined
    ? undefined
    : voice.messages.didYouMean(isKey ? keyName(suggestion) : literal(suggestion));
}
