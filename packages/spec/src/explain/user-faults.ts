import type { Fault } from "@expounder/model";
import { errorText } from "@expounder/runtime";
import type { Path, Place } from "@expounder/values";
import type { UserCheck } from "../model/node.js";
import { answerOf, Thrown } from "../run/user-code.js";

/** An option that may be a function of the value. One that throws must not hide the failure. */
function settled(option: unknown, value: unknown): unknown {
  try {
    return typeof option === "function" ? option(value) : option;
  } catch {
    return undefined;
  }
}

/** The fault of a function that said no to `value`. `locate` finds the place that it points at. */
export function userFault(check: UserCheck, value: unknown, locate: (path: Path) => Place): Fault {
  const { name } = check;
  if (check.instanceOf) return { kind: "type", at: locate([]), expected: [name] };
  const answer = answerOf(check, value);
  if (answer instanceof Thrown) {
    return { kind: "predicate", name, threw: errorText(answer.error), at: locate([]), custom: messageOf(check, value) };
  }
  const marked = [...new Set(pathsIn(settled(check.at, value), locate).map(locate))];
  const at = marked.find(({ exists }) => exists) ?? marked[0] ?? locate([]);
  const also = marked.filter((place) => place !== at).map(({ path }) => path);
  return { kind: "predicate", name, at, custom: messageOf(check, value), ...(also.length > 0 && { also }) };
}

/** `at` is a key, a path, or a list of paths. Only a Map can have a list as a key. */
function pathsIn(steps: unknown, locate: (path: Path) => Place): readonly Path[] {
  if (!Array.isArray(steps)) return steps === undefined ? [] : [[steps]];
  return steps.every(Array.isArray) && !(locate([]).kind === "map" && locate([steps[0]]).exists) ? steps : [steps];
}

function messageOf({ message }: UserCheck, value: unknown): string | undefined {
  const text = settled(message, value);
  return typeof text === "string" ? text : undefined;
}
