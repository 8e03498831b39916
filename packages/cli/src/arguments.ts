import { parseArgs } from "node:util";
import type { Draft } from "@expounder/ajv-compiler";
import type { PrinterOptions, ThemeName } from "@expounder/printer";
import { FORMAT_NAMES, type FormatName, SYNTAXES, type Syntax } from "@expounder/source";
import { literal, nearestSpelling } from "@expounder/values";
import { Stop } from "./stop.js";

const TEXT = { type: "string" } as const;
const LIST = { type: "string", multiple: true } as const;
const FLAG = { type: "boolean" } as const;

const OPTIONS = {
  schema: { ...LIST, short: "s" },
  ref: { ...LIST, short: "r" },
  catalog: LIST,
  draft: TEXT,
  "allow-remote": FLAG,
  offline: FLAG,
  timeout: TEXT,
  "cache-dir": TEXT,
  "no-cache": FLAG,
  syntax: TEXT,
  encoding: TEXT,
  ignore: LIST,
  "stdin-name": TEXT,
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

const WHEN = ["always", "never", "auto"] as const;

/** How schemas are fetched. */
export interface Network {
  readonly isOffline: boolean;
  readonly timeoutSeconds: number;
  /** `false` turns the cache off. */
  readonly cacheDir: string | false | undefined;
}

/** What `expounder check` was asked to do. */
export interface Check {
  readonly kind: "check";
  readonly inputs: readonly string[];
  readonly ignore: readonly string[];
  readonly stdinName: string;
  readonly schema?: string;
  readonly refs: readonly string[];
  readonly catalogs: readonly string[];
  readonly draft?: Draft;
  readonly allowRemote: boolean;
  readonly network: Network;
  readonly syntax?: Syntax;
  readonly encoding?: string;
  readonly format?: FormatName;
  readonly output?: string;
  readonly color: (typeof WHEN)[number];
  readonly theme?: ThemeName;
  readonly messages?: string;
  readonly printer: PrinterOptions;
}

export type Call = Check | { readonly kind: "help" | "version" };

function didYouMean(written: string, known: readonly string[], prefix = ""): string {
  const meant = nearestSpelling(written, known)?.meant;
  return meant === undefined ? "" : ` Did you mean ${prefix}${meant}?`;
}

function oneOf<T extends string>(name: string, value: string | undefined, allowed: readonly T[]): T | undefined {
  if (value === undefined || allowed.includes(value as T)) return value as T | undefined;
  throw new Stop(
    `--${name} should be one of: ${allowed.join(", ")}. It is ${literal(value)}.${didYouMean(value, allowed)}`,
  );
}

function numberOf(name: string, value: string | undefined, least: number): number | undefined {
  if (value === undefined) return undefined;
  if (value.trim() !== "" && Number(value) >= least) return Number(value);
  throw new Stop(`--${name} should be a number, ${least} or more. It is ${literal(value)}.`);
}

const listOf = (values: readonly string[] | undefined): string[] | undefined =>
  values?.flatMap((value) => value.split(",").map((part) => part.trim())).filter(Boolean);

/** Node's own errors name no alternative, so the tokens are checked first. */
function checkTokens(args: string[]): void {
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

export function callOf(argv: readonly string[]): Call {
  const isBareColor = (index: number): boolean =>
    argv[index] === "--color" && !WHEN.some((when) => when === argv[index + 1]);
  const args = argv.map((arg, index) => (isBareColor(index) ? "--color=always" : arg));
  checkTokens(args);
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [command, ...inputs] = positionals;
  if (values.help || command === "help") return { kind: "help" };
  if (values.version) return { kind: "version" };
  if (command !== "check") {
    const problem = command === undefined ? "A command is missing." : `There is no command ${literal(command)}.`;
    throw new Stop(`${problem} Use: expounder check <files> --schema <source>. See --help.`);
  }
  const catalogs = values.catalog ?? [];
  if (inputs.length === 0 && catalogs.length === 0) {
    throw new Stop("Name the files to check, or - for standard input: expounder check <files> --schema <source>.");
  }
  if ((values.schema?.length ?? 0) > 1) throw new Stop("Give --schema once. For several schemas, use --catalog.");
  if (values.schema && catalogs.length > 0) throw new Stop("Give --schema or --catalog, not both.");
  if (values.redact && values["no-redact"]) throw new Stop("Give --redact or --no-redact, not both.");
  return {
    kind: "check",
    inputs: inputs.length > 0 ? inputs : ["."],
    ignore: values.ignore ?? [],
    stdinName: values["stdin-name"] ?? "<stdin>",
    schema: values.schema?.[0],
    refs: values.ref ?? [],
    catalogs,
    draft: oneOf("draft", values.draft, ["4", "6", "7", "2019-09", "2020-12"]),
    allowRemote: values["allow-remote"] ?? false,
    network: {
      isOffline: values.offline ?? false,
      timeoutSeconds: numberOf("timeout", values.timeout, 0.001) ?? 10,
      cacheDir: values["no-cache"] ? false : values["cache-dir"],
    },
    syntax: oneOf("syntax", values.syntax, SYNTAXES),
    encoding: values.encoding,
    format: oneOf("format", values.format, FORMAT_NAMES),
    output: values.output === "-" ? undefined : values.output,
    color: values["no-color"] ? "never" : (oneOf("color", values.color, WHEN) ?? "auto"),
    theme: oneOf("theme", values.theme, ["figwheel", "light", "none"]),
    messages: values.messages,
    printer: {
      layout: oneOf("layout", values.layout, ["full", "compact"]),
      width: numberOf("width", values.width, 1),
      maxProblems: numberOf("max-problems", values["max-problems"], 0),
      keepKeys: listOf(values["keep-keys"]),
      showValidValues: values["show-valid-values"],
      printSpecs: values["no-print-specs"] ? false : undefined,
      pathStyle: oneOf("path-style", values["path-style"], ["dots", "pointer"]),
      label: values.label,
      redact: values["no-redact"] ? false : listOf(values.redact),
    },
  };
}
