import type { Fault } from "@expounder/model";
import { literal, type Path, type Place } from "@expounder/values";
import type { UserCheck } from "../model/node.js";
import { answerOf, Thrown } from "../run/user-code.js";

/** An error as one line. */
export function errorText(error: unknown): string {
  try {
    const { name, message } = error as Error;
    return typeof message === "string" ? `${name}: ${message}` : literal(error);
  } catch {
    return literal(error);
  }
}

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
  const answer = answerOf(check, value);
  if (answer instanceof Thrown) {
    return { kind: "predicate", name, threw: errorText(answer.error), at: locate([]), custom: messageOf(check, value) };
  }
  const steps = settled(check.at, value);
  const path = steps === undefined ? [] : Array.isArray(steps) ? steps : [steps];
  return { kind: "predicate", name, at: locate(path), custom: messageOf(check, value) };
}

function messageOf({ message }: UserCheck, value: unknown): string | undefined {
  const text = settled(message, value);
  return typeof text === "string" ? text : undefined;
}
