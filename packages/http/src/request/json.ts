import { isObject, type Path } from "@expounder/values";
import { printParseErrorCode, visit } from "jsonc-parser";
import type { Messages } from "../messages.js";

/** Validators recurse, and a body of nothing but `[` would use up the stack. */
const DEEPEST = 128;

/** Why a text was not taken. It never quotes the text, where no key tells what is secret. */
export interface JsonFault {
  readonly path: Path;
  readonly say: (messages: Messages) => string;
}

export function parseJson(text: string): { readonly value: unknown } | JsonFault {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return syntaxFault(text);
  }
  return hazardIn(value) ?? { value };
}

/** The engine's own message quotes the text, and often gives no position. */
export function syntaxFault(text: string): JsonFault {
  let found: { mistake: string; line: number; column: number } | undefined;
  try {
    visit(
      text,
      {
        onError(code, offset, _length, line, column) {
          const isTrailingComma = /[}\]]/.test(text[offset] ?? "") && text.slice(0, offset).trimEnd().endsWith(",");
          const mistake = isTrailingComma
            ? "TrailingComma"
            : offset >= text.length
              ? "UnexpectedEnd"
              : printParseErrorCode(code);
          found = { mistake, line: line + 1, column: column + 1 };
          throw found;
        },
      },
      { disallowComments: true },
    );
  } catch {
    // The first error ends the walk, and so does a text too deep for it.
  }
  return { path: [], say: (messages) => messages.malformedJson(found) };
}

/** Nesting past the limit, or a key that would change a prototype once some code merges the value. */
export function hazardIn(value: unknown, path: unknown[] = []): JsonFault | undefined {
  if (!isObject(value)) return undefined;
  if (path.length >= DEEPEST) return { path: [], say: (messages) => messages.nestedTooDeeply(DEEPEST) };
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    if (key === "__proto__" || (key === "prototype" && path.at(-1) === "constructor")) {
      return { path: [...path, key], say: (messages) => messages.ofKey(messages.forbidden()) };
    }
    path.push(key);
    const hazard = hazardIn(value[key], path);
    path.pop();
    if (hazard) return hazard;
  }
  return undefined;
}
