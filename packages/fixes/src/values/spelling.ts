import { possibleParts } from "@expounder/model";
import { meantBy } from "../words.js";
import type { ValueRule } from "./rule.js";

/** A constant that is misspelled, in another style or number, shortened or lengthened. */
export const spelling: ValueRule = (value, wanted) => {
  const constants = typeof value === "string" ? possibleParts(wanted).flatMap(({ values = [] }) => values) : [];
  const found = meantBy(
    value,
    [...new Set(constants)].filter((each) => typeof each === "string"),
  );
  return found && { kind: "spelling", value: found.meant, isGuess: found.isGuess };
};
