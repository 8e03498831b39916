/** What can be told from the English of Effect, Joi, TypeBox and Yup, whose issues hold little else. */
import type { Fault, Rule } from "@expounder/model";
import type { StandardIssue } from "./issues.js";

const STOCK =
  /^(Expected |Missing key|Unexpected |Invalid (input|type|value)|Required$|schema is false|(field |length )?must (not )?(be|have|contain|match)|is (a required|required|not allowed)|field has unspecified|object contains unknown|cannot be null|with value )/;

export const ABOUT_UNKNOWN_KEY: RegExp =
  /excess|not allowed$|is false|(unknown|unexpected|unspecified|unevaluated|additional) (key|prop)/i;

/** Whether a message reads like a validator's own. Joi's start with a quoted label, and Yup's with the path. */
export function isStock({ message, path }: StandardIssue): boolean {
  const [label = ""] = String(message).match(/^("[^"]*"|\S+) /) ?? [];
  const isLabel = /^("|this )|] $/.test(label) || label.endsWith(`${String(path?.at(-1))} `);
  return STOCK.test(message) || (isLabel && STOCK.test(message.slice(label.length)));
}

/** Whether a stock message is about a type, a constant or an object's keys. */
export function isAboutStructure(message: string): boolean {
  return /^Expected (["'{]|[\w| ]{0,9}$)|must be (an? |of type )?\w+$|one of|constant|propert/.test(message);
}

/** Effect's JSON Schema has other lengths than Effect, which counts characters in another way. */
export function lengthIn(message: string, value: unknown): Rule | undefined {
  const [, side, limit] = message.match(/a length of at (least|most) (\d+)$/) ?? [];
  const unit = typeof value === "string" ? "characters" : "items";
  return side ? { kind: "size", bound: side === "least" ? "min" : "max", limit: Number(limit), unit } : undefined;
}

const OTHER_NAMES: Readonly<Record<string, string>> = {
  integer: "integer|number",
  object: "object|\\{",
  array: "array|tuple|\\[",
  url: "ur[il]",
};

/** Whether a stock message is about this very fault. An exported schema may ask less than the validator does. */
export function speaksOf(message: string, fault: Fault | Rule): boolean {
  // Joi starts with the key, and Yup ends with the value.
  const text = message.replace(/^"[^"]*"( with value ".*" fails)?|, but the final.*/gs, "");
  const names = (name: string): boolean => new RegExp(OTHER_NAMES[name] ?? name.replace(/\W/g, "."), "i").test(text);
  const counts = (limit: unknown): boolean =>
    (text.match(/-?[\d.]*\d/g) ?? [/positive|negative/.test(text) ? 0 : /empty/.test(text) ? 1 : []]).some(
      (number) => String(number) === String(limit),
    );
  switch (fault.kind) {
    case "type":
      return fault.expected.some(names) || /null$/.test(text);
    case "one-of":
      return /one of|equal to|union/.test(text) || text.includes(String(fault.allowed[0]));
    case "range":
    case "size":
      return counts(fault.limit);
    case "multiple-of":
      return counts(fault.divisor);
    case "format":
      return names(fault.format);
    case "pattern":
      return text.includes(fault.pattern);
    case "missing-key":
      return /required|missing/i.test(text);
    case "unknown-key":
      return ABOUT_UNKNOWN_KEY.test(text);
    default:
      return true;
  }
}
