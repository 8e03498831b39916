import type { Fix } from "@expounder/model";
import { nearestSpelling, type Place } from "@expounder/values";
import { fixOf, move, type Search } from "../search.js";
import { meantBy } from "../words.js";

/** Among more strays than this, as in `process.env`, one that fits is a coincidence. */
const FEW = 3;

/** A missing key that stands in its object under another name. Only a shortened name is more than a guess. */
export function otherWord(
  missing: Place,
  rivals: readonly Place[],
  strays: readonly Place[],
  search: Search,
): Fix | undefined {
  const fitting = strays.filter(({ value }) => value !== null && search.fit(value, missing) > 0);
  for (const stray of fitting) {
    const found = meantBy(
      stray.step,
      rivals.map(({ step }) => step),
    );
    if (!found || found.meant !== missing.step) continue;
    // A likeness of letters that was too weak for a misspelling, as of `sort` and `port`, stays too weak.
    const isSure =
      !found.isGuess &&
      strays.length <= FEW &&
      typeof stray.value !== "number" &&
      !nearestSpelling(stray.step, [missing.step]);
    return fixOf(isSure ? "spelling" : "other-word", isSure, move(stray, missing));
  }
  const [only, other] = fitting;
  const isAlone = only && !other && rivals.every((rival) => rival === missing || search.fit(only.value, rival) <= 0);
  // Another word for a switch is as likely its opposite.
  return isAlone && strays.length <= FEW && typeof only.value !== "boolean"
    ? fixOf("other-word", false, move(only, missing))
    : undefined;
}
