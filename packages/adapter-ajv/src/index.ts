export { ajvAdapter, readAjvError } from "./adapter.js";
export { type AjvFunction, behaviourOf, schemaOf } from "./compiled.js";
export { jsonSchemaFailures, jsonSchemaShape } from "./for-others.js";
export { ajvIdentity } from "./identity.js";
export { FIRST_ERROR } from "./wary.js";
