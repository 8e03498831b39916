import { possibleParts, type Shape } from "@expounder/model";
import { weakMemo } from "@expounder/values";
import { meantBy } from "../words.js";
import type { ValueRule } from "./rule.js";

const wordsIn = weakMemo((shape: Shape) =>
  [...new Set(possibleParts(shape).flatMap(({ values = [] }) => values))].filter((each) => typeof each === "string"),
);

/** A constant that is misspelled, in another style or number, shortened or lengthened. */
export const spelling: ValueRule = (value, wanted) => {
  const found = typeof value === "string" && wordsIn(wanted).length > 0 ? meantBy(value, wordsIn(wanted)) : undefined;
  return found && { kind: "spelling", value: found.meant, isGuess: found.isGuess };
};
