/** Trying repairs costs many times a report, so it is left out where a fault shows that no slip is behind it. */
import { type Problem, possibleParts, type Shape } from "@expounder/model";
import { textMemo, weakMemo } from "@expounder/values";
import { isRespelled } from "../check/as-written.js";
import { shapeFor } from "../check/judgement.js";
import type { Fault } from "../slips/slip.js";
import { nodeAt } from "../syntax/tree.js";
import type { Reading } from "./reading.js";

/** Fixes that only a change of the text's structure can outdo. */
const STRUCTURAL = /^(move|unwrap|list|unlist|omit|stray-spaces|other-word|tag)$/;
const MOST_SHAPES = 20_000;

/** The keys that a schema names, at any depth. There are none for one that makes new shapes without end. */
const namedKeys = weakMemo((top: Shape): ReadonlySet<unknown> | null => {
  const [keys, seen] = [new Set<unknown>(), new Set([top])];
  for (const shape of seen) {
    for (const { fields, rest, items, prefix = [], patternFields = [] } of possibleParts(shape)) {
      for (const key of fields?.keys() ?? []) keys.add(key);
      for (const member of [
        ...(fields?.values() ?? []),
        rest,
        items,
        ...prefix,
        ...patternFields.map(([, each]) => each),
      ])
        if (member) seen.add(member());
    }
    if (seen.size > MOST_SHAPES) return null;
  }
  return keys;
});

/** A single word that stands where a text belongs, and is not one of those allowed. */
function isWrongWord({ kind, target, value }: Problem): boolean {
  const isWord = target === "value" && typeof value === "string" && /^[\w./][^:=\s]*$/.test(value);
  return isWord && /^(one-of|pattern|format)$/.test(kind);
}

/** Whether a word stands in a text, other than as the start or the end of a longer one. */
function hasWord(text: string, word: string): boolean {
  const pieces = text.split(word);
  return pieces.some(
    (after, index) => index > 0 && !/^[\w-]/.test(after) && !/\w/.test(pieces[index - 1]?.at(-1) ?? ""),
  );
}

/** Every row of a long file may lack the same key, and no budget covers this search. */
const wordTestOf = weakMemo(({ text }: Reading) => textMemo((word) => hasWord(text, word)));

export function mayBeSlip({ problem, document }: Fault, reading: Reading): boolean {
  const { text, parsed, judgements } = reading;
  if (!problem || !document) return true;
  const [fix] = problem.fixes ?? [];
  if (fix && STRUCTURAL.test(fix.kind)) return true;
  // No slip takes a key out of the text.
  if (problem.kind === "missing-keys" || problem.kind === "missing-one-of")
    return problem.keys.some(({ key }) => wordTestOf(reading)(String(key)));
  // A key that belongs in a table would have a fix that moves it.
  if (problem.kind === "unknown-key" && !fix && /^[\w-]+$/.test(String(problem.value))) {
    const shape = shapeFor(judgements[parsed.documents.indexOf(document)]?.schema);
    return (shape && namedKeys(shape)?.has(problem.value)) ?? true;
  }
  if (!fix?.safe && !isWrongWord(problem)) return true;
  // A misspelling needs no other cause, unless the word is not what was written, or runs on into other lines.
  const node = problem.target === "value" ? nodeAt(document.root, problem.path) : undefined;
  return node !== undefined && (isRespelled(node, text) || text.slice(node.start, node.end).includes("\n"));
}
