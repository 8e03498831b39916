import { amend, type Explanation } from "@expounder/model";
import {
  checkOptions,
  type Line,
  layOut,
  line,
  mergeOptions,
  type PrinterOptions,
  printReport,
} from "@expounder/printer";
import { isObject, sharedState } from "@expounder/values";
import { maskedExplanation } from "./outside-problems.js";

/** Turns an explanation into text. `options` are those of the call being served. */
export type Printer = (explanation: Explanation, options?: PrinterOptions) => string;

interface Scope {
  getStore(): Printer | undefined;
  run<T>(printer: Printer, fn: () => T): T;
}

const OPTIONS = Symbol.for("expounder.printer-options");

const state = sharedState("printer", (): { printer?: Printer; scope?: Scope; isPrinting: boolean } => ({
  isPrinting: false,
}));

function checkPrinter(printer: unknown): void {
  if (typeof printer === "function") return;
  const hint = isObject(printer) ? " To make one from options, use customPrinter(options)." : "";
  throw new TypeError(`A printer is a function from an explanation to a string.${hint}`);
}

/**
 * Makes a printer from options.
 *
 * @example
 * setPrinter(customPrinter({ showValidValues: true, theme: "figwheel" }));
 */
export function customPrinter(options: PrinterOptions = {}): Printer {
  checkOptions(options);
  const own = { ...options };
  const printer: Printer = (explanation, overrides) =>
    printReport(explanation, mergeOptions(own, isObject(overrides) ? overrides : undefined));
  return Object.assign(printer, { [OPTIONS]: own });
}

/**
 * Sets the printer that serves every call, or with `undefined` the built-in one. Gives the one it replaces.
 *
 * @example
 * setPrinter(customPrinter({ layout: "compact" }));
 */
export function setPrinter(printer?: Printer): Printer | undefined {
  if (printer !== undefined) checkPrinter(printer);
  const previous = state.printer;
  state.printer = printer;
  return previous;
}

/**
 * Runs `fn` with another printer. In Node it holds across `await`, for that task alone.
 *
 * @example
 * withPrinter(customPrinter({ width: 40 }), () => expoundStr(schema, value));
 */
export function withPrinter<T>(printer: Printer, fn: () => T): T {
  checkPrinter(printer);
  state.scope ??= createScope();
  return state.scope.run(printer, fn);
}

function createScope(): Scope {
  // Asked for at run time, so that a browser bundle sees no Node module.
  const hooks = globalThis.process?.getBuiltinModule?.("node:async_hooks");
  if (hooks) return new hooks.AsyncLocalStorage<Printer>();
  let current: Printer | undefined;
  return {
    getStore: () => current,
    run(printer, fn) {
      const outer = current;
      current = printer;
      try {
        return fn();
      } finally {
        current = outer;
      }
    },
  };
}

function currentPrinter(): (Printer & { [OPTIONS]?: PrinterOptions }) | undefined {
  // A printer of the user's may well be built on `render`.
  return state.isPrinting ? undefined : (state.scope?.getStore() ?? state.printer);
}

/** A call's options on top of the global printer's, on top of `fallback`. */
export function effectiveOptions(options?: PrinterOptions, fallback: PrinterOptions = {}): PrinterOptions {
  return mergeOptions(mergeOptions(fallback, currentPrinter()?.[OPTIONS]), options);
}

/** The text of a printer that is not ours. One that throws, or gives no text, gives `undefined`. */
function foreignText(explanation: Explanation, options: PrinterOptions | undefined): string | undefined {
  const printer = currentPrinter();
  if (!printer || printer[OPTIONS]) return undefined;
  state.isPrinting = true;
  try {
    const labelled = options?.label === undefined ? explanation : amend(explanation, { label: options.label });
    const text: unknown = printer(maskedExplanation(labelled, options ?? {}), options);
    return typeof text === "string" ? text : undefined;
  } catch {
    // The validation failure matters more than the printer's.
    return undefined;
  } finally {
    state.isPrinting = false;
  }
}

/** Prints with the global printer, or with the built-in one if that fails. */
export function print(explanation: Explanation, options?: PrinterOptions, fallback?: PrinterOptions): string {
  return foreignText(explanation, options) ?? printReport(explanation, effectiveOptions(options, fallback));
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: colour codes start with one
const COLOUR_CODE = /\u001b\[[\d;]*m/g;

export function withoutColour(text: string): string {
  return text.replace(COLOUR_CODE, "");
}

/** {@link print}, before roles become colours. The text of a printer that is not ours has no roles. */
export function printLines(explanation: Explanation, options?: PrinterOptions): Line[] {
  const text = foreignText(explanation, options);
  if (text === undefined) return layOut(explanation, effectiveOptions(options));
  return withoutColour(text)
    .replace(/\n$/, "")
    .split("\n")
    .map((row) => line(row));
}

/**
 * An explanation as text, through the global printer. `undefined`, for a valid value, gives `"Success!\n"`.
 *
 * @example
 * render(explainData(schema, value), { layout: "compact" });
 */
export function render(explanation: Explanation | undefined, options?: PrinterOptions): string {
  checkOptions(options);
  if (explanation === undefined) return printReport({ value: undefined, problems: [] }, effectiveOptions(options));
  checkExplanation(explanation, "render");
  return print(explanation, options);
}

export function checkExplanation(explanation: Explanation, call: string): void {
  if (Array.isArray(explanation?.problems) && !(explanation instanceof Error)) return;
  throw new TypeError(`${call}() takes an explanation, from explainData(schema, value) or explainError(error).`);
}
