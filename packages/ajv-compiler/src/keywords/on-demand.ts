import { cached, pushAll } from "@expounder/values";
import { _, type Ajv, type CodeKeywordDefinition, type ErrorObject, Name, nil, type ValidateFunction } from "ajv";
import { callValidateCode } from "ajv/dist/vocabularies/code.js";
import type { Linked } from "../link/linked.js";

/** What Ajv's code calls its list of errors, and their count. */
const [ERRORS, COUNT] = [new Name("vErrors"), new Name("errors")];

/** Ajv's own way copies the whole list for each reference that fails. */
function joined(errors: ErrorObject[] | null, more: ErrorObject[]): ErrorObject[] {
  if (errors) pushAll(errors, more);
  return errors ?? more;
}

/** A file reaches a small part of a large schema, so what a `$ref` leads to is compiled when a value first gets there. */
export function referOnDemand(
  ajv: Ajv,
  { targets }: Linked,
  compile: (pointer: string) => ValidateFunction,
  faultFor: (cause: unknown) => Error,
): void {
  const definition = ajv.getKeyword("$ref") as CodeKeywordDefinition;
  const { code: usual } = definition;
  const getters = new Map<string, () => ValidateFunction>();
  const getterFor = (pointer: string): (() => ValidateFunction) => {
    let compiled: ValidateFunction | undefined;
    return () => {
      try {
        compiled ??= compile(pointer);
        return compiled;
      } catch (cause) {
        throw faultFor(cause);
      }
    };
  };
  definition.code = (cxt) => {
    const { gen, schema: pointer, it } = cxt;
    // An error about a key names it only where Ajv puts the schema in line.
    if (it.propertyName || typeof targets.get(pointer) !== "object") return usual(cxt);
    const getter = cached(getters, pointer, () => getterFor(pointer));
    const validate = gen.const("target", _`${gen.scopeValue("func", { ref: getter })}()`);
    cxt.result(callValidateCode(cxt, validate, nil), undefined, () => {
      gen.assign(ERRORS, _`${gen.scopeValue("func", { ref: joined })}(${ERRORS}, ${validate}.errors)`);
      gen.assign(COUNT, _`${ERRORS}.length`);
    });
  };
}
