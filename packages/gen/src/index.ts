export { arbitrary, type GenOptions } from "./arbitrary/arbitrary.js";
export { type CheckOptions, checkAll, checkAllAsync, checkFn, checkFnAsync } from "./check/check.js";
export { explainResults, explainResultsStr } from "./check/report.js";
export type { CheckResult } from "./check/result.js";
export { GeneratorError } from "./generator-error.js";
export { exercise, exerciseFn, type SampleOptions, sample, stub } from "./sample.js";
export { type Supplier, withGen } from "./supplied.js";
