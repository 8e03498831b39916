import type { FixFacts } from "./messages.js";

const asking =
  (how: string, otherwise: string) =>
  ({ value }: FixFacts): string =>
    value ? `did you mean ${value}${how}?` : otherwise;

const FIXES: Readonly<Record<string, string | ((facts: FixFacts) => string)>> = {
  unquote: asking(", without the quotes", "write it without the quotes"),
  quote: asking(", in quotes", "put it in quotes"),
  "yes-no": asking("", "write true or false"),
  "stray-quotes": "the quotes around it are part of the value: remove them",
  "stray-spaces": "remove the spaces or line breaks around it",
  list: asking(", in a list", "put it in a list, even if it is the only item"),
  unlist: asking(", without the list", "take it out of the list"),
  wrap: ({ key }) => `put this list in an object, under ${key}`,
  bare: "did you mean the list inside it, without the object?",
  json: ({ type }) => `this is JSON inside a string: pass the ${type} itself`,
  omit: "this key is optional: leave it out instead of null",
  tag: ({ key, value = "..." }) => `by its other keys, it lacks ${key}: ${value}`,
  "other-word": ({ key, moved }) => `did you mean ${key} instead of ${moved[0]}?`,
  move: ({ isSafe, home, moved }) =>
    `${isSafe ? "belongs" : "may belong"} ${home ? `under ${home}` : "at the top level"}${moved.length > 1 ? `, together with ${moved.slice(1).join(", ")}` : ""}`,
  unwrap: ({ isSafe, moved }) => `${isSafe ? "is" : "may be"} one level too many: move ${moved.join(", ")} out of it`,
  unnamed: "belongs one level deeper, in an entry with a name of your choice",
  await: "this is a promise: await it first",
  entries: "pass its entries as an object: Object.fromEntries(value)",
  date: "this is text: pass new Date(text), or let the schema convert it",
  "time-zone": "the time zone is missing: add Z for UTC, or an offset such as +01:00",
  "uuid-digit": "it has a letter that is no hexadecimal digit (0-9, a-f)",
  "uuid-length": "its groups should have 8, 4, 4, 4 and 12 digits",
  "uuid-version": "its third group starts with the wrong digit: that one gives the version",
  "uuid-variant": "its fourth group should start with 8, 9, a or b",
};

export function englishFix(kind: string, facts: FixFacts): string | undefined {
  const words = Object.hasOwn(FIXES, kind) ? FIXES[kind] : undefined;
  return typeof words === "function" ? words(facts) : words;
}

export function englishFormatOption(name: string, value: string): string {
  if (name === "offset") return "give the time in UTC, ending in Z";
  if (name !== "precision") return `its ${name} should ${value.startsWith("/") ? "match" : "be"} ${value}`;
  return value === "-1" ? "it should have no seconds" : `its seconds should have ${value} decimals`;
}
