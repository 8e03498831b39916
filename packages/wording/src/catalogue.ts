import { sharedState, weakMemo } from "@expounder/values";
import { english } from "./english.js";
import type { ReportMessages } from "./messages.js";

type Entry = (...args: unknown[]) => unknown;

/** The entries of the whole catalogue. A package that brings its own adds them here, by declaration merging. */
export interface Entries extends ReportMessages {}

/** Any entries of the catalogue. A fixed text may stand in for a function. */
export type MessageOverrides = { readonly [Name in keyof Entries]?: Entries[Name] | string };

/** The entries of reports and of one package, with none left out. */
export type Catalogue<Own = unknown> = Required<ReportMessages & Own>;

const known = (): Set<string> => sharedState("catalogue-entries", () => new Set(Object.keys(english)));

/** The names of the entries that the packages loaded so far have brought. */
export function entryNames(): ReadonlySet<string> {
  return known();
}

/** Makes a package's catalogue from its English. The result gives it with a user's entries in place. */
export function catalogue<Own extends object>(
  own: Required<Own>,
): (options: { messages?: MessageOverrides }) => Catalogue<Own> {
  const all = { ...english, ...own } as Catalogue<Own>;
  for (const name of Object.keys(own)) known().add(name);
  const overridden = weakMemo((overrides: MessageOverrides) => withOverrides(all, overrides));
  return ({ messages }) => (messages ? overridden(messages) : all);
}

/** An entry that throws, or gives no text, falls back to English. */
function withOverrides<All extends object>(all: All, overrides: MessageOverrides): All {
  const entries = Object.entries(all).map(([name, builtIn]) => {
    const own: unknown = overrides[name as keyof Entries];
    if (own === undefined) return [name, builtIn];
    const call = (...args: unknown[]): unknown => {
      try {
        const text = typeof own === "function" ? (own as Entry)(...args) : own;
        if (typeof text === "string") return text;
      } catch {
        // The failure still has to be reported.
      }
      return typeof builtIn === "string" ? builtIn : (builtIn as Entry)(...args);
    };
    return [name, typeof builtIn === "string" ? call() : call];
  });
  return Object.fromEntries(entries) as All;
}
