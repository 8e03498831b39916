import type { MissingKey, Path, Problem, Reason } from "../model/problem.js";
import { declaredKeys, keyPatterns } from "../shape/navigate.js";
import { patternText } from "../shape/notation.js";
import { keyName, pathText } from "../text/literal.js";
import { LONGEST_SET, MOST_KEYS } from "./limits.js";
import type { Wording } from "./wording.js";

/** The lines that follow the message: what was meant, and why the rule applies. */
export function hintsFor(wording: Wording, problem: Problem): string[] {
  const { messages } = wording;
  const hints: string[] = [];
  const suggestion = wording.suggestion(problem);
  // After "should be 2", asking "did you mean 2?" adds nothing.
  const isSaid = problem.kind === "one-of" && problem.allowed.length === 1 && typeof problem.suggestion !== "string";
  if (suggestion === undefined) hints.push(...knownKeys(wording, problem));
  else if (!isSaid || problem.custom !== undefined) hints.push(messages.didYouMean(suggestion));
  if (problem.kind === "ambiguous" && problem.deciding?.length) {
    hints.push(messages.decidingKeys(problem.deciding.slice(0, LONGEST_SET).map(keyName)));
  }
  if (problem.kind === "predicate" && problem.threw !== undefined) {
    hints.push(messages.predicateThrew(wording.thrown(problem.threw, problem)));
  }
  if (problem.kind === "missing-keys" || problem.kind === "missing-one-of") {
    for (const missing of problem.keys.slice(0, MOST_KEYS)) hints.push(...keyHints(wording, missing, problem));
  }
  if (problem.because?.length) hints.push(messages.because(reasons(wording, problem.because, problem.path)));
  if (problem.note !== undefined) hints.push(messages.containerNote(wording.ownWords(problem.note, problem)));
  return hints;
}

/** Which keys would do, for an object that has a wrong one or too few. */
function knownKeys(wording: Wording, problem: Problem): string[] {
  const isShort =
    problem.kind === "size" && problem.unit === "keys" && wording.faultPlace(problem).size < problem.limit;
  if (problem.kind !== "unknown-key" && !isShort) return [];
  const shapes = wording.mask.shapesAt(wording.root.at(isShort ? problem.path : problem.path.slice(0, -1)));
  const known =
    problem.kind === "unknown-key" ? problem.known : [...new Set(shapes.flatMap((shape) => [...declaredKeys(shape)]))];
  const keys = isShort ? known.slice(0, MOST_KEYS) : wording.members(known, problem.value);
  const patterns = [...new Set(keyPatterns(shapes).map(({ source }) => patternText({ pattern: source }, 60)))].slice(
    0,
    3,
  );
  if (keys.length + patterns.length === 0) return [];
  return [wording.messages.knownKeys({ keys: keys.map(keyName), more: known.length - keys.length, patterns })];
}

function keyHints(wording: Wording, { key, custom, because }: MissingKey, problem: Problem): string[] {
  const { messages } = wording;
  return [
    ...(custom === undefined ? [] : [messages.keyMessage(keyName(key), wording.ownWords(custom, problem))]),
    ...(because ? [messages.neededBecause(keyName(key), reasons(wording, because, problem.path))] : []),
  ];
}

/** Names each deciding key from the nearest object that holds both it and the fault. */
function reasons(wording: Wording, reasons: readonly Reason[], faultPath: Path): string[] {
  return reasons.slice(-4).map(({ path, test }) => {
    let shared = 0;
    while (shared < path.length - 1 && path[shared] === faultPath[shared]) shared++;
    if (typeof path[shared] === "number" && shared > 0) shared--;
    const place = wording.root.at(path);
    const isShown = test === "equals" && place.exists && !place.kind && !wording.mask.hides(place);
    return wording.messages.reason({
      path: pathText(path.slice(shared)),
      test: test === "equals" && !isShown ? "present" : test,
      value: isShown ? wording.valueText(place) : undefined,
    });
  });
}
