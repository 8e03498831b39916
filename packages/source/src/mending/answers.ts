import type { Ask, Judgement } from "../check/judgement.js";
import type { Work } from "./reading.js";

/** Does some work with a synchronous schema. */
export function answered<T>(work: Work<T>, judge: (ask: Ask) => Judgement): T {
  const answer = (ask: Ask): Judgement | "threw" => {
    try {
      return judge(ask);
    } catch {
      // The value is of our making, so what the schema throws at it is no matter for the user.
      return "threw";
    }
  };
  let step = work.next();
  while (!step.done) step = work.next(answer(step.value));
  return step.value;
}

export async function answeredAsync<T>(work: Work<T>, judge: (ask: Ask) => Promise<Judgement>): Promise<T> {
  let step = work.next();
  while (!step.done) step = work.next(await judge(step.value).catch(() => "threw" as const));
  return step.value;
}
