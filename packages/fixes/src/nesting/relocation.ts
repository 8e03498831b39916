import type { Fix } from "@expounder/model";
import type { Place } from "@expounder/values";

/** A fix that changes where keys stand, with the problems that it accounts for. */
export interface Relocation {
  readonly fix: Fix;
  /** The keys that stand in the wrong place. What was found at or under them follows from that. */
  readonly strays: readonly Place[];
  /** The places that get a value. */
  readonly filled: readonly Place[];
  /** How much speaks for it, against others for the same keys. */
  readonly likelihood: number;
}

/** What the problems say of one object's keys. */
export interface Suspects {
  readonly object: Place;
  /** The keys that the schema does not name there. */
  readonly strays: readonly Place[];
  /** Whether a problem stands at or under a key. */
  isFaulted(key: Place): boolean;
  /** Whether a problem asks for a key. */
  isMissed(key: Place): boolean;
}
