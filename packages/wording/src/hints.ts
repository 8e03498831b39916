import type { MissingKey, Problem, Reason } from "@expounder/model";
import { declaredKeys, keyPatterns, patternText } from "@expounder/model";
import type { Path } from "@expounder/values";
import { keyName, pathText, shorten, visible } from "@expounder/values";
import { fixAsMessage, fixLine } from "./fix-words.js";
import { LONGEST_SET, MOST_KEYS } from "./limits.js";
import { ownWords } from "./quoting.js";
import type { Voice } from "./voice.js";

/** The lines that follow the message: what was meant, and why the rule applies. */
export function hintsFor(voice: Voice, problem: Problem): string[] {
  const { messages } = voice;
  const hints: string[] = [];
  const fix = fixLine(voice, problem);
  // The issues of an `explained` schema name it already.
  if (fix !== undefined && !problem.custom?.includes(fix)) hints.push(fix);
  // A misspelling or a safe fix leaves no doubt about the key.
  if (problem.suggestion === undefined && !problem.fixes?.[0]?.safe && !fixAsMessage(problem))
    hints.push(...knownKeys(voice, problem));
  const [shaped] = (problem.kind === "alternatives" ? problem.options.flat() : [problem]).filter(
    (part) => part.kind === "type" && part.spec,
  );
  if (
    shaped?.kind === "type" &&
    shaped.spec &&
    (problem.custom ?? shaped.custom) === undefined &&
    !problem.fixes?.[0]?.safe
  )
    hints.push(messages.expectedShape(shaped.spec));
  if (problem.kind === "format" && problem.custom === undefined) {
    for (const [name, value] of Object.entries(problem.options ?? {}))
      hints.push(messages.formatOption(name, visible(shorten(String(value), 200))));
  }
  if (problem.kind === "pattern" && problem.custom === undefined && (problem.description || problem.examples)) {
    hints.push(messages.pattern(patternText(problem, 200)));
  }
  if (problem.kind === "ambiguous" && problem.deciding?.length) {
    hints.push(messages.decidingKeys(problem.deciding.slice(0, LONGEST_SET).map(keyName)));
  }
  if (problem.kind === "one-of" && problem.dispatcher) hints.push(messages.dispatcher(ownWords(problem.dispatcher)));
  if (problem.kind === "predicate" && problem.also)
    hints.push(messages.togetherWith(problem.also.slice(0, LONGEST_SET).map((path) => pathText(path))));
  if (problem.kind === "predicate" && problem.threw !== undefined) {
    hints.push(messages.predicateThrew(ownWords(problem.threw)));
  }
  if (problem.kind === "missing-keys" || problem.kind === "missing-one-of") {
    for (const missing of problem.keys.slice(0, MOST_KEYS)) hints.push(...keyHints(voice, missing, problem));
  }
  if (problem.because?.length) hints.push(messages.because(reasons(voice, problem.because, problem.path)));
  if (problem.note !== undefined) hints.push(messages.containerNote(ownWords(problem.note)));
  return hints;
}

/** Which keys would do, for an object that has a wrong one or too few. */
function knownKeys(voice: Voice, problem: Problem): string[] {
  const isShort =
    problem.kind === "size" && problem.unit === "keys" && voice.mask.faultPlace(problem).size < problem.limit;
  if (problem.kind !== "unknown-key" && !isShort) return [];
  const shapes = voice.shapesAt(voice.mask.root.at(isShort ? problem.path : problem.path.slice(0, -1)));
  const known =
    problem.kind === "unknown-key" ? problem.known : [...new Set(shapes.flatMap((shape) => [...declaredKeys(shape)]))];
  const keys = isShort ? known.slice(0, MOST_KEYS) : voice.members(known, problem.value);
  const patterns = [...new Set(keyPatterns(shapes).map(({ source }) => patternText({ pattern: source }, 60)))].slice(
    0,
    3,
  );
  if (keys.length + patterns.length === 0) return [];
  return [voice.messages.knownKeys({ keys: keys.map(keyName), more: known.length - keys.length, patterns })];
}

function keyHints(voice: Voice, { key, custom, because }: MissingKey, problem: Problem): string[] {
  const { messages } = voice;
  return [
    ...(custom === undefined ? [] : [messages.keyMessage(keyName(key), ownWords(custom))]),
    ...(because ? [messages.neededBecause(keyName(key), reasons(voice, because, problem.path))] : []),
  ];
}

/** Names each deciding key from the nearest object that holds both it and the fault. */
function reasons(voice: Voice, reasons: readonly Reason[], faultPath: Path): string[] {
  return reasons.slice(-4).map(({ path, test }) => {
    let shared = 0;
    while (shared < path.length - 1 && path[shared] === faultPath[shared]) shared++;
    if (typeof path[shared] === "number" && shared > 0) shared--;
    const place = voice.mask.root.at(path);
    const isShown = test === "equals" && place.exists && !place.kind && !voice.mask.hides(place);
    return voice.messages.reason({
      path: pathText(path.slice(shared)),
      test: test === "equals" && !isShown ? "present" : test,
      value: isShown ? voice.valueText(place) : undefined,
    });
  });
}
