import { weakMemo } from "../collections.js";
import { english } from "./english.js";
import type { Messages } from "./messages.js";

type Entry = (...args: unknown[]) => unknown;

/** Any entries of the catalogue. A fixed text may stand in for a function. */
export type MessageOverrides = { readonly [Name in keyof Messages]?: Messages[Name] | string };

/** English with a user's entries in its place. An entry that throws, or gives no text, falls back. */
export const catalogueWith: (overrides: MessageOverrides) => Messages = weakMemo((overrides: MessageOverrides) => {
  const entries = Object.entries(english).map(([name, builtIn]) => {
    const own: unknown = overrides[name as keyof Messages];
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
  return Object.fromEntries(entries) as Messages;
});
