// Every type that a release has exported, and a user's catalogue and adapter as they were written against one.
import { type Adapter, customPrinter, type Explanation, type Messages, type Problem, render } from "expounder";
import { es } from "expounder/es";
import { expectTypeOf, test } from "vitest";
import type { ReleasedCatalogue } from "./catalogue.js";

export type {
  Adapter,
  CheckMode,
  CustomSchemas,
  ErrorContext,
  Explanation,
  Failure,
  FailureHandler,
  Glyphs,
  Humanized,
  InputOf,
  LogRecord,
  MessageOverrides,
  Messages,
  MissingKey,
  OutputOf,
  Path,
  Place,
  Printer,
  PrinterOptions,
  Problem,
  Redact,
  Rejection,
  Role,
  Schema,
  SchemaMessage,
  Shape,
  Sink,
  Style,
  Theme,
  ThemeName,
  ValueStrFacts,
  Verdict,
} from "expounder";
export type { Draft as ajvDraft, JsonSchemaOptions as ajvJsonSchemaOptions } from "expounder/ajv";
export type {
  CheckOptions as genCheckOptions,
  CheckResult as genCheckResult,
  GenOptions as genGenOptions,
  SampleOptions as genSampleOptions,
  Supplier as genSupplier,
} from "expounder/gen";
export type {
  ApiDocument as httpApiDocument,
  ApiInfo as httpApiInfo,
  DocumentWarning as httpDocumentWarning,
  Example as httpExample,
  Group as httpGroup,
  Grouped as httpGrouped,
  Method as httpMethod,
  Payload as httpPayload,
  ProblemDetails as httpProblemDetails,
  RequestError as httpRequestError,
  RequestOf as httpRequestOf,
  RequestSchemas as httpRequestSchemas,
  ResponseOf as httpResponseOf,
  ResponsePayload as httpResponsePayload,
  Route as httpRoute,
  RouteExample as httpRouteExample,
  Routes as httpRoutes,
  SwaggerUiOptions as httpSwaggerUiOptions,
  ValidateOptions as httpValidateOptions,
} from "expounder/http";
export type { Handler as expressHandler } from "expounder/http/express";
export type { RouteTypes as fastifyRouteTypes } from "expounder/http/fastify";
export type { RouteTypes as honoRouteTypes } from "expounder/http/hono";
export type { ConformMatchers as matchersConformMatchers } from "expounder/matchers";
export type {
  FileProblem as sourceFileProblem,
  FileReport as sourceFileReport,
  FormatName as sourceFormatName,
  FormatOptions as sourceFormatOptions,
  Reportable as sourceReportable,
  ReportOptions as sourceReportOptions,
  Source as sourceSource,
  SourceOptions as sourceSourceOptions,
  Syntax as sourceSyntax,
} from "expounder/source";
export type {
  CheckOptions as specCheckOptions,
  CollOptions as specCollOptions,
  Conformed as specConformed,
  ConformingSpec as specConformingSpec,
  ConformResult as specConformResult,
  Converting as specConverting,
  FunctionSpec as specFunctionSpec,
  Infer as specInfer,
  Input as specInput,
  InstrumentOptions as specInstrumentOptions,
  JsonSchemaOptions as specJsonSchemaOptions,
  KeysOptions as specKeysOptions,
  MapOptions as specMapOptions,
  Meta as specMeta,
  Multi as specMulti,
  Range as specRange,
  Registry as specRegistry,
  Sequence as specSequence,
  Site as specSite,
  Spec as specSpec,
  SpecData as specSpecData,
  SpecLike as specSpecLike,
  StringOptions as specStringOptions,
  Transformer as specTransformer,
} from "expounder/spec";
export type { TestFnsOptions as checksTestFnsOptions } from "expounder/vitest/checks";
export type { ExpounderReporterOptions as reporterExpounderReporterOptions } from "expounder/vitest/reporter";

declare const translation: ReleasedCatalogue;

test("a full catalogue of the first release is still a full catalogue", () => {
  expectTypeOf(translation).toExtend<Messages>();
  expectTypeOf<keyof ReleasedCatalogue>().toExtend<keyof Messages>();
  expectTypeOf(es).toExtend<ReleasedCatalogue>();
  customPrinter({ messages: translation });
  customPrinter({ messages: { success: "ok", malformedText: "bad", notText: "binary", notChecked: "skipped" } });
  // @ts-expect-error: no such entry
  customPrinter({ messages: { sucess: "ok" } });
});

test("an adapter of the first release is still an adapter", () => {
  expectTypeOf({
    name: "regexp",
    accepts: (schema) => schema instanceof RegExp,
    check: (schema, value, { async, preserve }) =>
      async || preserve || schema.test(String(value))
        ? { valid: true, output: value }
        : { valid: false, failures: (at) => [{ kind: "forbidden", at: at.child("a").asKey(), spec: schema.source }] },
    describe: ({ source }) => ({ rules: [{ kind: "pattern", pattern: source }], patternFields: [[/^x-/, () => ({})]] }),
  } satisfies Adapter<RegExp>).toExtend<Adapter<RegExp>>();
  // One adapter may call another.
  const wrapping = (inner: Adapter): Adapter => ({
    ...inner,
    check(schema, value) {
      const verdict = inner.check(schema, value, { async: false, preserve: true });
      if (typeof verdict === "string" || !("failures" in verdict)) return verdict;
      return { valid: false, failures: (root) => verdict.failures(root) };
    },
  });
  expectTypeOf(wrapping).returns.toEqualTypeOf<Adapter>();
});

test("an explanation can still be made by hand", () => {
  const problem: Problem = { kind: "predicate", path: [], target: "value", value: 1, message: "is odd", via: [] };
  const explanation: Explanation = { value: 1, problems: [problem] };
  expectTypeOf(render(explanation)).toBeString();
});
