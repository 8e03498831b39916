import { parseArgs } from "node:util";
import type { Draft } from "@expounder/ajv-compiler";
import type { PrinterOptions, ThemeName } from "@expounder/printer";
import { FORMAT_NAMES, type FormatName, SYNTAXES, type Syntax } from "@expounder/source";
import { literal } from "@expounder/values";
import { checkTokens, listOf, numberOf, OPTIONS, oneOf } from "./flags.js";
import { Stop } from "./stop.js";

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
  /** No file, schema or catalogue is named: the command is to find all three. */
  readonly isBare: boolean;
  /** Named files are treated as if the command had found them. */
  readonly isAuto: boolean;
  readonly isStrict: boolean;
  readonly mending?: "fix" | "diff";
  readonly takesGuesses: boolean;
  /** `false` reads none. */
  readonly config: string | false | undefined;
  readonly gitignore: boolean;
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
    throw new Stop(`${problem} Use: expounder check [files] [options]. See --help.`);
  }
  const catalogs = values.catalog ?? [];
  if (inputs.length === 0 && values.schema) {
    throw new Stop("Name the files to check, or - for standard input: expounder check <files> --schema <source>.");
  }
  if ((values.schema?.length ?? 0) > 1) throw new Stop("Give --schema once. For several schemas, use --catalog.");
  if (values.schema && catalogs.length > 0) throw new Stop("Give --schema or --catalog, not both.");
  for (const name of ["redact", "config", "gitignore"] as const) {
    if (values[name] && values[`no-${name}`]) throw new Stop(`Give --${name} or --no-${name}, not both.`);
  }
  if (values.fix && values.diff) throw new Stop("Give --fix to write the fixes or --diff to see them, not both.");
  if (values.guess && !values.fix && !values.diff) throw new Stop("--guess goes with --fix or --diff.");
  const isBare = !values.schema && catalogs.length === 0 && inputs.every((input) => /^\.[\\/]?$/.test(input));
  return {
    kind: "check",
    inputs: inputs.length > 0 ? inputs : ["."],
    isBare,
    isAuto: values.auto ?? false,
    isStrict: values.strict ?? false,
    mending: values.fix ? "fix" : values.diff ? "diff" : undefined,
    takesGuesses: values.guess ?? false,
    config: values["no-config"] ? false : values.config,
    gitignore: values.gitignore ?? (!values["no-gitignore"] && (isBare || inputs.length === 0)),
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
