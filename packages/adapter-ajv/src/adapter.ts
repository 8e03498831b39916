import type { Adapter, Rejection, Verdict } from "@expounder/model";
import { Budget } from "@expounder/model";
import { copyData, isObject, UNKNOWN } from "@expounder/values";
import { type AjvError, type AjvFunction, behaviourOf, schemaOf } from "./compiled.js";
import { unwrapMessages } from "./error-facts.js";
import { flatFailures } from "./flat-errors.js";
import { isAjvFunction } from "./identity.js";
import { fromJtdError } from "./jtd.js";
import { trace } from "./trace/trace.js";
import { waryFor } from "./wary.js";

function rejection(
  validate: AjvFunction | undefined,
  errors: readonly AjvError[],
  changed?: { value: unknown },
): Rejection {
  return {
    valid: false,
    failures(root, budget = new Budget()) {
      const reported = unwrapMessages(budget.read(errors, (error) => error));
      budget.earn(reported.length);
      if (validate?.schema === undefined || root.value === UNKNOWN) return flatFailures(reported, root);
      const behaviour = behaviourOf(validate);
      const witnesses = behaviour.isJtd ? reported.map(fromJtdError) : reported;
      const traced = trace(schemaOf(validate), behaviour, witnesses, root, budget, changed);
      return traced.length > 0 ? traced : flatFailures(reported, root);
    },
  };
}

function isErrorList(errors: unknown): errors is AjvError[] {
  const isError = (error: unknown): boolean =>
    isObject(error) &&
    typeof error.keyword === "string" &&
    typeof error.instancePath === "string" &&
    isObject(error.params);
  return Array.isArray(errors) && errors.length > 0 && errors.every(isError);
}

/** Functions that the user's own Ajv 8 compiled, with any options, or wrote out as standalone code. */
export const ajvAdapter: Adapter<AjvFunction> = {
  name: "ajv",

  accepts: isAjvFunction,

  check(given, value, mode) {
    const validate = mode.wary ? waryFor(given, value) : given;
    if (validate.$async && !mode.async) return "needs-async";
    const { mutates } = behaviourOf(validate);
    // Ajv's mutating options work in place, which `ensure` keeps. The report needs the value as it was.
    const copy = mutates ? copyData(value) : value;
    const holder = { value: mode.preserve ? copy : value };
    const verdict = (errors: readonly AjvError[] | undefined): Verdict => {
      if (!errors) return { valid: true, output: holder.value };
      if (!mutates) return rejection(validate, errors);
      return { ...rejection(validate, errors, holder), original: { value: mode.preserve ? value : copy } };
    };
    // A coerced root has no parent to be written to, unless it is given one.
    const context = mutates
      ? { instancePath: "", parentData: holder, parentDataProperty: "value", rootData: holder.value }
      : undefined;
    const result = validate(holder.value, context);
    if (typeof result === "boolean") return verdict(result ? undefined : (validate.errors ?? []));
    return result.then(
      () => verdict(undefined),
      (error: unknown) => {
        if (isObject(error) && error.ajv === true && Array.isArray(error.errors)) return verdict(error.errors);
        throw error;
      },
    );
  },

  bind(validate, refuse) {
    if (validate.$async || behaviourOf(validate).mutates) return undefined;
    return (value) => (validate(value) ? value : refuse(rejection(validate, validate.errors ?? []), value));
  },

  describe: (validate) => schemaOf(validate).shapeOf(schemaOf(validate).schema),
};

/** Reads Ajv's list of errors, or what holds one. */
export function readAjvError(error: unknown, validate?: AjvFunction): Rejection | undefined {
  const errors = Array.isArray(error) ? error : (error as { errors?: unknown } | null | undefined)?.errors;
  if (!isErrorList(errors)) return undefined;
  // With `verbose`, an error about the root holds the whole value.
  const atRoot = errors.find(
    (entry) => entry.instancePath === "" && entry.propertyName === undefined && "data" in entry,
  );
  return { ...rejection(validate, errors), recovered: atRoot && { value: atRoot.data } };
}
