import { FIRST_ERROR } from "@expounder/adapter-ajv";
import type { Options, ValidateFunction } from "ajv";

/** Compiles a function that can give a twin which stops at the first error, unless the options settle that matter. */
export function withTwin(compile: (options: Options) => ValidateFunction, options: Options): ValidateFunction {
  const validate = compile(options);
  let twin: ValidateFunction | undefined;
  const firstError = (): ValidateFunction => (twin ??= compile({ ...options, allErrors: false }));
  return options.allErrors === undefined
    ? Object.defineProperty(validate, FIRST_ERROR, { value: firstError })
    : validate;
}
