import { fixOf, move, type Search } from "../search.js";
import { couldStand } from "../values/value-fixes.js";
import type { Relocation, Suspects } from "./relocation.js";

const MOST_KEYS = 100;

/** A key around members that belong in its own object. */
export function extraWrapper({ object, strays, isFaulted, isMissed }: Suspects, search: Search): Relocation[] {
  return strays.flatMap((wrapper): Relocation[] => {
    if (wrapper.kind !== "object" || wrapper.size === 0 || wrapper.size > MOST_KEYS) return [];
    const members = wrapper.keys.map((key) => wrapper.child(key));
    const filled = wrapper.keys.map((key) => object.child(key));
    const isAtHome = members.every(
      ({ step, value }) =>
        !object.child(step).exists &&
        search.isNamed(object.child(step)) &&
        couldStand(value, object.child(step), search),
    );
    const isNeeded = filled.some(isMissed);
    if (!isAtHome || !(isNeeded || isFaulted(wrapper))) return [];
    const moves = members.map((member) => move(member, object.child(member.step)));
    // The wrapper's own name is lost, which is sure to be right only if the keys are missed or it repeats its holder's.
    const isSafe = isNeeded || wrapper.step === object.step || object.size === 1;
    const fix = fixOf("unwrap", isSafe, ...moves, { op: "remove", path: wrapper.path });
    // It beats moving the members one by one, which leaves an empty wrapper behind.
    return [{ fix, strays: [wrapper], filled, likelihood: 10 * members.length + 10 * Number(isNeeded) + 5 }];
  });
}
