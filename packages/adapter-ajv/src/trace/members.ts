import type { Visit } from "./visit.js";

/** A container with more members than this leaves half of the budget to the rest of the value. */
const MANY = 100;

/** Whether Ajv's list shows all that is wrong here, so that nothing else needs a look. */
export function isAllListed({ tracer, at, probing }: Visit): boolean {
  return tracer.behaviour.listsAll && !probing && at.isInInput;
}

/**
 * Enters the members of a container: always those that Ajv has complained of, and of the others the
 * first `most`, while the budget lasts. `stepAt` gives the key or index at each of `count` positions.
 */
export function eachMember<Step extends string | number>(
  visit: Visit,
  count: number,
  stepAt: (position: number) => Step,
  enter: (step: Step) => void,
  most = count,
): void {
  const { tracer, at } = visit;
  const { budget } = tracer;
  const floor = count > MANY ? budget.steps / 2 : 0;
  let position = 0;
  for (; position < Math.min(count, most) && budget.steps > floor && budget.spend(1); position++)
    enter(stepAt(position));
  if (position === count) return;
  const entered = new Set(Array.from({ length: position }, (_, earlier) => stepAt(earlier)));
  for (const { step, exists } of tracer.testimony.suspectsIn(at))
    if (exists && !entered.has(step as Step)) enter(step as Step);
  if (isAllListed(visit)) return;
  visit.unsure = true;
  tracer.hasSkipped = true;
  budget.isCut ||= !tracer.behaviour.listsAll;
}
