import type { Ajv, CodeKeywordDefinition, Options, ValidateFunction } from "ajv";
import items2020 from "ajv/dist/vocabularies/applicator/items2020.js";
import prefixItems from "ajv/dist/vocabularies/applicator/prefixItems.js";
import since2019 from "ajv/dist/vocabularies/next.js";
import { createAjv } from "./create-ajv.js";
import { referOnDemand } from "./keywords/on-demand.js";
import { addUnevaluated } from "./keywords/unevaluated.js";
import type { Linked } from "./link/linked.js";

const ADDRESS = "urn:expounder:linked";

/** These modules are CommonJS, and loaders differ on where their default export is. */
const defaultOf = <T>(module: T | { default: T }): T => (module as { default?: T }).default ?? (module as T);

/** Draft 7's Ajv, with the keywords that came later. `items` takes the forms of both. */
function addRecentKeywords(ajv: Ajv): void {
  const items = ajv.getKeyword("items") as CodeKeywordDefinition;
  const [asTuple, recent] = [items.code, defaultOf(items2020)];
  items.error = recent.error;
  items.code = (cxt) => (Array.isArray(cxt.schema) ? asTuple(cxt) : recent.code(cxt));
  ajv.addKeyword({ ...defaultOf(prefixItems), before: "items" }).addVocabulary(defaultOf(since2019));
}

/**
 * Compiles a linked schema. It is not checked against a meta-schema, since it belongs to no one draft.
 * With `lateFault`, a part is compiled when a value first reaches it, and that gives what to throw if it cannot be.
 */
export function compileLinked(
  linked: Linked,
  options: Options,
  lateFault?: (cause: unknown) => Error,
): ValidateFunction {
  const ajv = createAjv(
    "7",
    { ...options, schemas: undefined, meta: false, validateSchema: false, next: true },
    addRecentKeywords,
  );
  const finish = addUnevaluated(ajv, linked);
  const compile = (pointer: string): ValidateFunction => {
    const compiled = ajv.getSchema(ADDRESS + pointer) as ValidateFunction;
    finish(ADDRESS);
    return compiled;
  };
  // The adapter reads off all of a function's code whether it stops at the first error, so such a one is compiled whole.
  if (lateFault && ajv.opts.allErrors) referOnDemand(ajv, linked, compile, lateFault);
  ajv.addSchema(linked.root, ADDRESS);
  const validate = compile("");
  // The adapter knows by this that the keywords of 2019-09 and later apply.
  if (linked.isRecent) validate.evaluated = { dynamicProps: true, dynamicItems: true };
  return validate;
}
