import { possibleParts } from "@expounder/model";
import { isRecord } from "@expounder/values";
import type { ValueRule } from "./rule.js";

/** An item without its list. */
export const loneItem: ValueRule = (value, wanted) => {
  const isBlank =
    value === undefined || value === null || value === "" || (isRecord(value) && Object.keys(value).length === 0);
  // Broken JSON is no item, and a list that takes anything would only hide the mistake.
  if (isBlank || (typeof value === "string" && /^\s*(\[|\{\s*["'])/.test(value))) return undefined;
  const parts = possibleParts(wanted);
  if (
    !parts.some(({ items, prefix }) =>
      possibleParts((prefix?.[0] ?? items)?.() ?? {}).some((item) => item.types ?? item.values ?? item.fields),
    )
  )
    return undefined;
  // Where a lone text or number is allowed too, this may be a wrong one of those. A text with commas may be several items.
  const hasRival =
    typeof value === "string" &&
    (/,\s*\w/.test(value) ||
      parts.some(
        ({ types, values }) =>
          values?.some((each) => typeof each === "string") || types?.some((type) => /string|number|integer/.test(type)),
      ));
  return { kind: "list", value: [value], isGuess: hasRival, isLastResort: true };
};
