import type { Settings } from "../check/options.js";
import { Change, spliced } from "../text/splices.js";
import type { Readers, Reading, Work } from "./reading.js";
import { study } from "./study.js";

/** One round mends one layer, and of fixes that stand in each other's way only one. */
const MOST_ROUNDS = 100;

/** A text before and after it is mended. */
export interface Mended {
  readonly before: Reading;
  readonly after: Reading;
  readonly change: Change;
  /** How many problems were mended. */
  readonly count: number;
  /** The text is one line of JSON Lines. */
  readonly isLine?: boolean;
}

/** Mends a text in rounds. Each ends in a text that has been parsed and judged, or is taken back. */
export function* mendText(before: Reading, readers: Readers, settings: Settings, guesses: boolean): Work<Mended> {
  const reader = readers.proofs;
  let mended: Mended = { before, after: before, change: new Change(), count: 0 };
  const seen = new Set([before.text]);
  for (let round = 0; round < MOST_ROUNDS && (guesses || !mended.after.isValid); round++) {
    const { base, remedies } = yield* study(mended.after, readers, settings, guesses);
    if (!base) break;
    const splices = remedies.flatMap((remedy) => remedy.splices);
    const text = spliced(base.reading.text, splices);
    if (seen.has(text)) break;
    seen.add(text);
    const after = splices.length > 0 ? yield* reader.judge(text, reader.parseAnyway(text)) : base.reading;
    if (!after || after.isBroken) break;
    const { splices: all } = base.change.followedBy(splices, base.reading.text);
    const change = mended.change.followedBy(all, mended.after.text);
    mended = { before, after, change, count: mended.count + base.found.length + remedies.length };
  }
  return mended;
}
