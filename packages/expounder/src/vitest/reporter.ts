export { ExpounderReporter as default, type ExpounderReporterOptions } from "../../../vitest/src/reporter.js";
