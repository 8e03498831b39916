export { compileLinked } from "./compile-linked.js";
export { type Draft, draftOf, namedDraft } from "./drafts.js";
export { type JsonSchemaOptions, jsonSchema } from "./json-schema.js";
export { link } from "./link/link.js";
export type { Linked, Missing } from "./link/linked.js";
export { Registry } from "./link/registry.js";
export { HOLDERS, MAPS } from "./link/subschemas.js";
export { metaSchemaOf } from "./meta-schemas.js";
export { withTwin } from "./twin.js";
