import { isObject } from "@expounder/values";

/** How much work explaining one value may take. */
export interface Limits {
  /** How many of the validator's own complaints are explained. */
  readonly complaints: number;
  /** How far the search beyond those goes. Looking at one value is one step. */
  readonly steps: number;
}

export const USUAL_LIMITS: Limits = { complaints: Number.POSITIVE_INFINITY, steps: 200_000 };
/** For a stranger's value, as on an HTTP route. */
export const WARY_LIMITS: Limits = { complaints: 200, steps: 5000 };

/** What a fault that we find ourselves costs, since it has every later stage before it. */
export const STEPS_PER_FAULT = 10;
/** A validator is about this many times quicker than a walk of ours. */
const VALUES_PER_STEP = 10;

/** What is left of some limits. It counts work, not time, so one value always gets the same report. */
export class Budget {
  /** Something was left out, so there may be more problems. */
  isCut = false;
  #complaints: number;
  #steps: number;

  constructor({ complaints, steps }: Limits = USUAL_LIMITS) {
    this.#complaints = complaints;
    this.#steps = steps;
  }

  get steps(): number {
    return this.#steps;
  }

  /**
   * Reads complaints while the limit allows, and always the first. A list that has `rivals` after it,
   * as a union's branch has, leaves them their share.
   */
  read<T, R>(complaints: readonly T[], readOne: (complaint: T) => R, rivals = 0): R[] {
    const floor = rivals > 0 && Number.isFinite(this.#complaints) ? (this.#complaints * rivals) / (rivals + 1) : 0;
    const results: R[] = [];
    for (const complaint of complaints) {
      if (results.length > 0 && !this.takesMore(floor)) break;
      this.count();
      results.push(readOne(complaint));
    }
    return results;
  }

  /** Counts a complaint as read. */
  count(): void {
    this.#complaints--;
  }

  /** Whether another complaint may be read. Ask only where there may be one, since a "no" is noted as a cut. */
  takesMore(floor = 0): boolean {
    this.isCut ||= this.#complaints <= floor;
    return this.#complaints > floor;
  }

  /** The validator has worked for each of its complaints, so each adds to what we may do. */
  earn(complaints: number): void {
    this.#steps += STEPS_PER_FAULT * complaints;
  }

  /** Takes steps, if there are that many. */
  spend(steps: number): boolean {
    if (steps > this.#steps) return false;
    this.#steps -= steps;
    return true;
  }

  /** Takes as many of these steps as there are, for work that is done in any case. */
  charge(steps: number): void {
    this.#steps = Math.max(0, this.#steps - steps);
  }

  /** Takes the steps for running a validator on a value again, if there are that many. */
  spendOnRun(value: unknown): boolean {
    const most = this.#steps * VALUES_PER_STEP;
    // Weighing is work too, so even a refusal takes half.
    return this.spend(Math.ceil(weightOf(value, most) / VALUES_PER_STEP)) || !this.spend(this.#steps / 2);
  }
}

/** About how many plain values a value holds, with a long text as several. Counting stops just past `most`. */
export function weightOf(value: unknown, most: number): number {
  let weight = 0;
  const queue = [value];
  try {
    for (const part of queue) {
      weight += typeof part === "string" ? 1 + (part.length >> 6) : 1;
      if (!isObject(part) || ArrayBuffer.isView(part)) continue;
      const members = Array.isArray(part) || part instanceof Set || part instanceof Map ? part.values() : undefined;
      for (const each of members ?? Object.keys(part))
        if (queue.push(members ? each : part[each]) > most) return most + 1;
    }
  } catch {
    // A getter threw. The validator gets no further either.
  }
  return weight;
}

/** The longest list whose items are looked at, under a limit on its length. */
export function reachPast(maxItems: number): number {
  return 2 * maxItems + 100;
}
