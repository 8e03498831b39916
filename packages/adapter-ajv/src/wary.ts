import { weightOf } from "@expounder/model";
import { type AjvFunction, behaviourOf } from "./compiled.js";

/** Under this key, a function that we compiled gives its twin that stops at the first error. */
export const FIRST_ERROR = "~expounder.first-error";

const LARGE = 5000;

/**
 * The function to run on a stranger's value. Listing every error of a large one can take a thousand
 * times its size in memory. A function that changes values has no twin, since it might judge otherwise.
 */
export function waryFor(validate: AjvFunction & { [FIRST_ERROR]?: () => AjvFunction }, value: unknown): AjvFunction {
  const twin = validate[FIRST_ERROR];
  return twin && !behaviourOf(validate).mutates && weightOf(value, LARGE) > LARGE ? twin() : validate;
}
