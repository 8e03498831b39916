import type { Problem } from "@expounder/model";

const DATE = /^\d{4}-\d\d-\d\d/;
const LOCAL_TIME = /^(\d{4}-\d\d-\d\d[T ])?\d\d:\d\d(:\d\d(\.\d+)?)?$/;

/** Text for a `Date`, and a time that lacks its zone. Which zone was meant cannot be known. */
export function dateAdvice(problem: Problem, text: string): string | undefined {
  if (problem.kind === "type")
    return DATE.test(text) && problem.expected.some((type) => /^date$/i.test(type)) ? "date" : undefined;
  const wantsZone = problem.kind === "format" && problem.format === (DATE.test(text) ? "date-time" : "time");
  return wantsZone && LOCAL_TIME.test(text) ? "time-zone" : undefined;
}
