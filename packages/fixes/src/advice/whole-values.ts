import { builtinTag, isEntryList } from "@expounder/values";

/** The advice for a value that only holds what was meant, so that all else said of it is noise. */
export function wholeValueAdvice(value: unknown): string | undefined {
  if (isEntryList(value)) return "entries";
  return typeof value === "object" && builtinTag(value) === "Promise" ? "await" : undefined;
}
