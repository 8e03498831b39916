import { amend, type Explanation, type Problem } from "@expounder/model";
import type { Line, PrinterOptions } from "@expounder/printer";
import { isObject, sharedState } from "@expounder/values";
import { effectiveOptions, print, printLines, withoutColour } from "./global-printer.js";
import { loggableProblems } from "./outside-problems.js";

/** The whole value is kept beside the error and not on it, so that no logger can reach it. */
const origins = sharedState(
  "errors",
  () => new WeakMap<object, { explanation: Explanation; options: PrinterOptions }>(),
);

const MOST_IN_JSON = 100;

/** The name has to be on a prototype before a stack is taken. A static block would keep the printer in every bundle. */
const Named: new (message: string) => Error = /* @__PURE__ */ (() => {
  class Named extends Error {}
  Object.defineProperty(Named.prototype, "name", { value: "ExpoundError", writable: true, configurable: true });
  return Named;
})();

/**
 * What `ensure`, `wrap` and `assert` throw. Its message is the plain report, and its stack starts
 * at the caller. However it is logged, it shows no more of the value than the report does.
 */
export class ExpoundError extends Named {
  /** The problems, with secrets masked. */
  declare readonly problems: readonly Problem[];

  constructor(explanation: Explanation, options?: PrinterOptions) {
    const effective = effectiveOptions(options);
    const glyphs = typeof effective.theme === "object" ? effective.theme.glyphs : undefined;
    super(withoutColour(print(explanation, { ...options, theme: { glyphs } })));
    let problems: readonly Problem[] | undefined;
    const read = (): readonly Problem[] => {
      problems ??= loggableProblems(explanation, effective);
      return problems;
    };
    // Not enumerable: an uncaught error should show the report, not the report and then its data.
    Object.defineProperty(this, "problems", { get: read, configurable: true });
    const { label, redact } = effective;
    const kept = { ...(label !== undefined && { label }), ...(redact && { redact }) };
    origins.set(this, { explanation: amend(explanation, kept), options: effective });
  }

  /** The report, and the place, kind and message of the first hundred problems. */
  toJSON(): object {
    const jsonStep = (step: unknown): unknown =>
      typeof step === "number" ? step : isObject(step) ? "{...}" : String(step);
    const problems = this.problems
      .slice(0, MOST_IN_JSON)
      .map(({ kind, path, target, message }) => ({ kind, path: path.map(jsonStep), target, message }));
    const json = { name: this.name, message: this.message, problems };
    const origin = origins.get(this);
    return origin ? withLines(json, () => printLines(origin.explanation, origin.options)) : json;
  }

  /** The `import` and `require` builds each have this class, and know each other's errors. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass must not claim its parent's errors
    const { prototype } = this;
    if (prototype === ExpoundError.prototype) return origins.has(value as object);
    return Object.prototype.isPrototypeOf.call(prototype, value as object);
  }
}

/** The explanation and options that an `ExpoundError` was made from. */
export function originOf(error: unknown): { explanation: Explanation; options: PrinterOptions } | undefined {
  return origins.get(error as object);
}

/** Cuts `entry` and everything that it called off the top of an error's stack. */
export function thrownBy<E extends Error>(entry: (...args: never[]) => unknown, error: E): E {
  Error.captureStackTrace?.(error, entry);
  return error;
}

/** Notes the stack before an asynchronous call leaves it, and gives a function that puts it on an error. */
export function rememberCaller(entry: (...args: never[]) => unknown): <E extends Error>(error: E) => E {
  const site = thrownBy(entry, new Error());
  return (error) => {
    const frames = site.stack?.replace(/^Error\n?/, "");
    if (frames) error.stack = `${error.name}: ${error.message}\n${frames}`;
    return error;
  };
}

/** Under this key, a report's lines travel from a test worker to the reporter, which gives them colour. */
export const LINES = "~expounder.lines";

/** Vitest carries getters that are not enumerable, while `JSON.stringify` and loggers pass them by. */
export function withLines<T extends object>(holder: T, read: () => readonly Line[]): T {
  return Object.defineProperty(holder, LINES, { get: read, configurable: true });
}
