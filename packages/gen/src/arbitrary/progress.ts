import type { Plan } from "../plan/plan.js";
import type { Mood } from "./moods.js";

/** How far the making of one value has got. Each gate hands a longer trail to what lies inside it. */
export interface Trail {
  readonly steps: readonly string[];
  /** The links that have been entered and not left. */
  readonly open: readonly Plan[];
  /** From here down, only what must be there is made. */
  readonly isMinimal: boolean;
  readonly mood: Mood;
}

/** Shared by the arbitraries of one schema. Generating is synchronous, so one value is made at a time. */
export interface Progress {
  trail: Trail;
  /** How many parts the value has so far. */
  spent: number;
  /** The same, with the parts that filters threw away. */
  work: number;
}

/** Runs `body` with another trail. */
export function along<T>(progress: Progress, trail: Trail, body: () => T): T {
  const outer = progress.trail;
  progress.trail = trail;
  try {
    return body();
  } finally {
    progress.trail = outer;
  }
}
