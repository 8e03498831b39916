import { sharedState } from "@expounder/core";
import { detectTheme, hostProcess, type PrinterOptions } from "@expounder/printer";

/** Receives each report that `expound` writes, with its final newline. */
export type Sink = (text: string) => void;

const state = sharedState("sink", (): { sink?: Sink } => ({}));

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
