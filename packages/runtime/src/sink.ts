import type { Explanation } from "@expounder/model";
import { detectTheme, hostProcess, type Line, type PrinterOptions } from "@expounder/printer";
import { sharedState } from "@expounder/values";
import { effectiveOptions, print, printLines } from "./global-printer.js";

/** Receives each report that `expound` writes, with its final newline. */
export type Sink = (text: string) => void;

/** A sink that draws roles itself, as the browser's console does. */
export type LineSink = Sink & { lines?(lines: readonly Line[], options: PrinterOptions): void };

const state = sharedState("sink", (): { sink?: LineSink } => ({}));

/**
 * Sets where `expound` writes, or with `undefined` the console again. Gives the sink it replaces.
 *
 * @example
 * setSink((text) => logger.warn(text));
 */
export function setSink(sink?: Sink): Sink | undefined {
  if (sink !== undefined && typeof sink !== "function")
    throw new TypeError("A sink is a function that takes the text of a report.");
  const previous = state.sink;
  state.sink = sink;
  return previous;
}

/** Only the console can be a terminal. */
export function sinkOptions(): PrinterOptions {
  return state.sink ? {} : { theme: detectTheme(hostProcess()?.stdout) };
}

export function write(text: string): void {
  if (state.sink) state.sink(text);
  else console.log(text.replace(/\n$/, ""));
}

export function writeReport(explanation: Explanation, options?: PrinterOptions): void {
  if (state.sink?.lines) state.sink.lines(printLines(explanation, options), effectiveOptions(options));
  else write(print(explanation, options, sinkOptions()));
}
