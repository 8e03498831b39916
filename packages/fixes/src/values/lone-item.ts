import { possibleParts, type Shape } from "@expounder/model";
import { isRecord, weakMemo } from "@expounder/values";
import type { ValueRule } from "./rule.js";

/** A list that takes anything would only hide the mistake. */
const wantsItems = weakMemo((shape: Shape) =>
  possibleParts(shape).some(({ items, prefix }) => {
    const item = (prefix?.[0] ?? items)?.();
    return item && possibleParts(item).some(({ types, values, fields }) => types ?? values ?? fields);
  }),
);

/** An item without its list. */
export const loneItem: ValueRule = (value, wanted) => {
  if (!wantsItems(wanted)) return undefined;
  const isBlank =
    value === undefined || value === null || value === "" || (isRecord(value) && Object.keys(value).length === 0);
  // Broken JSON is no item.
  if (isBlank || (typeof value === "string" && /^\s*(\[|\{\s*["'])/.test(value))) return undefined;
  // Where a lone text or number is allowed too, this may be a wrong one of those. A text with commas may be several items.
  const hasRival =
    typeof value === "string" &&
    (/,\s*\w/.test(value) ||
      possibleParts(wanted).some(
        ({ types, values }) =>
          values?.some((each) => typeof each === "string") || types?.some((type) => /string|number|integer/.test(type)),
      ));
  return { kind: "list", value: [value], isGuess: hasRival, isLastResort: true };
};
