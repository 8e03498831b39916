import type { Fact, Failure, Shape } from "@expounder/model";
import { isObject, type Place } from "@expounder/values";

/** A Standard Schema issue, with whatever its vendor adds. */
export type StandardIssue = Readonly<Record<string, unknown>> & {
  readonly message: string;
  readonly path?: readonly unknown[];
};

/** What is known of one issue beyond its message. */
export interface Reading {
  readonly fact?: Fact;
  /** The message is the vendor's own, so ours replaces it. */
  readonly isStock: boolean;
  readonly isAboutKey?: boolean;
  /** What a missing key should hold. */
  readonly expected?: Shape;
  /** The value that the check saw. */
  readonly seen?: { readonly value: unknown };
}

/** The place that a path leads to. A segment is a key, or an object that holds one. */
export function placeOf(path: readonly unknown[] | undefined, from: Place): Place {
  let place = from;
  for (const segment of path ?? []) {
    const key = isObject(segment) && "key" in segment ? segment.key : segment;
    // Valibot gives a Set's member no key, only its value.
    const member =
      place.kind === "set" && isObject(segment) ? [...(place.value as Set<unknown>)].indexOf(segment.value) : -1;
    place = place.child(member >= 0 ? member : key);
  }
  return place;
}

/** One issue as a fault. An issue at a key that the object lacks is a missing key. */
export function toFault(issue: StandardIssue, place: Place, reading: Reading): Failure {
  const { fact, isStock, isAboutKey, expected, seen } = reading;
  const custom = isStock && fact ? undefined : String(issue.message);
  let absent = place;
  while (absent.parent && !absent.parent.exists) absent = absent.parent;
  // A check that saw a value there got it from a transform or a default.
  const isAdded = !isAboutKey && seen?.value !== undefined;
  if (!absent.exists && !isAdded && absent.parent?.kind === "object") {
    return {
      kind: "missing-key",
      at: absent.parent,
      key: absent.step,
      shape: expected,
      custom: isStock ? undefined : custom,
    };
  }
  if (!absent.exists && absent.parent?.kind === "array") {
    // Valibot takes an array for an object, and a tuple's missing item for `undefined`.
    const lack: Fact =
      typeof absent.step === "number"
        ? { kind: "size", bound: "min", limit: absent.step + 1, unit: "items" }
        : { kind: "type", expected: ["object"] };
    if (fact) return { ...lack, at: absent.parent, custom };
  }
  if (fact?.kind === "unknown-key") return { ...fact, at: place, custom };
  const at = isAboutKey ? place.asKey() : seen && !place.kind ? place.becoming(seen.value) : place;
  return { ...(fact ?? { kind: "predicate" }), at, custom };
}

/** The constants in a text such as `("a" | "b" | 3)`, if that is all it holds. */
export function constantsIn(text: unknown): unknown[] | undefined {
  const members = String(text)
    .replace(/^\((.*)\)$/s, "$1")
    .split(" | ");
  const isConstant = (member: string): boolean => /^(".*"|-?\d+(\.\d+)?|true|false|null)$/s.test(member);
  if (!members.every(isConstant)) return undefined;
  return members.map((member) => (member.startsWith('"') ? member.slice(1, -1) : JSON.parse(member)));
}
