export { adapterFor, findAdapter, readerOf } from "./adapters.js";
export { defmsg, undefmsg } from "./defmsg.js";
export { assert, assertAsync, checkAsserts, ensure, ensureAsync, wrap, wrapAsync } from "./ensure.js";
export { asMessage, framesOf, replaceMessage, unlocked } from "./error-message.js";
export {
  type ErrorContext,
  explainData,
  explainDataAsync,
  explainError,
  explainErrorWithin,
  expound,
  expoundAsync,
  expoundStr,
  expoundStrAsync,
} from "./explain.js";
export { ExpoundError, LINES, originOf, thrownBy, withLines } from "./expound-error.js";
export { type FailureHandler, raise, setFailureHandler } from "./failure-handler.js";
export { type FieldMessage, fieldMessages } from "./field-messages.js";
export {
  customPrinter,
  effectiveOptions,
  type Printer,
  print,
  printLines,
  render,
  setPrinter,
  withPrinter,
} from "./global-printer.js";
export { type Humanized, humanize, humanizeFlat } from "./humanize.js";
export { type LogRecord, logRecord } from "./log-record.js";
export { explainRejection } from "./pipeline.js";
export { errorText, isClass, isConverter } from "./predicate-adapter.js";
export { OWN_ADAPTER, registerAdapter } from "./registered-adapters.js";
export { type RepairOptions, repair, repairAsync } from "./repair.js";
export type {
  AjvValidator,
  Class,
  CustomSchemas,
  InputOf,
  OutputOf,
  Predicate,
  Schema,
  StandardSchema,
} from "./schema-types.js";
export type { LineSink } from "./sink.js";
export { type Sink, setSink, sinkOptions, write } from "./sink.js";
export { explanationOf, shapeOf, verdictOf, verdictOfAsync } from "./validate.js";
