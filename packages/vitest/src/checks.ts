import { type CheckOptions, type CheckResult, checkFnAsync, explainResultsStr } from "@expounder/gen";
import { type Line, paint, type Role } from "@expounder/printer";
import { asMessage, replaceMessage } from "@expounder/register";
import { thrownBy, withLines } from "@expounder/runtime";
import { type AnyFunction, findSpecced, speccedFunctions } from "@expounder/spec";
import { type TestContext, test } from "vitest";

/** The options of `checkFn`, and which functions to check. */
export interface TestFnsOptions extends CheckOptions {
  /** Functions that `fdef` gave, or their names. Default: every one that has been imported. */
  readonly only?: readonly (AnyFunction | string)[];
  /** Of each test, in milliseconds. Default: Vitest's. */
  readonly timeout?: number;
}

function chosen(only: TestFnsOptions["only"]): ReturnType<typeof speccedFunctions> {
  const wanted = only && new Set([only].flat().flatMap((target) => findSpecced(target, "testFns")));
  return speccedFunctions().filter(({ fn }) => !wanted || findSpecced(fn, "testFns").some((one) => wanted.has(one)));
}

function addTest(name: string, fn: AnyFunction, failure: Error, { timeout, ...options }: TestFnsOptions): void {
  const check = async ({ skip }: TestContext): Promise<void> => {
    const result = await checkFnAsync(fn, options);
    if (result.ok) return;
    if (result.status === "no-args") skip("it has no args spec to generate calls from");
    const lines = linesOf(result);
    replaceMessage(failure, asMessage(paint(lines, {})));
    // Where a matcher's `meta` travels to the reporter. Vitest prints any other field of an error.
    throw Object.assign(failure, { __vitest_error_context__: { meta: withLines({}, () => lines) } });
  };
  test(`${name} conforms to its spec`, check, timeout);
}

/** The report as lines, read back from a theme that marks each role with a character that no report holds. */
function linesOf(result: CheckResult): Line[] {
  const roles = new Proxy({}, { get: (_, role) => (text: string) => `\0${String(role)}\0${text}\0\0` });
  const rows = explainResultsStr(result, { theme: { roles } }).trimEnd().split("\n");
  return rows.map((row) => {
    const parts = ["", ...row.split("\0")];
    return parts.flatMap((text, index) =>
      index % 2 === 1 && text ? [{ text, role: (parts[index - 1] || undefined) as Role | undefined }] : [],
    );
  });
}

/**
 * Adds a test for each specced function, which runs `checkFn` on it. A failure shows the smallest
 * failing call and its seed. A function with no `args` spec is skipped.
 *
 * @example
 * import "./prices.js";
 * testFns({ runs: 200 });
 */
export function testFns(options: TestFnsOptions = {}): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new TypeError("testFns() takes options. To choose functions, write testFns({ only: [fn] }).");
  }
  const { only, ...rest } = options;
  const functions = chosen(only);
  if (functions.length === 0) {
    throw new Error("testFns() found no function with a spec. Import the modules that call fdef() first.");
  }
  // Each error is made now, so that a failure points at this call in the test file.
  for (const { name, fn } of functions) addTest(name, fn, thrownBy(testFns, new Error()), rest);
}
