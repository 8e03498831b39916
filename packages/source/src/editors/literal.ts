import { isObject, isPlain } from "@expounder/values";

/** How a syntax spells values on one line. */
export interface Spelling {
  string(text: string): string;
  pair(name: string, value: string): string;
  readonly lacksNull?: boolean;
}

/** A value on one line, if the syntax can hold it. */
export function literalOf(value: unknown, spelling: Spelling): string | undefined {
  if (typeof value === "string") return spelling.string(value);
  if (value === null) return spelling.lacksNull ? undefined : "null";
  if (typeof value === "boolean" || Number.isFinite(value)) return Object.is(value, -0) ? "-0.0" : String(value);
  if (!Array.isArray(value) && !(isObject(value) && isPlain(value))) return undefined;
  const members = Object.entries(value as object).map(([name, member]) => {
    const text = literalOf(member, spelling);
    return text === undefined || Array.isArray(value) ? text : spelling.pair(name, text);
  });
  if (members.includes(undefined)) return undefined;
  return Array.isArray(value) ? `[${members.join(", ")}]` : members.length > 0 ? `{ ${members.join(", ")} }` : "{}";
}

/** A text in the kind of quotes that `old` has, where it needs no escape in them. Else in double quotes. */
export function quotedLike(text: string, old = ""): string {
  const double = JSON.stringify(text).replace(/[\x7f-\x9f\u2028\u2029\ufeff]/g, (character) => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
  return old.startsWith("'") && !/['\\]/.test(double.replaceAll('\\"', "")) ? `'${text}'` : double;
}
