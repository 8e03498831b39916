export { type TestFnsOptions, testFns } from "../../../vitest/src/checks.js";
