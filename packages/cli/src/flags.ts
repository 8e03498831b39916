import { parseArgs } from "node:util";
import { literal, nearestSpelling } from "@expounder/values";
import { Stop } from "./stop.js";

const TEXT = { type: "string" } as const;
const LIST = { type: "string", multiple: true } as const;
const FLAG = { type: "boolean" } as const;

export const OPTIONS = {
  schema: { ...LIST, short: "s" },
  ref: { ...LIST, short: "r" },
  catalog: LIST,
  config: TEXT,
  "no-config": FLAG,
  draft: TEXT,
  "allow-remote": FLAG,
  offline: FLAG,
  timeout: TEXT,
  "cache-dir": TEXT,
  "no-cache": FLAG,
  syntax: TEXT,
  encoding: TEXT,
  ignore: LIST,
  gitignore: FLAG,
  "no-gitignore": FLAG,
  auto: FLAG,
  "stdin-name": TEXT,
  fix: FLAG,
  diff: FLAG,
  guess: FLAG,
  strict: FLAG,
  format: { ...TEXT, short: "f" },
  output: { ...TEXT, short: "o" },
  color: TEXT,
  "no-color": FLAG,
  theme: TEXT,
  layout: TEXT,
  width: TEXT,
  "max-problems": TEXT,
  "keep-keys": LIST,
  "show-valid-values": FLAG,
  "print-specs": FLAG,
  "no-print-specs": FLAG,
  "path-style": TEXT,
  label: TEXT,
  messages: TEXT,
  redact: LIST,
  "no-redact": FLAG,
  help: { ...FLAG, short: "h" },
  version: { ...FLAG, short: "v" },
} as const;

function didYouMean(written: string, known: readonly string[], prefix = ""): string {
  const meant = nearestSpelling(written, known)?.meant;
  return meant === undefined ? "" : ` Did you mean ${prefix}${meant}?`;
}

export function oneOf<T extends string>(name: string, value: string | undefined, allowed: readonly T[]): T | undefined {
  if (value === undefined || allowed.includes(value as T)) return value as T | undefined;
  throw new Stop(
    `--${name} should be one of: ${allowed.join(", ")}. It is ${literal(value)}.${didYouMean(value, allowed)}`,
  );
}

export function numberOf(name: string, value: string | undefined, least: number): number | undefined {
  if (value === undefined) return undefined;
  if (value.trim() !== "" && Number(value) >= least) return Number(value);
  throw new Stop(`--${name} should be a number, ${least} or more. It is ${literal(value)}.`);
}

export const listOf = (values: readonly string[] | undefined): string[] | undefined =>
  values?.flatMap((value) => value.split(",").map((part) => part.trim())).filter(Boolean);

/** Node's own errors name no alternative, so the tokens are checked first. */
export function checkTokens(args: string[]): void {
  for (const token of parseArgs({ args, options: OPTIONS, strict: false, tokens: true }).tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(OPTIONS, name)) {
      throw new Stop(`There is no option ${rawName}.${didYouMean(name, Object.keys(OPTIONS), "--") || " See --help."}`);
    }
    const takesValue = OPTIONS[name as keyof typeof OPTIONS].type === "string";
    if (!takesValue && value !== undefined) throw new Stop(`${rawName} takes no value.`);
    if (takesValue && (value === undefined || (!inlineValue && /^-./.test(value)))) {
      throw new Stop(`${rawName} needs a value${/^-\d/.test(value ?? "") ? " that is not negative" : ""}. See --help.`);
    }
  }
}
