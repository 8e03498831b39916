import { constantsOf } from "@expounder/model";
import type { ValueRule } from "./rule.js";

const YES = /^(y|yes|on|1)$/i;
const NO = /^(n|no|off|0)$/i;

/** Yes or no for a boolean, and the reverse. A digit may be a count, so it is a guess. */
export const yesNo: ValueRule = (value, wanted) => {
  if (typeof value === "boolean") {
    const word = constantsOf(wanted)?.find((each) => typeof each === "string" && (value ? YES : NO).test(each));
    return word === undefined ? undefined : { kind: "yes-no", value: word };
  }
  const text = typeof value === "string" || typeof value === "number" ? String(value) : "";
  if (!YES.test(text) && !NO.test(text)) return undefined;
  return { kind: "yes-no", value: YES.test(text), isGuess: /\d/.test(text), isLastResort: /\d/.test(text) };
};
